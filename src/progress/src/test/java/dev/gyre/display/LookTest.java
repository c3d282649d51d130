package dev.gyre.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Figures;
import dev.gyre.figure.Icon;
import dev.gyre.figure.model.Still;
import dev.gyre.paint.ColorDepth;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import dev.gyre.testing.VirtualTerminal;
import dev.gyre.view.Field;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the live area looks like. */
class LookTest {
    private static final long MIB = 1 << 20;

    private final Rig rig = new Rig(80, 12);

    @Test
    void theDefaultLookAndItsEnding() {
        Task backup = rig.open().task("Backup", 2048 * MIB).unit(Unit.BYTES).message("photos/coast.jpg");

        assertThat(rig.work(backup, 1274 * MIB, 26).screen()).isEqualTo("""

                ⢠⠒⠉⠛⢶⡄  Backup
                ⡇62% ⣿  1.2 GiB / 2.0 GiB · 49 MiB/s
                ⠘⠴⣤⣤⠾⠃  0:26 · 0:16 left · photos/coast.jpg
                """);

        rig.run(15.6);
        backup.set(2048 * MIB);
        backup.close();
        assertThat(rig.screen()).isEqualTo("✔ Backup  2.0 GiB in 0:42 (49 MiB/s)\n");
        assertThat(rig.cursor()).containsExactly(0, 1);
    }

    @Test
    void theArcAndACounterGlideToANewValueButThePercentIsTrueAtOnce() {
        Display display = rig.open();
        Task task = display.task("Glide", 100);
        Task counter = display.task("Counter", 100).figure(Figures.parse("ring counter=100"));
        rig.run(1);
        task.set(80);
        counter.set(80);
        List<String> arcs = new ArrayList<>();
        List<String> counted = new ArrayList<>();
        for (int frame = 0; frame < 4; frame++) {
            List<String> rows = rig.run(0.1).rows();
            assertThat(rows.get(2)).contains("80%", "80/100");
            arcs.add(rows.get(3).substring(0, 6));
            counted.add(rows.get(6).substring(1, 5).strip());
        }

        assertThat(arcs.get(0)).isNotEqualTo(arcs.get(3));
        assertThat(counted).containsExactly("58", "87", "98", "100");
    }

    @Test
    void subtasksGetARowEachAndFoldAway() {
        Task build = rig.open().task("Build");
        Task compile = build.subtask("compile", 120);
        build.subtask("test", 10);

        assertThat(rig.work(compile, 65, 5).screen()).isEqualTo("""

                ⢠⠒⠉⠛⢶⡄  Build
                ⡇27% ⠿  0/2 subtasks
                ⠘⠤⣀⣀⠤⠃  0:05 · 0:14 left
                        ├ compile  ━━━━━━━━━━╸─────────  54%   65/120  0:04 left
                        └ test     waiting
                """);

        compile.done();
        assertThat(rig.run(1).screen())
                .contains("50%", "1/2 subtasks")
                .doesNotContain("compile")
                .endsWith("waiting\n");
    }

    @Test
    void aFailedSubtaskLeavesALineAndFailsItsParent() {
        Task build = rig.open().task("Build");
        Task test = build.subtask("test", 10);
        rig.work(test, 4, 2);
        test.fail("2 assertions");
        build.close();

        assertThat(rig.screen()).isEqualTo("""
                ✘ Build/test  failed at 40% (4/10) after 2.4 s · 2 assertions
                ✘ Build  failed at 40% (0/1 subtasks) after 2.4 s · 1 subtask failed
                """);
    }

    @Test
    void topLevelTasksStackAndEndOnTheirOwn() {
        Display display = rig.open();
        Task first = display.task("First", 4);
        display.task("Second", 4).step();

        assertThat(rig.run(1).rows().subList(1, 8))
                .map(row -> row.isEmpty() ? "" : row.substring(8))
                .containsExactly("First", "0/4", "0:01", "", "Second", "1/4", "0:01");
        first.done();
        assertThat(rig.rows().subList(0, 3)).containsExactly("✔ First  done in 1.0 s", "", "⢠⠒⠉⠛⢶⡄  Second");
    }

