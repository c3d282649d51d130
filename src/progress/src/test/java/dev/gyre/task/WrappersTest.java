package dev.gyre.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gyre.figure.Status;
import dev.gyre.view.Field;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class WrappersTest {
    private final Host host = new Host();
    private final Task task = host.task("t");

    @Test
    void everyWayOfReadingBytesCountsExactly() throws IOException {
        InputStream in = task.wrap(new ByteArrayInputStream(new byte[100]));
        in.read();
        in.readNBytes(9);
        in.skipNBytes(10);
        in.mark(50);
        in.read(new byte[30]);
        assertThat(count()).isEqualTo(50);

        task.step(1000);
        in.reset();
        assertThat(count()).isEqualTo(1020);
        assertThat(in.transferTo(OutputStream.nullOutputStream())).isEqualTo(80);
        assertThat(in.read()).isEqualTo(-1);
        assertThat(count()).isEqualTo(1100);
    }

    @Test
    void skippingPastTheEndOfAFileCountsOnlyTheFile(@TempDir Path folder) throws IOException {
        try (InputStream in = task.wrap(new FileInputStream(
                Files.write(folder.resolve("f"), new byte[10]).toFile()))) {
            in.skip(1000);
        }

        assertThat(count()).isEqualTo(10);
    }

    @Test
    void readersAndWritersCountCharacters() throws IOException {
        Reader in = task.wrap(new StringReader("añb日本語"));
        in.skip(1);
        in.mark(9);
        in.read(CharBuffer.allocate(3));
        in.reset();
        StringWriter copy = new StringWriter();
        Writer out = task.wrap(copy);
        in.transferTo(out);
        out.append('x').write("yz");

        assertThat(copy).hasToString("ñb日本語xyz");
        assertThat(count()).isEqualTo(6 + 8);
    }

    @Test
    void outputsAndChannelsCountAndCloseWhatTheyWrap() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        task.wrap(bytes).write(new byte[5]);
        task.wrap(bytes).write(7);
        WritableByteChannel channel = Channels.newChannel(bytes);
        try (WritableByteChannel out = task.wrapWrites(channel)) {
            out.write(ByteBuffer.allocate(4));
        }
        ReadableByteChannel in = task.wrapReads(Channels.newChannel(new ByteArrayInputStream(bytes.toByteArray())));
        in.read(ByteBuffer.allocate(99));

        assertThat(in.read(ByteBuffer.allocate(99))).isEqualTo(-1);
        assertThat(count()).isEqualTo(20);
        assertThat(channel.isOpen()).isFalse();
        assertThat(task.snapshot().status()).isEqualTo(Status.RUNNING);
    }

    @Test
    void aLoopCountsAnElementWhenItIsDoneWithIt() {
        List<Double> seen = new ArrayList<>();
        for (int element : host.track(new int[] {5, 6, 7, 8}, "loop")) {
            seen.add(host.last().percent() + element);
        }

        assertThat(seen).containsExactly(5.0, 31.0, 57.0, 83.0);
        assertThat(host.last()).extracting(Snapshot::status, Snapshot::value).containsExactly(Status.DONE, 4.0);
    }

    @Test
    void onlyAnExactSizeBecomesATotal() {
        Iterable<Integer> once = Stream.of(1, 2, 3)::iterator;
        host.track(once, "iterable").forEach(element -> {});
        host.track(List.of(1).iterator(), "iterator").forEachRemaining(element -> {});
        host.track(Stream.of(1, 2, 3).filter(n -> n > 1), "filtered").toList();
        host.track(Stream.of(1, 2, 3), "sized").count();
        host.track(new String[] {"a", "b"}, "array").forEach(element -> {});

        assertThat(host.started.subList(1, 6))
                .map(each -> Field.AMOUNT.text(each.snapshot()) + " "
                        + each.snapshot().status())
                .containsExactly("3 DONE", "1 DONE", "2 DONE", "3/3 DONE", "2/2 DONE");
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aLoopThatIsLeftEarlyStopsWhereItWas() throws InterruptedException {
        try (Tracked<Integer> numbers = host.track(List.of(1, 2, 3, 4), "closed")) {
            for (int number : numbers) {
                if (number == 4) {
                    break;
                }
            }
        }
        assertThat(host.last()).extracting(Snapshot::status, Snapshot::percent).containsExactly(Status.STOPPED, 75.0);

        host.track(List.of(1, 2), "abandoned").iterator().next();
        while (host.last().status() != Status.STOPPED) {
            Garbage.collect();
            host.abandoned.stopAll();
        }
    }

    @Test
    void aParallelStreamSharesOneCounterAndKeepsItsOrder() {
        List<Integer> numbers = IntStream.range(0, 100_000).boxed().toList();
        Stream<Integer> tracked = host.track(numbers.parallelStream(), "parallel");

        assertThat(tracked.isParallel()).isTrue();
        assertThat(tracked.toList()).isEqualTo(numbers);
        assertThat(host.last()).extracting(Snapshot::status, Snapshot::value).containsExactly(Status.DONE, 100_000.0);
    }

    @Test
    void aPipelineThatThrowsFailsItsTask() {
        assertThatThrownBy(() ->
                        host.track(Stream.of(1, 0), "divide").map(n -> 1 / n).toList())
                .isInstanceOf(ArithmeticException.class);

        assertThat(host.last()).extracting(Snapshot::status, Snapshot::percent).containsExactly(Status.FAILED, 50.0);
    }

    @Test
    void spinReturnsTheResultOrFailsVisibly() {
        assertThat(host.spin("fine", () -> 42)).isEqualTo(42);
        assertThat(host.last().status()).isEqualTo(Status.DONE);

        IOException refused = new IOException("refused");
        Action<IOException> connect = () -> {
            throw refused;
        };
        assertThatThrownBy(() -> host.spin("connect", connect)).isSameAs(refused);
        assertThat(host.last())
                .extracting(Snapshot::status, Snapshot::message)
                .containsExactly(Status.FAILED, "refused");
    }

    @Test
    void aFutureEndsItsTaskAndCancellationPassesThrough() {
        CompletableFuture<String> source = new CompletableFuture<>();
        CompletableFuture<Status> seen =
                host.track(source, "f").thenApply(result -> host.last().status());
        source.complete("x");
        assertThat(seen).isCompletedWithValue(Status.DONE);

        CompletableFuture<String> unwanted = new CompletableFuture<>();
        host.track(unwanted, "g").cancel(true);
        assertThat(unwanted).isCancelled();
        assertThat(host.last().status()).isEqualTo(Status.STOPPED);

        assertThat(task.wrap(CompletableFuture.failedFuture(new IOException()))).isCompletedExceptionally();
        assertThat(task.snapshot().failed()).isOne();
    }

    @Test
    void aBatchRunsEveryJobAndCountsTheFailures() throws Exception {
        ExecutorService executor = Executors.newFixedThreadPool(2);
        List<Callable<Integer>> jobs = List.of(() -> 1, () -> Integer.parseInt("x"), () -> 3);
        List<Future<Integer>> results = host.invokeAll("batch", jobs, executor);
        executor.shutdown();

        assertThat(results.get(2).get()).isEqualTo(3);
        assertThat(host.last())
                .extracting(Snapshot::status, Snapshot::passed, Snapshot::failed)
                .containsExactly(Status.FAILED, 2L, 1L);
    }

    private double count() {
        return task.snapshot().value();
    }
}
