package dev.gyre.display;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.figure.Figures;
import dev.gyre.figure.Status;
import dev.gyre.task.Task;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jline.terminal.impl.LineDisciplineTerminal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Terminals that are slow, blocked or broken. The time limits only catch hangs. */
@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BadTerminalTest {
    private final Rig rig = new Rig(90, 10);
    private final BadLine line = new BadLine(rig);
    private volatile boolean over;

    @AfterEach
    void releaseTheThreads() {
        over = true;
        line.blocked = false;
        line.nanosPerByte = 0;
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFloodOnASlowTerminalHoldsUpNeitherAnEndNorASuspension(boolean suspends) throws InterruptedException {
        Display display = line.builder().build();
        Task task = display.task("Work", 1);
        display.refresh();
        line.nanosPerByte = 10_000;
        CountDownLatch flooding = new CountDownLatch(100);
        Thread flood = new Thread(() -> {
            while (!over) {
                display.println("a line of the flood");
                flooding.countDown();
            }
        });
        flood.start();
        flooding.await();
        if (suspends) {
            display.suspend().close();
        }
        task.done();
        over = true;
        flood.join();
        display.close();

        assertThat(rig.history())
                .filteredOn(row -> !row.equals("a line of the flood"))
                .singleElement()
                .asString()
                .startsWith("✔ Work");
    }

    /** The JVM may exit as soon as a print returns, so the text must not be left anywhere but on the terminal. */
    @Test
    void aPrintToABlockedTerminalDoesNotReturnBeforeItsTextIsOut() throws Exception {
        Display display = line.builder().build();
        Task task = display.task("Work", 1);
        display.refresh();
        line.blocked = true;
        CompletableFuture<String> seen = CompletableFuture.supplyAsync(() -> {
            display.println("last words");
            return rig.screen();
        });
        while (!line.isBusy()) {
            Thread.sleep(1);
        }
        display.suspend().close();
        task.done();
        line.blocked = false;

        assertThat(seen.get()).contains("last words");
    }

    @ParameterizedTest
    @CsvSource({"LIVE, true", "LIVE, false", "PLAIN, true", "PLAIN, false"})
    void aStreamThatThrowsStopsOnlyTheDrawing(Output output, boolean hasThread) throws IOException {
        Display display = rig.open(line.builder().output(output).autoRefresh(hasThread));
        Task task = display.task("Work", 1);
        Player player = display.player(Figures.ring()).play();
        display.refresh();
        line.broken = true;
        display.task("Other").done();
        display.println("nowhere to go");
        ByteArrayOutputStream stdout = new ByteArrayOutputStream();
        try (OutputStream above = display.aboveIfTerminal(stdout)) {
            above.write("still here\n".getBytes(UTF_8));
        }
        task.done();
        rig.run(3);

        player.finished().join();
        assertThat(stdout).hasToString("still here\n");
        assertThat(display.err().checkError()).isTrue();
    }

    @Test
    void aClosedJLineTerminalStopsOnlyTheDrawing() throws IOException {
        LineDisciplineTerminal terminal = new LineDisciplineTerminal("test", "ansi", line, UTF_8);
        terminal.close();
        line.broken = true;
        Display display = rig.open(rig.builder().terminal(terminal));
        Task task = display.task("Work", 1);
        Player player = display.player(Figures.ring()).play();
        rig.run(3);
        display.println("nowhere to go");
        task.done();

        assertThat(player.finished()).isCompleted();
        assertThat(task.snapshot().status()).isEqualTo(Status.DONE);
    }

    @Test
    void aFaultInAFrameLosesNoTextAndLeavesNoPicture() {
        AtomicBoolean fails = new AtomicBoolean();
        Display display = rig.open(rig.builder().stream(rig, () -> fails.get() ? Integer.parseInt("x") : 90, () -> 10));
        display.task("Work", 1);
        rig.run(0);
        display.println("before");
        fails.set(true);
        rig.run(0);
        display.println("after");

        assertThat(rig.run(1).screen()).matches("(?s)before\ngyre: the display threw [^⡇]*\nafter\n");
    }

    @ParameterizedTest
    @EnumSource(names = {"LIVE", "JSON"})
    void thousandsOfSubtasksEndDuringASuspensionAndAreReportedAfterIt(Output output) {
        rig.resize(400, 10);
        Display display = rig.builder().autoRefresh(true).output(output).build();
        Task task = display.task("Work");
        Suspension suspension = display.suspend();
        try (suspension) {
            for (int i = 0; i < 1500; i++) {
                task.subtask("part").fail("why");
            }
            assertThat(rig.bytes()).doesNotContain("why");
        }
        while (rig.bytes().split("why", -1).length <= 1500) {
            display.refresh();
        }
        display.close();

        assertThat(rig.history()).filteredOn(row -> row.contains("why")).hasSize(1500);
    }
}
