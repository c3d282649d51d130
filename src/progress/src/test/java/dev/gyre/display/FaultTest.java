package dev.gyre.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.figure.Status;
import dev.gyre.task.Task;
import dev.gyre.view.Column;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A display's troubles never become the work's. The time limits only catch hangs. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FaultTest {
    private final Rig rig = new Rig(90, 10);

    @Test
    void aColumnThatThrowsIsReportedOnceAndTheDefaultTextTakesOver() {
        rig.open(rig.builder().columns(task -> {
                    throw new IllegalStateException("boom");
                }))
                .task("Work", 2);

        assertThat(rig.run(3).history())
                .containsExactly("gyre: a column threw java.lang.IllegalStateException: boom; going on without it");
        assertThat(rig.screen()).contains("Work", "0/2");
    }

    @Test
    void aFigureOrAnEstimatorThatThrowsIsReplaced() {
        Task task = rig.open().task("Work", 100);
        task.figure((canvas, moment) -> {
            throw new StackOverflowError();
        });
        task.estimator(() -> (seconds, amount) -> 1 / (int) (amount - amount));

        assertThat(rig.work(task, 50, 5).history())
                .map(line -> line.split(" threw")[0])
                .containsExactly("gyre: a figure", "gyre: an estimator");
        assertThat(rig.screen()).contains("⡇50% ⣿", "10/s");
    }

    @Test
    void aColumnMayLogAndUseTheDisplayWhileOtherThreadsDo() {
        AtomicBoolean first = new AtomicBoolean(true);
        AtomicReference<Display> self = new AtomicReference<>();
        Column meddling = task -> {
            if (first.getAndSet(false)) {
                self.get().println("from the column");
                self.get().task("Inner", 1).done();
                // This would never return if the column were called under a lock that printing or tasks need.
                CompletableFuture.runAsync(() -> {
                            self.get().println("from another thread");
                            self.get().task("Other").subtask("part").step();
                        })
                        .join();
            }
            return "text";
        };
        try (Display display = rig.open(rig.builder().autoRefresh(true).columns(meddling))) {
            self.set(display);
            display.task("Work", 2);
            display.refresh();
        }

        assertThat(rig.history()).startsWith("from the column", "✔ Inner  done", "from another thread");
    }

    @Test
    void aBlockedTerminalDropsFramesAndHoldsUpNeitherStepsNorClose() throws InterruptedException {
        CountDownLatch blocked = new CountDownLatch(1);
        Semaphore flow = new Semaphore(0);
        OutputStream stopped = new FilterOutputStream(rig) {
            @Override
            public void write(byte[] bytes, int offset, int length) {
                blocked.countDown();
                flow.acquireUninterruptibly();
                rig.write(bytes, offset, length);
            }
        };
        Display display =
                rig.open(rig.builder().stream(stopped, () -> 90, () -> 10).autoRefresh(true));
        Task task = display.task("Work", 1_000_000);
        blocked.await();
        for (int i = 0; i < 1_000_000; i++) {
            task.step();
        }
        task.close();
        IntStream.range(0, 100).forEach(i -> display.task("More").remove());
        assertThat(rig.writes).isEmpty();

        flow.release(100);

        while (!rig.screen().contains("✔")) {
            display.refresh();
        }
        assertThat(rig.writes).hasSize(2);
    }

    @ParameterizedTest
    @EnumSource(names = {"LIVE", "PLAIN"})
    void aFailedWriteOnlyStopsTheDrawing(Output output) {
        AtomicInteger attempts = new AtomicInteger();
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                attempts.incrementAndGet();
                throw new IOException("Input/output error");
            }
        };
        Display display =
                rig.open(rig.builder().stream(closed, () -> 80, () -> 24).output(output));
        Task task = display.task("Work", 100);
        rig.work(task, 100, 10);
        assertThat(attempts).hasValue(1);

        display.println("lost, quietly");
        task.close();
        assertThat(task.snapshot().status()).isEqualTo(Status.DONE);
    }

    @Test
    void aThousandInstantTasksShareAThreadThatEndsWhenIdle() throws InterruptedException {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        Display display = rig.open(rig.builder().autoRefresh(true).stream(
                rig,
                () -> {
                    threads.add(Thread.currentThread());
                    return 90;
                },
                () -> 10));
        for (int i = 0; i < 1000; i++) {
            Task task = display.task("t" + i, 0);
            task.close();
            task.close();
        }
        display.close();
        display.close();
        display.task("after close").done();

        assertThat(rig.history()).hasSize(1000).last().isEqualTo("✔ t999  0 done");
        assertThat(threads).hasSizeBetween(1, 20).allMatch(Thread::isDaemon);
        for (Thread thread : threads) {
            thread.join();
        }
    }

    @Test
    void closingKeepsTheCallersInterrupt() {
        Task task = rig.open(rig.builder().autoRefresh(true)).task("Work", 0);
        Thread.currentThread().interrupt();
        task.close();

        assertThat(Thread.interrupted()).isTrue();
        assertThat(rig.screen()).startsWith("✔ Work");
    }
}
