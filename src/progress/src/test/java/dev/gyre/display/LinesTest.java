package dev.gyre.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Plain and JSON output. */
class LinesTest {
    private final Rig rig = new Rig(80, 8);
    private final DisplayBuilder piped = rig.builder().stream(rig);

    @Test
    void tenMinutesMakeAFewPlainLinesThatEachNameThePercent() {
        Task task = rig.open(piped).task("Backup", 6000).message("photos");
        rig.work(task, 6000, 600);
        task.close();
        List<String> lines = rig.bytes().lines().toList();

        assertThat(lines).hasSizeBetween(11, 30).allMatch(line -> line.matches("Backup: .*\\d+%.*"));
        assertThat(lines.get(0)).isEqualTo("Backup: started at 0%");
        assertThat(lines.get(2)).isEqualTo("Backup: 10%, 600/6000, 10/s, 1:00 elapsed, 9:00 left - photos");
        assertThat(lines).last().isEqualTo("Backup: done, 100%, 6000 in 10:00 (10/s)");
        assertThat(rig.bytes().replace(System.lineSeparator(), "")).doesNotContain("\033", "\r");
    }

    @Test
    void aSilentJobStillHasAHeartbeat() {
        rig.open(piped).task("Waiting");

        assertThat(rig.run(85).bytes().lines())
                .containsExactly("Waiting: started", "Waiting: 0:40 elapsed", "Waiting: 1:20 elapsed");
    }

    @Test
    void aPercentThatKeepsStartingOverStaysSparse() {
        Task task = rig.open(piped).task("Again", 10);
        for (int second = 0; second < 600; second++) {
            task.set(second % 10);
            rig.run(1);
        }

        assertThat(rig.bytes().lines()).hasSizeLessThan(30);
    }

    @Test
    void anIntervalReportsChangesButNoMoreOften() {
        Task task = rig.open(piped.interval(Duration.ofSeconds(2)).format("{value}"))
                .task("", 1000);
        rig.work(task, 6, 6).run(10);

        assertThat(rig.bytes().lines()).containsExactly("0", "1", "3", "5", "6");
    }

    @Test
    void jsonHasEveryFieldAndNullForWhatIsUnknown() {
        Task build = rig.open(piped.output(Output.JSON)).task("Build");
        rig.run(0);
        Task part = build.subtask("a \"b\" \\ é", 3).message("hi");
        part.step();
        rig.clock.advance(Duration.ofMillis(1500));
        part.skip(null);

        assertThat(rig.run(0).bytes().lines().limit(2)).containsExactly("""
                {"task":"Build","label":"Build","value":0,"total":null,"percent":null,"message":null,\
                "status":"running","elapsed":0,"eta":null,"rate":null}""", """
                {"task":"Build/a \\"b\\" \\\\ \\u00e9","label":"a \\"b\\" \\\\ \\u00e9","value":1,"total":3,\
                "percent":33.333333333333336,"message":"hi","status":"skipped","elapsed":1.5,"eta":null,\
                "rate":0.6666666666666666}""");
    }

    @Test
    void aFiguresTitleIsSaidInItsPlace() {
        Task task = rig.open(piped.set("figure", "ring title='disk {percent} full'"))
                .task("Fill", 4)
                .startAt(1);
        task.stop();

        assertThat(rig.bytes()).contains("Fill: disk 25% full, stopped");
    }

    @Test
    void offShowsNothingButStillPrints() {
        Display display = rig.open(rig.builder().output(Output.OFF));
        Task task = display.task("Quiet", 2);
        rig.run(1);
        display.println("text");
        task.close();

        assertThat(rig.bytes().lines()).containsExactly("text");
    }

    @Test
    void aReportNeverTearsSomebodysUnfinishedLine() {
        Display display = rig.open(piped);
        Task task = display.task("Job", 2);
        rig.run(0);
        display.err().print("half");
        task.step();
        rig.run(2);
        display.err().println(" and half");

        assertThat(rig.run(0).bytes().lines().skip(1))
                .map(line -> line.substring(0, 8))
                .containsExactly("half and", "Job: 50%");
    }

    @ParameterizedTest
    @EnumSource(names = {"LIVE", "PLAIN", "JSON"})
    void controlsInLabelsAndMessagesAreNeutralised(Output output) {
        String hostile = "a\033[2J\033]0;x\007\r\nb\2331mc\u202ed";
        Task task = rig.open(rig.builder().output(output))
                .task(hostile, 2)
                .unit(Unit.of(hostile))
                .message(hostile);
        rig.run(1);
        task.fail(hostile);

        assertThat(rig.bytes())
                .contains("a bcd")
                .doesNotContain("[2J", "]0;", "\007", "\233", "\u202e", "\\u001b", "a\r");
    }
}
