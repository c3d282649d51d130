package dev.gyre.display;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.task.Task;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.ConsoleHandler;
import java.util.logging.Formatter;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs that cannot deadlock without Gyre, on the schedule that real ones have. The time limit only catches hangs. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DeadlockTest {
    private static final int PRINTERS = 4;
    private static final int LINES = 250;

    private final PrintStream realOut = System.out;
    private final PrintStream realErr = System.err;
    private final ByteArrayOutputStream errBytes = new ByteArrayOutputStream();
    private final PrintStream keptErr = new PrintStream(errBytes, true);
    private final Rig rig = new Rig(90, 10);
    private final Logger logger = Logger.getLogger(DeadlockTest.class.getName());
    private final List<FutureTask<?>> running = new ArrayList<>();

    private volatile boolean isOver;

    @AfterEach
    void restore() {
        isOver = true;
        System.setOut(realOut);
        System.setErr(realErr);
        Arrays.stream(logger.getHandlers()).forEach(logger::removeHandler);
    }

    /** The seed fixes what each thread does; the order is up to the machine. */
    @ParameterizedTest
    @CsvSource({"LIVE, false, 1", "LIVE, false, 2", "LIVE, true, 3", "PLAIN, true, 4"})
    void everyWayToPrintMixedWithStartsEndsAndSuspensions(Output output, boolean drawsOnStderr, long seed)
            throws Exception {
        System.setErr(keptErr);
        System.setOut(new PrintStream(errBytes, true));
        logToTheConsole();
        Display display = Display.builder().stream(drawsOnStderr ? keptErr : errBytes, () -> 90, () -> 10)
                .environment(rig.environment)
                .output(output)
                .captureSystemStreams(true)
                .build();
        CountDownLatch printing = new CountDownLatch(PRINTERS);
        for (int id = 0; id < PRINTERS; id++) {
            start(printer(id, new Random(seed * 10 + id), display, printing));
        }
        start(() -> work(new Random(seed), display, printing));
        start(() -> work(new Random(-seed), display, printing));
        awaitAll();
        display.close();

        List<String> printed = Pattern.compile("\\d says \\d+\\R")
                .matcher(errBytes.toString(UTF_8))
                .results()
                .map(match -> match.group().strip())
                .toList();
        for (int id = 0; id < PRINTERS; id++) {
            String start = id + " says ";
            assertThat(printed)
                    .filteredOn(line -> line.startsWith(start))
                    .containsExactlyInAnyOrderElementsOf(
                            IntStream.range(0, LINES).mapToObj(i -> start + i).toList());
        }
    }

    @Test
    void aTraceAndAThreadThatHoldsTheOriginalBothGetThrough() throws Exception {
        System.setErr(keptErr);
        try (Display display = rig.open(rig.builder().captureSystemStreams(true))) {
            display.task("Work");
            rig.run(0);
            CountDownLatch bothHoldALock = new CountDownLatch(2);
            start(() -> {
                synchronized (keptErr) {
                    meet(bothHoldALock);
                    trace("from the original's holder").printStackTrace();
                }
                return null;
            });
            start(() -> {
                synchronized (System.err) {
                    meet(bothHoldALock);
                    System.err.println("from the wrapper's holder");
                    System.err.write("and its bytes\n".getBytes(UTF_8));
                }
                return null;
            });
            awaitAll();
        }

        assertThat(errBytes.toString(UTF_8).lines())
                .containsExactly("from the wrapper's holder", "and its bytes", "from the original's holder");
    }

    @Test
    void linesThatAreKeptTogetherUnderTheStreamsLockStayTogether() throws Exception {
        System.setErr(keptErr);
        try (Display display = rig.open(rig.builder().captureSystemStreams(true))) {
            display.task("Work");
            rig.run(0);
            start(() -> repeat(() -> System.err.println("single")));
            start(() -> repeat(() -> {
                synchronized (System.err) {
                    System.err.println("first");
                    System.err.println("second");
                }
            }));
            awaitAll();
        }

        assertThat(errBytes.toString(UTF_8).replaceAll("first\\Rsecond\\R", "").lines())
                .hasSize(2000)
                .containsOnly("single");
    }

    /** The JVM may exit as soon as a trace has been printed, so a slow writer is no reason to go on without it. */
    @Test
    void aTraceWaitsForAThreadThatHoldsTheOriginalAndWantsNothingMore() throws Exception {
        System.setErr(keptErr);
        try (Display display = rig.open(rig.builder().captureSystemStreams(true))) {
            display.task("Work");
            rig.run(0);
            FutureTask<String> seen;
            synchronized (keptErr) {
                seen = start(() -> {
                    trace("last words").printStackTrace();
                    return errBytes.toString(UTF_8);
                });
                Thread.sleep(200);
            }

            assertThat(seen.get()).startsWith("last words");
        }
    }

    private Callable<?> printer(int id, Random random, Display display, CountDownLatch printing) {
        return () -> {
            for (int i = 0; i < LINES; i++) {
                print(id + " says " + i, random, display);
                LockSupport.parkNanos(random.nextInt(4) == 0 ? random.nextInt(3_000_000) : 0);
            }
            printing.countDown();
            return null;
        };
    }

    private void print(String line, Random random, Display display) throws IOException {
        switch (random.nextInt(12)) {
            case 0 -> System.err.println(line);
            case 1 -> keptErr.println(line);
            case 2 -> trace(line).printStackTrace();
            case 3 -> trace(line).printStackTrace(display.err());
            case 4 -> logger.info(line);
            case 5 -> display.println(line);
            case 6 -> display.out().println(line);
            case 7 -> {
                OutputStream above = display.aboveIfTerminal(new BufferedOutputStream(System.out));
                above.write((line + "\n").getBytes(UTF_8));
                above.flush();
            }
            case 8 -> holding(keptErr, () -> trace(line).printStackTrace());
            case 9 -> holding(keptErr, () -> display.println(line));
            case 10 -> holding(System.err, () -> trace(line).printStackTrace());
            default -> holding(keptErr, () -> System.err.println(line));
        }
    }

    private Object work(Random random, Display display, CountDownLatch printing) {
        while (printing.getCount() > 0 && !isOver) {
            Suspension suspension = random.nextInt(5) == 0 ? display.suspend() : () -> {};
            try (suspension;
                    Task task = display.task("Work", 9)) {
                for (int steps = random.nextInt(9); steps > 0; steps--) {
                    task.step();
                    task.subtask("part").fail("why");
                    LockSupport.parkNanos(random.nextInt(3_000_000));
                }
            }
            LockSupport.parkNanos(random.nextInt(5_000_000));
        }
        return null;
    }

    private void logToTheConsole() {
        ConsoleHandler console = new ConsoleHandler();
        console.setFormatter(new Formatter() {
            @Override
            public String format(LogRecord entry) {
                return entry.getMessage() + "\n";
            }
        });
        logger.setUseParentHandlers(false);
        logger.addHandler(console);
    }

    private static Throwable trace(String text) {
        return new Throwable(text, null, false, false) {
            @Override
            public String toString() {
                return text;
            }
        };
    }

    private static void holding(Object monitor, Runnable work) {
        synchronized (monitor) {
            Thread.yield();
            work.run();
        }
    }

    private static Object repeat(Runnable work) {
        for (int i = 0; i < 2000; i++) {
            work.run();
        }
        return null;
    }

    private static void meet(CountDownLatch latch) throws InterruptedException {
        latch.countDown();
        latch.await();
    }

    private <T> FutureTask<T> start(Callable<T> work) {
        FutureTask<T> future = new FutureTask<>(work);
        Thread thread = new Thread(future);
        thread.setDaemon(true);
        thread.start();
        running.add(future);
        return future;
    }

    private void awaitAll() throws Exception {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        for (FutureTask<?> future : running) {
            while (!future.isDone()) {
                long[] stuck = threads.findDeadlockedThreads();
                assertThat(stuck == null ? null : threads.getThreadInfo(stuck, 12))
                        .isNull();
                Thread.sleep(20);
            }
            future.get();
        }
    }
}
