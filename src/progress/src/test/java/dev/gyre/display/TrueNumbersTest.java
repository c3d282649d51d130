package dev.gyre.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.figure.Status;
import dev.gyre.task.Snapshot;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import dev.gyre.testing.VirtualTerminal;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers tell of the work that was done, in a form that can be read. */
class TrueNumbersTest {
    private final VirtualTerminal terminal = new VirtualTerminal(80, 24);
    private final Display display = terminal.display();

    @Test
    void skippedStepsAreNotSpeed() {
        Task task = display.task("Resume", 1000);
        for (int i = 0; i < 800; i++) {
            task.stepSkipped();
            pass(i % 20 == 0 ? 0.05 : 0);
        }
        work(task, 3, 60);

        assertThat(terminal.screen()).contains("803/1,000 · 1.0/min · 800 skipped", "3:17:00 left");
    }

    @Test
    void aTaskThatOnlySkipsIsNotStalled() {
        Task task = display.task("Resume", 100);
        work(task, 5, 0.5);
        for (int i = 0; i < 30; i++) {
            pass(1);
            task.stepSkipped();
            assertThat(terminal.screen()).doesNotContain("stalled");
        }
    }

    @Test
    void skippedSubtasksAreNotSpeed() {
        Task all = display.task("All").expectSubtasks(100);
        for (int i = 0; i < 90; i++) {
            pass(0.1);
            all.subtask("cached").skip(null);
        }
        for (int i = 0; i < 3; i++) {
            Task part = all.subtask("part", 1);
            work(part, 1, 60);
            part.close();
        }

        assertThat(terminal.screen()).contains("93/100 subtasks", "7:00 left");
    }

    @Test
    void anEarlyDoneTellsOfTheStepsThatWereTaken() {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        Task live = display.task("Fit", 1000);
        Task plain = terminal.display(builder -> builder.stream(log).output(Output.PLAIN))
                .task("Fit", 1000);
        pass(2);
        for (Task task : new Task[] {live, plain}) {
            task.step(40);
            task.done("converged");
        }

        assertThat(terminal.screen()).isEqualTo("✔ Fit  40 of 1,000 in 2.0 s (20/s) · converged\n");
        assertThat(log.toString()).contains("Fit: done, 100%, 40 in 0:02 (20/s) - converged");
        assertThat(live.snapshot()).extracting(Snapshot::value, Snapshot::rate).containsExactly(1000.0, 20.0);
    }

    @Test
    void aParentCountsOnlyTheBytesThatItsSubtasksMoved() {
        Task all = display.task("All").unit(Unit.SI_BYTES);
        all.subtask("cached", 9_000_000).skip(null);
        Task file = all.subtask("file", 1_000_000);
        terminal.screen();
        pass(2);
        assertThat(terminal.screen()).contains("90%", "9.0 MB / 10 MB");
        file.step(1_000_000);
        all.close();

        assertThat(terminal.screen()).isEqualTo("✔ All  1.0 MB of 10 MB in 2.0 s (500 kB/s)\n");
    }

    @Test
    void theClockStopsAtTheTotalEvenWithNoFrame() {
        Task task = display.task("Quick", 10);
        pass(1);
        task.step(10);
        pass(4);
        task.close();

        assertThat(terminal.screen()).isEqualTo("✔ Quick  10 in 1.0 s (10/s)\n");
    }

    @Test
    void theClockTellsTheRealTimeWhenTheTotalGrows() {
        Task task = display.task("Crawl", 10);
        work(task, 10, 0.1);
        pass(60);
        assertThat(terminal.screen()).contains("1:01", "10/s");
        task.total(20);
        work(task, 10, 0.1);
        task.close();

        assertThat(terminal.screen()).isEqualTo("✔ Crawl  20 in 1:02 (19/min)\n");
    }

    @Test
    void aConsumerThatKeepsUpWithAGrowingTotalReportsItsWholeTime() {
        Task task = display.task("walk", 0);
        for (int i = 1; i <= 10; i++) {
            pass(1);
            task.total(i);
            work(task, 1, 0.01);
        }
        task.close();

        assertThat(terminal.screen()).isEqualTo("✔ walk  10 in 0:10 (1.0/s)\n");
    }

    @Test
    void timeAtTheTotalCountsUnlessTheTaskIsSimplyClosedAndNeverTowardTheRate() {
        display.run("Run", 10, task -> {
            work(task, 10, 0.1);
            pass(8);
        });
        for (String ending : List.of("Done", "Message")) {
            Task task = display.task(ending, 10);
            work(task, 10, 0.1);
            pass(8);
            if (ending.equals("Done")) {
                task.done();
            }
            task.message("flushing").close();
        }

        assertThat(terminal.screen().lines())
                .containsExactly(
                        "✔ Run  10 in 9.0 s (10/s)", "✔ Done  10 in 9.0 s (10/s)", "✔ Message  10 in 9.0 s (10/s)");
    }

