package dev.gyre.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gyre.figure.Status;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import dev.gyre.testing.VirtualTerminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Jobs of several steps. */
class StepsTest {
    private final VirtualTerminal terminal = new VirtualTerminal(80, 12);
    private final Display display = terminal.display();

    @Test
    void stepsKeepTheirRowsAndTheListStays() {
        Task release = display.task("Release");
        List<Task> steps = untilTheUpload(release);

        assertThat(terminal.screen()).isEqualTo("""

                ⢠⠒⠉⠛⢶⡄  Release
                ⡇68% ⣿  step 4 of 5
                ⠘⠷⣤⣤⠾⠃  0:41 · ~0:20 left
                        ✔ check      0.4 s  clean
                        ✔ build       38 s  3 jars
                        » sign              no key configured
                        ▸ upload    ━━━━━────────  41%   12 MiB / 29 MiB   4.0 MiB/s  0:04 left
                        · announce
                """);

        steps.get(3).fail("connection reset");
        release.close();
        assertThat(terminal.screen()).isEqualTo("""
                ✘ Release  failed at 68% (step 4 of 5) after 0:41
                  ✔ check      0.4 s  clean
                  ✔ build       38 s  3 jars
                  » sign              no key configured
                  ✘ upload     3.4 s  failed at 41% · connection reset
                  · announce          not run
                """);
    }

    @Test
    void plainLinesNameEachStepAsItStartsAndEnds() {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        Task release = terminal.display(builder -> builder.stream(log)).task("Release");
        untilTheUpload(release).get(3).fail("connection reset");
        release.close();

        assertThat(log.toString().lines().filter(line -> !line.contains("elapsed")))
                .containsExactly(
                        "Release: started at 0%",
                        "Release/check: started",
                        "Release/check: done in 0:00 - clean",
                        "Release/build: started",
                        "Release/build: done in 0:38 - 3 jars",
                        "Release/sign: skipped - no key configured",
                        "Release/upload: started",
                        "Release/upload: failed at 41% (12 MiB / 29 MiB) after 0:03 - connection reset",
                        "Release/announce: not run",
                        "Release: failed at 68% (3/5 steps) after 0:41 - 1 of 5 steps failed");
    }

    @Test
    void aStepHasNoClockUntilItStartsOrMakesProgress() {
        Task job = display.task("Job");
        List<Task> steps = job.steps("a", "b", "c");
        steps.get(2).total(5).weight(2).message("later");
        String pending = terminal.screen();
        job.pause();
        job.resume();
        terminal.clock().advance(Duration.ofMillis(700));
        assertThat(terminal.screen()).isEqualTo(pending);

        steps.get(0).start();
        steps.get(1).step();
        pass(2);
        assertThat(steps).map(step -> step.snapshot().elapsed()).containsExactly(2.0, 2.0, 0.0);
    }

    @Test
    void aScopedStepFailsIfItsWorkThrowsAndTheRestAreNotRun() {
        assertThatThrownBy(() -> display.run("Job", job -> {
                    List<Task> steps = job.steps("first", "second", "third");
                    assertThat(steps.get(0).<Integer, RuntimeException>call(step -> 7))
                            .isEqualTo(7);
                    steps.get(1).perform(step -> {
                        pass(1);
                        throw new IOException("disk full");
                    });
                }))
                .isInstanceOf(IOException.class);

        assertThat(terminal.screen()).isEqualTo("""
                ✘ Job  failed at 33% (step 2 of 3) after 1.0 s · disk full
                  ✔ first
                  ✘ second   1.0 s  disk full
                  · third           not run
                """);
    }

    @Test
    void aJobThatFailsInAStepWhoseCountIsCompleteIsNotAtAHundredPercent() {
        Task job = display.task("Backup");
        Task copy = job.steps("copy").get(0);
        copy.percent(100);
        pass(1);
        job.fail("exit 23");

        assertThat(job.snapshot().percent()).isLessThan(100);
        assertThat(copy.snapshot().status()).isEqualTo(Status.FAILED);
    }

    @Test
    void stepsRunInParallelWithSubtasksAndTheOldestFoldFirst() {
        terminal.resize(60, 11);
        Task job = display.task("Job");
        List<Task> steps =
                job.steps(IntStream.range(0, 9).mapToObj(i -> "step " + i).toArray(String[]::new));
        steps.get(0).skip(null);
        steps.subList(1, 6).forEach(step -> step.perform(running -> pass(1)));
        steps.get(6).subtask("part", 4).step();
        steps.get(7).start().message("waiting for the lock");
        pass(0.5);

        assertThat(terminal.screen()).isEqualTo("""

                ⢠⠒⠉⠛⢶⡄  Job
                ⡇69% ⣿  step 8 of 9
                ⠘⠷⣤⣤⠾⠃  0:05 · ~0:02 left
                        ✔ 4 steps, 1 skipped
                        ✔ step 4   1.0 s
                        ✔ step 5   1.0 s
                        ▸ step 6  ━━━━─────────────  25%  0 of 1
                          └ part  ━━━━─────────────  25%     1/4
                        ⠼ step 7     0 s  waiting for the lock
                        · step 8
                """);
    }

    @Test
    void aSubtaskWhoseWorkIsRunningNeverReadsWaiting() {
        Task job = display.task("Job");
        job.subtask("later", 10);
        job.run("query", 1000, query -> {
            pass(3);
            assertThat(terminal.screen()).containsPattern("later  waiting\n.*query .*━.* 0/1,000 +0:03\n");
        });
    }

    @Test
    void aSubtaskOfAPausedParentIsPaused() {
        Task job = display.task("Job");
        job.pause();
        List<Task> parts = List.of(job.subtask("part"), job.steps("step").get(0).start());
        pass(5);
        job.resume();
        pass(1);

        assertThat(parts).map(part -> part.snapshot().elapsed()).containsExactly(1.0, 1.0);
    }

    private List<Task> untilTheUpload(Task release) {
        List<Task> steps = release.steps("check", "build", "sign", "upload", "announce");
        steps.get(0).start();
        pass(0.4);
        steps.get(0).done("clean");
        steps.get(1).start();
        terminal.clock().advance(Duration.ofSeconds(38));
        steps.get(1).done("3 jars");
        steps.get(2).skip("no key configured");
        Task upload = steps.get(3).unit(Unit.BYTES).total(29 << 20).start();
        for (int i = 0; i < 3; i++) {
            pass(1);
            upload.step(4 << 20);
        }
        pass(0.4);
        return steps;
    }

    private void pass(double seconds) {
        terminal.advance(Duration.ofMillis(Math.round(seconds * 1000)));
    }
}
