package dev.gyre.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.cli.input.DeclaredStep;
import dev.gyre.cli.input.InputOptions;
import dev.gyre.cli.input.OutputReader;
import dev.gyre.cli.input.TaskTree;
import dev.gyre.cli.input.report.TaskLine;
import dev.gyre.cli.input.screen.StreamDestination;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import dev.gyre.task.state.FollowedOutput;
import dev.gyre.task.state.Forecast;
import dev.gyre.testing.VirtualTerminal;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A script's steps, and the task that a tool's progress moves. */
class StepsTest {
    private static final String METER = "\r 10% [#---------]\r 60% [######----]\r100% [##########]\n";

    private final VirtualTerminal terminal = new VirtualTerminal(70, 16);
    private final Task job = terminal.display().task("").label("Job");
    private final TaskTree tree =
            new TaskTree(job, new InputOptions(Task.UNKNOWN, Unit.COUNT, null, false, InputOptions.Read.AUTO, true));
    private final OutputReader reader =
            new OutputReader(tree, new StreamDestination(OutputStream.nullOutputStream(), null), false, null);

    @AfterEach
    void close() {
        terminal.close();
    }

    @Test
    void theWholeFollowsTheWeights() {
        Run run = Run.json(
                "@\"dump db\" 50\n@\"Dump DB\" done\n@copy start\n@copy done\n", "--steps", "dump db=3, copy,verify");

        assertThat(run.percentsOf("")).containsSubsequence(30.0, 60.0, 80.0);
        assertThat(run.fields("task", "status", "message")).contains("dump db done null", "verify stopped not run");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void stepsThatAreLeftOpenEndInTheOrderInWhichTheyBegan() {
        Run run = Run.json("@f start\n@b start\n@e start\n@a start\n@d start\n@c start\n");

        assertThat(run.fields("task", "status"))
                .filteredOn(row -> row.matches(". stopped"))
                .containsExactly("f stopped", "b stopped", "e stopped", "a stopped", "d stopped", "c stopped");
    }

    @ParameterizedTest
    @ValueSource(strings = {"@a 1/9 @a 2/9 @a 3/9", "@a +1 @a +1 @a +1"})
    void incrementsHaveTheRateThatCountsHave(String lines) throws IOException {
        for (String line : lines.split(" (?=@)", -1)) {
            terminal.advance(Duration.ofSeconds(2));
            byte[] bytes = (line + "\n").getBytes(UTF_8);
            reader.write(bytes, bytes.length, 0);
            job.subtasks().get(0).snapshot();
        }

        assertThat(job.subtasks().get(0).snapshot().rate()).isCloseTo(0.5, within(0.01));
    }

    @Test
    void anySubtaskCanBeWeighed() {
        assertThat(Run.json("@a weight 3\n@b 0\n@a 100\n").percentsOf(""))
                .last()
                .isEqualTo(75.0);
    }

    @Test
    void aNameInQuotesMayBePartOfAPath() {
        assertThat(Run.json("@\"a b\"/\"c/d\"/e 5\n").fields("label")).contains("a b", "c/d", "e");
    }

    @ParameterizedTest
    @ValueSource(strings = {"@ann start at noon\n", "@ann weight lifting\n", "@ann weight -1\n", "@\"ann bob 50\n"})
    void sentencesStayText(String line) {
        assertThat(Run.json(line).out()).isEqualTo(line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,,b    | a step has no name; write them as 'dump db=3,copy,verify'
            a,A     | two steps are named 'A'
            a=x     | the weight of 'a' must be a number of 0 or more, not 'x'
            a=1e999 | the weight of 'a' must be a number of 0 or more, not '1e999'
            a=0     | at least one step must weigh more than 0
            """)
    void aBadListIsRefused(String list, String error) {
        Run run = Run.of("", "--steps", list);

        assertThat(run.err().strip()).isEqualTo("gyre: --steps: " + error);
        assertThat(run.status()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {METER, "[1/10] a.o\n[6/10] b.o\n[10/10] c.o\n"})
    void aToolMovesTheRunningStepAndDoesNotEndIt(String tool) {
        Run run = Run.json("@copy start\n" + tool + tool + "@copy fail bad sum\n", "--steps", "copy,verify");

        assertThat(run.percentsOf("copy")).containsExactly(10.0, 60.0, 100.0, 10.0, 60.0, 100.0);
        assertThat(run.percentsOf("")).contains(30.0).allMatch(percent -> percent <= 50);
        assertThat(run.fields("task", "status")).contains("copy failed").doesNotContain("copy done");
    }

    @Test
    void aMeterMovesTheOneRunningSubtask() {
        Run run = Run.json("@a 100\n@b/c 0\n" + METER);

        assertThat(run.percentsOf("b/c")).containsExactly(0.0, 10.0, 60.0, 100.0);
        assertThat(run.percentsOf("")).contains(80.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "@a 100\n", "@a 5\n@a done\n", "@a/b 5\n@a/b done\n", "@a 5\n@b 5\n"})
    void otherwiseAMeterMovesTheMainTask(String before) {
        assertThat(Run.json(before + METER).percentsOf("")).endsWith(10.0, 60.0, 100.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "@a start\n@b start\n"})
    void butNeverAJobWithSteps(String before) {
        assertThat(Run.json(before + METER, "--steps", "a,b").percents()).containsOnly(0.0);
    }

    @Test
    void inputThatEndsInAStepIsNoSuccess() {
        assertThat(Run.json("@a done\n@b start\n", "--steps", "a,b").fields("task", "percent", "status"))
                .endsWith("b null stopped", " 50 stopped");
    }

    @Test
    void gitsPhasesAreSubtasksOfTheStep() {
        Run run = Run.json(
                "@a start\nReceiving objects:  10% (1/10)\rReceiving objects:  50% (5/10)\r", "--steps", "a,b");

        assertThat(run.percentsOf("a/Receiving objects")).contains(50.0);
        assertThat(run.percentsOf("")).last().isEqualTo(25.0);
    }

    @Test
    void aScriptsOwnNumberMovesTheMainTask() {
        assertThat(Run.json("@a start\n70\n", "--steps", "a,b").percentsOf(""))
                .last()
                .isEqualTo(70.0);
    }

    @Test
    void aCommandsStrayNumberDoesNot() throws IOException {
        tree.declare(DeclaredStep.parseAll("a,b"));
        write("@a done\n70\n");

        assertThat(job.snapshot().percent()).isEqualTo(50);
    }

    @Test
    void anInnerProgramIsTheStepOfItsName() throws IOException {
        tree.declare(DeclaredStep.parseAll("dump,copy,verify"));
        inner("1", "", "dump", "done", "");
        inner("2", "", "Copy", "running", "");
        write(METER + "@dump done\n@dump # late\n");
        assertThat(job.snapshot().percent()).isBetween(33.0, 34.0);
        terminal.advance(Duration.ofSeconds(3));
        inner("2", "", "Copy", "failed", "");
        assertThat(tree.hasFailed()).isTrue();
        job.close();

        assertThat(terminal.screen()).isEqualTo("""
                ✘ Job  failed at 33% (step 2 of 3) after 3.0 s
                  ✔ dump     2.0 s
                  ✘ copy     3.0 s  failed
                  · verify          not run
                """);
    }

    @Test
    void aStepThatSucceedsAtTheSecondTryHasNotFailed() {
        tree.declare(DeclaredStep.parseAll("copy"));
        inner("1", "", "copy", "failed", "");
        inner("2", "", "copy", "done", "");

        assertThat(tree.hasFailed()).isFalse();
    }

    @Test
    void anotherInnerProgramBelongsToTheRunningStep() throws IOException {
        List<Task> steps = tree.declare(DeclaredStep.parseAll("a,b"));
        write("@a start\n");
        inner("1", "", "gzip", "running", "");

        assertThat(steps.get(0).subtasks()).hasSize(1);
    }

    @Test
    void anInnerProgramKeepsItsListAndItsUnknownOutcomes() {
        inner("1", "R", "R", "running", "");
        inner("1", "R/a", "a", "paused", ",\"step\":\"pending\"");
        inner("1", "R/b", "b", "paused", ",\"step\":\"pending\"");
        inner("1", "R/a", "a", "done", ",\"step\":\"begun\",\"outcome\":\"unknown\"");
        inner("1", "R/b", "b", "stopped", ",\"step\":\"pending\"");
        inner("1", "R", "R", "done", "");
        job.done();

        assertThat(terminal.screen()).isEqualTo("""
                ✔ Job  done
                  ✔ R     2.0 s
                    ● a   2.0 s  ended
                    · b          not run
                """);
    }

    @ParameterizedTest
    @CsvSource({"true, 25", "false, 100"})
    void aForecastReturnsAfterAToolButNotAfterTheScriptsOwnProgress(boolean isTool, double percent) throws IOException {
        tree.forecastBy(task -> {
            FollowedOutput.useForecast(task, new Forecast() {
                @Override
                public double fraction() {
                    return 0.25;
                }

                @Override
                public double secondsLeft() {
                    return 9;
                }
            });
            return true;
        });
        write("Copying... 1%\n");
        assertThat(job.snapshot().percent()).isEqualTo(25);
        write(isTool ? "\r 10% [#---------]\r 60% [######----]\r" : "60\n");
        tree.resumeForecast();
        assertThat(job.snapshot().percent()).isEqualTo(60);
        write(isTool ? "100% [##########]\n" : "100\n");
        tree.resumeForecast();

        assertThat(job.snapshot().percent()).isEqualTo(percent);
    }

    @Test
    void noInputAtAllIsNoKnownOutcome() {
        tree.finish();

        assertThat(terminal.screen()).isEqualTo("● Job  ended\n");
    }

    private void write(String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        reader.write(bytes, bytes.length, 0);
        reader.idle(0);
    }

    private void inner(String process, String path, String label, String status, String more) {
        tree.applyJson(
                process,
                TaskLine.parse("{\"task\":\"" + path + "\",\"label\":\"" + label
                        + "\",\"value\":0,\"total\":null,\"percent\":null,\"elapsed\":2,\"status\":\"" + status + "\""
                        + more + "}"));
    }
}