    @Test
    void aTickMeansThatGyreKnows() {
        Task closed = display.task("Closed");
        work(closed, 4, 0.5);
        closed.close();
        display.spin("Returned", () -> pass(1));
        display.track(List.of(1, 2).iterator(), "Ran out").forEachRemaining(element -> pass(1));
        display.track(CompletableFuture.completedFuture(1), "Completed").join();

        assertThat(terminal.screen())
                .startsWith("● Closed  ended at 4 after 2.0 s (2.0/s)\n✔ Returned")
                .contains("✔ Ran out", "✔ Completed");
        assertThat(closed.snapshot().status()).isEqualTo(Status.DONE);
    }

    @Test
    void aParentsTimeLeftIsNeverLessThanARunningSubtasks() {
        Task parent = display.task("Parent");
        Task quick = parent.subtask("quick", 10).weight(20);
        Task slow = parent.subtask("slow", 100);
        for (int i = 0; i < 5; i++) {
            slow.step();
            work(quick, 1, 1);
        }

        assertThat(parent.snapshot().eta()).isEqualTo(slow.snapshot().eta()).isCloseTo(95, within(1.0));
    }

    @Test
    void noTimeIsLostWhenWorkGoesOnPastTheTotalOrTheTotalFollowsTheCount() {
        Task past = display.task("Past", 2);
        work(past, 4, 1);
        past.close();
        Task follows = display.task("Follows");
        for (int i = 1; i <= 4; i++) {
            pass(1);
            follows.total(i).step();
        }
        follows.close();

        assertThat(terminal.screen()).isEqualTo("✔ Past  4 in 4.0 s (1.0/s)\n✔ Follows  4 in 4.0 s (1.0/s)\n");
    }

    /** The clock is read in the middle of an end, so it can hold the subtask's thread there while the parent closes. */
    @Test
    void aParentWaitsForASubtaskThatIsFailingOnAnotherThread() throws InterruptedException {
        CountDownLatch failing = new CountDownLatch(1);
        AtomicBoolean held = new AtomicBoolean();
        Task parent = terminal.display(builder -> builder.clock(() -> {
                    if (Thread.currentThread().getName().equals("failing") && !held.getAndSet(true)) {
                        failing.countDown();
                        LockSupport.parkNanos(100_000_000);
                    }
                    return 0;
                }))
                .task("Parent");
        Task child = parent.subtask("child", 0);
        Thread other = new Thread(() -> child.fail("broken"), "failing");
        other.start();
        failing.await();
        parent.close();
        other.join();

        assertThat(parent.snapshot().status()).isEqualTo(Status.FAILED);
        assertThat(terminal.screen()).matches("✘ Parent/child .* broken\n✘ Parent .*\n");
    }

    @Test
    void aStoppedTaskStaysIncomplete() {
        Task task = display.task("Stopped", 2);
        task.stop();
        task.step(2);

        assertThat(task.isComplete()).isFalse();
    }

    @Test
    void aCountThatOverflowsStaysAtTheLargestAndCanStartOver() {
        Task task = display.task("Huge");
        for (int i = 0; i < 5; i++) {
            task.step(Long.MAX_VALUE);
            task.step();
            assertThat(task.snapshot().count()).isEqualTo(Long.MAX_VALUE);
        }
        assertThat(terminal.screen()).contains("9.22E");
        task.reset();
        task.step();
        assertThat(task.snapshot().count()).isOne();
    }

    @ParameterizedTest
    @CsvSource({
        "4294967295, 120399710, 1, 361M/4.29G · 120M/s",
        "1200000, 32000, 1, '96,000/1,200,000 · 32.0k/s'",
        "9999, 1200, 1, '3,600/9,999 · 1,200/s'",
        "30, 1, 86400, 3/30 · 1.0/day",
        "30, 1, 1200, 3/30 · 3.0/h"
    })
    void largeAndSmallNumbersCanBeRead(long total, long step, double seconds, String text) {
        Task task = display.task("Numbers", total);
        for (int i = 0; i < 3; i++) {
            pass(seconds);
            task.step(step);
            terminal.screen();
        }

        assertThat(terminal.screen()).contains("  " + text + "\n");
    }

    @Test
    void aReasonIsNeverCut() {
        Task task = display.task("Upload reports/2026/december.csv", 120);
        task.step(65);
        pass(0.8);
        task.fail("permission denied");
        display.task("Long").fail("word ".repeat(18) + "x".repeat(80));

        assertThat(terminal.screen()).isEqualTo("""
                ✘ Upload reports/2026/december.csv  failed at 54% (65/120) after 0.8 s
                  permission denied
                ✘ Long  failed
                  word word word word word word word word word word word word word word word
                  word word word
                  xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
                  xxx
                """);
    }

    private void work(Task task, int steps, double secondsEach) {
        for (int i = 0; i < steps; i++) {
            pass(secondsEach);
            task.step();
            terminal.screen();
        }
    }

    private void pass(double seconds) {
        terminal.clock().advance(Duration.ofMillis(Math.round(seconds * 1000)));
    }
}
