package dev.gyre.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gyre.figure.Status;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Flow;
import java.util.concurrent.SubmissionPublisher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A publisher's items, demand and end pass unchanged, and each subscription is a task. */
class PublishersTest {
    private final Host host = new Host();
    private final SubmissionPublisher<String> source = new SubmissionPublisher<>(Runnable::run, 16);
    private final Recorder recorder = new Recorder();

    @Test
    void itemsAreCountedAsTheyAreDemandedAndHandled() {
        Flow.Publisher<String> tracked = host.trackPublisher(source, "Rows", 5);
        assertThat(host.started).isEmpty();
        tracked.subscribe(recorder);
        List.of("a", "b", "c").forEach(source::submit);
        source.close();

        recorder.subscription.request(2);
        assertThat(host.last().count()).isEqualTo(2);
        recorder.subscription.request(9);

        assertThat(recorder.signals).containsExactly("a at 0", "b at 1", "c at 2", "complete when DONE");
        assertThat(host.last().total()).isEqualTo(3);
    }

    @Test
    void anErrorFailsTheTaskBeforeTheSubscriberHearsOfIt() {
        host.trackPublisher(source, "Rows").subscribe(recorder);

        source.closeExceptionally(new IOException("link down"));

        assertThat(recorder.signals).containsExactly("link down when FAILED");
        assertThat(host.last().message()).isEqualTo("link down");
    }

    @ParameterizedTest
    @CsvSource({"-1, STOPPED", "3, STOPPED", "2, DONE"})
    void cancellingStopsTheTaskUnlessItIsAtItsTotal(long total, Status end) {
        host.trackPublisher(source, "Rows", total).subscribe(recorder);
        recorder.subscription.request(9);

        List.of("a", "enough", "c").forEach(source::submit);

        assertThat(source.hasSubscribers()).isFalse();
        assertThat(host.last()).extracting(Snapshot::status, Snapshot::count).containsExactly(end, 2L);
    }

    @Test
    void aSubscriberThatThrowsFailsTheTask() {
        host.trackPublisher(source, "Rows").subscribe(recorder);
        recorder.subscription.request(9);

        List.of("a", "bad").forEach(source::submit);

        assertThat(host.last())
                .extracting(Snapshot::status, Snapshot::count, Snapshot::message)
                .containsExactly(Status.FAILED, 1L, "bad row");
    }

    @Test
    void aPublisherThatThrowsLeavesNoTaskOpen() {
        Flow.Publisher<String> broken = subscriber -> {
            throw new IllegalStateException("used up");
        };

        assertThatThrownBy(() -> host.trackPublisher(broken, "Rows").subscribe(recorder))
                .hasMessage("used up");
        assertThat(host.last().status()).isEqualTo(Status.FAILED);
    }

    @Test
    void eachSubscriptionHasItsOwnTask() {
        Flow.Publisher<String> tracked = host.trackPublisher(source, "Rows");
        tracked.subscribe(recorder);
        tracked.subscribe(new Recorder());
        recorder.subscription.request(1);

        source.submit("a");

        assertThat(host.started).extracting(task -> task.snapshot().count()).containsExactly(1L, 0L);
    }

    @Test
    void aWrappedPublisherOnlyCounts() {
        Task task = host.task("Letters", 9);
        task.wrapPublisher(task.wrapPublisher(source), String::length).subscribe(recorder);
        recorder.subscription.request(9);

        List.of("one", "four").forEach(source::submit);
        source.close();

        assertThat(recorder.signals).containsExactly("one at 0", "four at 4", "complete when RUNNING");
        assertThat(host.last().count()).isEqualTo(9);
    }

    private final class Recorder implements Flow.Subscriber<String> {
        final List<String> signals = new ArrayList<>();
        Flow.Subscription subscription;

        @Override
        public void onSubscribe(Flow.Subscription given) {
            subscription = given;
        }

        @Override
        public void onNext(String item) {
            signals.add(item + " at " + host.last().count());
            if (item.equals("enough")) {
                subscription.cancel();
            } else if (item.equals("bad")) {
                throw new IllegalArgumentException("bad row");
            }
        }

        @Override
        public void onError(Throwable failure) {
            signals.add(failure.getMessage() + " when " + host.last().status());
        }

        @Override
        public void onComplete() {
            signals.add("complete when " + host.last().status());
        }
    }
}