    @Test
    void theCompactLookIsOneRow() {
        Task task = rig.open(rig.builder().compact()).task("Copy", 100);

        assertThat(rig.work(task, 50, 5).screen())
                .isEqualTo("\n▸ Copy  ━━━━━━━━━━──────────  50%   50/100  0:05 left\n");
    }

    @Test
    void aFigureWithNoRoomForThePercentHasItBeside() {
        rig.open(rig.builder().figure(Figures.pie())).task("Pie", 4).step();

        assertThat(rig.run(1).rows().get(1)).endsWith("Pie  25%");
    }

    @Test
    void aLiveTasksFigureCanBeReplaced() {
        Task task = rig.open().task("Swap", 2).startAt(1);
        rig.run(1);
        task.figure(Figures.bar().rows(1).columns(8));

        assertThat(rig.run(0).screen()).isEqualTo("\n⣿⣿⣿⣿⠶⠶⠶⠶ Swap  50%  1/2\n");
    }

    @Test
    void aTemplateOrColumnsReplaceTheText() {
        String template = "{label}: {percent} {value}/{total}\\n{rate} {elapsed} {eta} {message}";
        Task task = rig.open(rig.builder().format(template)).task("Rows", 100).message("hi");

        assertThat(rig.work(task, 40, 4).rows().subList(1, 3))
                .map(row -> row.substring(8))
                .containsExactly("Rows: 40% 40/100", "10/s 0:04 0:06 hi");

        Rig other = new Rig(80, 12);
        other.open(other.builder().columns(Field.LABEL, Field.MESSAGE, snapshot -> "#" + snapshot.passed()))
                .task("Typed", 9)
                .step(3);
        assertThat(other.run(1).rows().get(2)).endsWith("  Typed  #3");
    }

    @Test
    void countsAndPausesAreShown() {
        Task tests = rig.open().task("Tests", 4).unit(Unit.of("tests"));
        tests.step();
        tests.stepFailed();
        tests.stepSkipped();
        tests.pause();

        assertThat(rig.run(3).screen()).contains("3/4 tests · 1 failed, 1 skipped", "0:00 · paused");
        tests.resume();
        tests.step();
        tests.close();
        assertThat(rig.screen()).isEqualTo("⚠ Tests  4 tests done · 1 failed, 1 skipped\n");
    }

    @Test
    void aDelayedTaskAppearsLateAndAQuickOneNever() {
        Display display = rig.open(rig.builder().delay(Duration.ofSeconds(2)));
        Task quick = display.task("Quick", 1);
        display.task("Slow", 1);
        rig.run(1.9);
        quick.done();

        assertThat(rig.bytes()).isEmpty();
        assertThat(rig.run(0.2).screen()).contains("Slow").doesNotContain("Quick");
    }

    @Test
    void anEndingMayClearOrKeep() {
        Task cleared = rig.open(rig.builder().ending(Ending.CLEAR)).task("Gone", 1);
        rig.run(1);
        cleared.done();
        assertThat(rig.screen()).isBlank();
        assertThat(rig.cursor()).containsExactly(0, 0);

        rig.open(rig.builder().ending(Ending.KEEP).figure(Figures.ring().icon(Icon.STATUS)))
                .task("Kept", 1)
                .done();
        assertThat(rig.screen()).isEqualTo("""
                ⢠⡶⠛⠛⢶⡄  Kept  100%
                ⣿⠐⢄⠔⠁⣿  1/1
                ⠘⠷⣤⣤⠾⠃
                """);
        assertThat(rig.cursor()).containsExactly(0, 3);
    }

    @Test
    void almostAllIsNotAll() {
        Task task = rig.open().task("Near", 1000).startAt(999);

        assertThat(rig.run(1).screen()).contains("99%").doesNotContain("100%");
        task.close();
        assertThat(rig.screen()).isEqualTo("■ Near  stopped at 99% (999/1,000) after 1.0 s\n");
    }

    @Test
    void pastTheTotalTheDrawingClampsAndTheCountStaysTrue() {
        rig.open().task("Over", 10).step(15);

        assertThat(rig.run(1).rows().get(2)).isEqualTo("⣿100%⣿  15/10");
    }

