package dev.gyre.display;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.task.Task;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real threads print, step, suspend and end at once. The seed fixes what each does; the order is up to the machine. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StressTest {
    private static final int LINES = 400;
    private static final int ENDS = 40;

    private final Rig rig = new Rig(90, 10);
    private final BadLine line = new BadLine(rig);
    private final PrintStream realOut = System.out;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    enum Trouble {
        SLOW,
        BLOCKED,
        THROWING
    }

    @AfterEach
    void end() {
        line.blocked = false;
        threads.shutdownNow();
        System.setOut(realOut);
    }

    @ParameterizedTest
    @CsvSource({"SLOW, 1", "SLOW, 2", "BLOCKED, 3", "BLOCKED, 4", "THROWING, 5", "THROWING, 6"})
    void noLineIsLostTornOrReorderedAndNothingHangs(Trouble trouble, long seed) throws Exception {
        // When the display's own stream breaks, text that has another way out must still take it.
        OutputStream stdout = trouble == Trouble.THROWING ? new ByteArrayOutputStream() : line;
        System.setOut(new PrintStream(stdout, true));
        line.nanosPerByte = trouble == Trouble.SLOW ? 2000 : 0;
        Display display = line.builder()
                .clock(System::nanoTime)
                .captureSystemStreams(true)
                .build();
        Task main = display.task("Main", 1_000_000);
        while (!rig.screen().contains("Main")) {
            display.refresh();
        }
        CountDownLatch underWay = new CountDownLatch(LINES);
        List<Future<?>> printers = new ArrayList<>();
        for (int id = 0; id < 4; id++) {
            printers.add(threads.submit(printer(id, new Random(seed * 10 + id), display, stdout, underWay)));
        }
        List<Future<?>> workers = List.of(
                threads.submit(() -> work("p", new Random(seed), display, main)),
                threads.submit(() -> work("q", new Random(-seed), display, main)));
        underWay.await();
        line.blocked = trouble == Trouble.BLOCKED;
        line.broken = trouble == Trouble.THROWING;
        // Those who do not print must get through while the terminal takes nothing.
        workers.get(0).get();
        workers.get(1).get();
        work("r", new Random(seed + 100), display, main);
        line.blocked = false;
        for (Future<?> printer : printers) {
            printer.get();
        }
        display.close();

        if (trouble == Trouble.THROWING) {
            assertPrinted(stdout.toString().lines().toList(), 0, 1);
            return;
        }
        while (!rig.screen().contains("Main  stopped")) {
            display.refresh();
        }
        assertPrinted(rig.history(), 0, 1, 2, 3);
        assertEnded(rig.history());
        assertThat(rig.history()).hasSize(4 * LINES + 3 * ENDS + 1);
        assertThat(rig.rows().subList(rig.cursor().get(1), 10)).containsOnly("");
    }

    private static Callable<?> printer(
            int id, Random random, Display display, OutputStream stdout, CountDownLatch printed) {
        return () -> {
            try (OutputStream above = display.aboveIfTerminal(stdout)) {
                for (int i = 0; i < LINES; i++) {
                    switch (id * 2 + random.nextInt(2)) {
                        case 0 -> System.out.println(text(id, i));
                        case 1 -> above.write((text(id, i) + "\n").getBytes(UTF_8));
                        case 2, 3 -> System.out.printf("%d says %d%s%n", id, i, ".".repeat(i % 50));
                        case 4, 6 -> display.println(text(id, i));
                        default -> display.err().printf("%d says %d%s%n", id, i, ".".repeat(i % 50));
                    }
                    printed.countDown();
                    LockSupport.parkNanos(random.nextInt(8) == 0 ? random.nextInt(8_000_000) : 0);
                }
            }
            return null;
        };
    }

    private static void work(String name, Random random, Display display, Task main) {
        for (int i = 0; i < ENDS; i++) {
            Suspension suspension = random.nextInt(4) == 0 ? display.suspend() : () -> {};
            try (suspension) {
                Task task = random.nextBoolean() ? display.task(name + i, 9) : main.subtask(name + i, 9);
                for (int steps = random.nextInt(9); steps > 0; steps--) {
                    main.step();
                    task.step();
                    LockSupport.parkNanos(random.nextInt(2_000_000));
                }
                task.warn(null);
            }
        }
    }

    private static void assertPrinted(List<String> rows, int... printers) {
        for (int id : printers) {
            assertThat(rows)
                    .filteredOn(row -> row.startsWith(id + " says"))
                    .isEqualTo(
                            IntStream.range(0, LINES).mapToObj(i -> text(id, i)).toList());
        }
    }

    private static void assertEnded(List<String> rows) {
        for (String name : List.of("p", "q", "r")) {
            assertThat(rows.stream()
                            .filter(row -> row.matches("⚠ (Main/)?" + name + "\\d+  [^⡇]*"))
                            .map(row -> Integer.valueOf(row.replaceAll("^\\D*(\\d+).*", "$1"))))
                    .isEqualTo(IntStream.range(0, ENDS).boxed().toList());
        }
    }

    private static String text(int id, int number) {
        return id + " says " + number + ".".repeat(number % 50);
    }
}
