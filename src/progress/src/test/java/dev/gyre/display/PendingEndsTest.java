package dev.gyre.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.task.Task;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** End lines that cannot be written yet, and those of many tasks at once. The time limit only catches hangs. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PendingEndsTest {
    private final Rig rig = new Rig(120, 10);

    @Test
    void aSuspensionKeepsFailuresFirstAndSaysHowManyWereLeftOut() {
        Display display = rig.open();
        Suspension suspension = display.suspend();
        try (suspension) {
            endTasks(display, 5000, 1000);
        }

        List<String> lines = rig.history();
        assertThat(lines).hasSize(2001).startsWith("gyre: 3000 end lines left out while nothing could be written");
        assertThat(lines.subList(1, 6))
                .map(line -> line.substring(0, line.indexOf("  ")))
                .containsExactly("✘ item 0", "✘ item 1000", "✘ item 2000", "✘ item 3000", "✔ item 3004");
        assertThat(lines).last().asString().startsWith("✔ item 4999 ");
    }

    @Test
    void ofFailuresAloneTheFirstAndTheLatestAreKeptAndJsonStaysJson() {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        Display display = Display.builder().stream(log)
                .output(Output.JSON)
                .autoRefresh(false)
                .build();
        Suspension suspension = display.suspend();
        try (suspension) {
            endTasks(display, 2500, 1);
        }

        assertThat(log.toString().lines()).hasSize(2001).startsWith("{\"leftOut\":500,\"failuresLeftOut\":500}");
        assertThat(log.toString()).contains("\"item 0\"", "\"item 2499\"").doesNotContain("\"item 1200\"");
    }

    @Test
    void aBlockedTerminalKeepsNoMore() throws InterruptedException {
        BadLine line = new BadLine(rig);
        Display display = line.builder().build();
        line.blocked = true;
        Task job = display.task("Job");
        while (!line.isBusy()) {
            Thread.sleep(1);
        }
        endTasks(display, 3000, 1000);
        line.blocked = false;
        while (!rig.screen().contains("item 2999")) {
            display.refresh();
        }
        job.remove();

        assertThat(rig.history()).hasSize(2001).first().asString().startsWith("gyre: 1000 end lines left out");
    }

    @Test
    void closingEndsAnyNumberOfTasksInOneWrite() {
        Display display = rig.open();
        for (int i = 0; i < 2500; i++) {
            display.task("item " + i, 2);
        }
        rig.run(0).writes.clear();
        display.close();

        assertThat(rig.writes).hasSize(1);
        assertThat(rig.history()).hasSize(2500).last().asString().startsWith("■ item 2499 ");
    }

    @Test
    void anEndLineDoesNotSplitALongLine() {
        Display display = rig.open();
        Task task = display.task("Job");
        rig.run(0);
        PrintStream slow = display.above(new PrintStream(new OutputStream() {
            private int count;

            @Override
            public void write(int value) {
                rig.write(value);
                if (++count == 100) {
                    task.subtask("part").fail("why");
                    display.refresh();
                }
            }
        }));
        slow.println("x".repeat(3000));

        assertThat(String.join("", rig.run(0).history())).startsWith("x".repeat(3000) + "✘ Job/part");
    }

    @Test
    void subtasksPastTheDepthLimitAreRefusedOnceAndTheWorkGoesOn() {
        Display display = rig.open();
        Task root = display.task("Root");
        Task deepest = root;
        for (int i = 0; i < 10_000; i++) {
            deepest = deepest.subtask("s", 2);
        }
        deepest.step();
        rig.run(0.1);
        root.done();

        assertThat(deepest.snapshot().percent()).isEqualTo(50);
        assertThat(rig.history()).hasSize(2).startsWith("gyre: subtasks may be 1000 deep; deeper ones are not shown");
    }

    private static void endTasks(Display display, int count, int everyFailure) {
        for (int i = 0; i < count; i++) {
            Task task = display.task("item " + i);
            if (i % everyFailure == 0) {
                task.fail("why");
            } else {
                task.done();
            }
        }
    }
}