    @Test
    void anUnknownTotalShowsALoaderUntilOneComes() {
        Task task = rig.open().task("Late");
        task.step(3);
        String first = rig.run(0.3).screen();

        assertThat(rig.run(0.3).screen()).isNotEqualTo(first).doesNotContain("%");
        task.total(4);
        assertThat(rig.run(1).screen()).contains("75%", "3/4");
    }

    @Test
    void aStallSaysSo() {
        Task task = rig.open().task("Stuck", 100);

        assertThat(rig.work(task, 10, 5).run(11).screen()).contains("stalled").doesNotContain("left", "/s");
    }

    @Test
    void innerRingsFollowSubtasksAndKeepThoseThatHaveEnded() {
        Figure rings = Figures.parse("ring rows=7 text=none inner=(ring inner=(ring))");
        Task all = rig.open(rig.builder().figure(rings)).task("", 100).startAt(80);
        Task first = all.subtask("first", 10);
        all.subtask("second", 4).step();
        rig.run(1);
        first.done();

        assertThat(rig.run(1).rows().subList(1, 8))
                .map(row -> (row + " ".repeat(14)).substring(0, 14).stripTrailing())
                .isEqualTo(
                        Still.of(rings, rings.momentOf(80, 100, 25), Renderer.of(Glyphs.BRAILLE, ColorDepth.ANSI_256))
                                .toString()
                                .lines()
                                .toList());
    }

    @Test
    void aReplacedFigureGlidesIntoItsNewColour() {
        try (VirtualTerminal terminal = new VirtualTerminal(40, 6)) {
            Task task = terminal.display().task("", 2).startAt(1).figure(Figures.parse("ring color=red"));
            terminal.advance(Duration.ofSeconds(1));
            task.figure(Figures.parse("ring color=blue duration=2s easing=linear"));
            terminal.advance(Duration.ofSeconds(1));

            assertThat(terminal.colorAt(5, 2)).hasToString("#800080");
        }
    }

    @Test
    void theGraphShowsHowLongItemsTookOrTheCallersSamples() {
        Task task = rig.open(rig.builder().figure(Figures.graph().rows(1).columns(8)))
                .task("", 8);
        for (double seconds : new double[] {0.1, 0.1, 0.4, 0.2}) {
            rig.run(seconds);
            task.step();
        }
        assertThat(rig.run(1).rows().get(1)).startsWith("⣀⣀⣿⣤⣀⣀⣀⣀");

        Stream.of(4, 4, 2, 3).forEach(task::sample);
        assertThat(rig.run(0).rows().get(1)).startsWith("⣿⣿⣤⣶⣀⣀⣀⣀");
    }

    @Test
    void aFormatWithMoreRowsThanTheFigureEndsOnItsLast() {
        rig.open(rig.builder().format("a\nb\nc\nd")).task("", 2);

        assertThat(rig.run(0).rows().subList(1, 4)).map(row -> row.substring(8)).containsExactly("a", "b", "c  d");
    }

    @Test
    void aPercentInStrokesIsNotRepeatedBesideTheFigure() {
        Rig tall = new Rig(80, 20);
        tall.open(tall.builder().rows(12)).task("Big", 100).set(53);

        assertThat(tall.run(1).screen()).contains("  Big\n", "53/100").doesNotContain("%");
    }

    @Test
    void severalTasksWithNoProgressToShowHaveARowEach() {
        Display display = rig.open();
        display.task("Resolving").message("central");
        Task second = display.task("Connecting");
        assertThat(rig.run(1).screen()).matches("\n. Resolving .*0:01  central\n. Connecting .*0:01\n");

        second.remove();
        assertThat(rig.run(1).screen()).hasLineCount(2);
    }

    @Test
    void aTimeIsTrueOrLeftOut() {
        Display display = rig.open();
        display.task("Instant").done();
        Task brief = display.task("Brief");
        rig.clock.advance(Duration.ofMillis(3));
        brief.done();

        assertThat(rig.screen()).isEqualTo("✔ Instant  done\n✔ Brief  done in 3 ms\n");
    }
}
