package dev.gyre.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cell.Glyphs;
import dev.gyre.task.Task;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The two rules: the terminal is normal between frames, and nothing is written above the cursor. */
class ScreenRulesTest {
    private final Rig rig = new Rig(60, 8);

    @Test
    void everyFrameIsOneSynchronizedWriteThatLeavesTheTerminalNormal() {
        Object plain = rig.state("attr");
        Task task = rig.open(rig.builder().glyphs(Glyphs.HALF)).task("Work", 20);
        for (int step = 0; step < 20; step++) {
            int before = rig.writes.size();
            task.step();
            rig.clock.advance(Duration.ofMillis(300));
            rig.run(0);

            assertThat(rig.writes).hasSize(before + 1);
            assertThat(rig.state("attr")).isEqualTo(plain);
            assertThat(rig.state("vt100_mode_autowrap")).isEqualTo(true);
            assertThat(rig.state("vt100_mode_cursor")).isEqualTo(true);
            assertThat(rig.cursor()).containsExactly(0, 0);
        }
        assertThat(rig.writes).allMatch(write -> write.startsWith("\033[?2026h") && write.endsWith("\033[?2026l"));
        assertThat(rig.bytes()).doesNotContain("?1049", "?25l", "[6n");
    }

    @Test
    void onlyTheCellsThatDifferAreWritten() {
        Task task = rig.open()
                .task("A long label that must not be sent again", 100_000)
                .startAt(50_000);
        rig.run(0.5).writes.clear();
        assertThat(rig.run(0.2).writes).isEmpty();

        task.message("x");
        assertThat(rig.run(0.1).bytes())
                .contains("x")
                .doesNotContain("label", "50%", "⣿")
                .hasSizeLessThan(70);
    }

    @Test
    void aStillPictureIsRepaintedOnceASecond() {
        rig.open().task("Idle", 10);
        rig.run(0).writes.clear();

        assertThat(rig.run(5.5).writes).hasSize(5).allMatch(write -> write.contains("Idle"));
    }

    @Test
    void anAreaThatStartsOnTheLastRowAfterAnUnfinishedLineKeepsEarlierOutput() {
        rig.type("1\n2\n3\n4\n5\n6\n7\nunfinished");
        Task task = rig.open().task("Work");
        rig.run(0.2);
        Task subtask = task.subtask("grows");
        rig.run(0.2);
        subtask.close();
        assertThat(rig.run(0.2).screen()).doesNotContain("grows");
        task.close();

        assertThat(rig.history())
                .containsExactly("1", "2", "3", "4", "5", "6", "7", "unfinished", "● Work  ended after 0.6 s");
    }

    @Test
    void outputThatBypassesTheDisplayIsNeverOverwritten() {
        Task task = rig.open().task("Work", 100);
        for (int line = 0; line < 12; line++) {
            task.step();
            rig.run(0.3).type("unseen line " + line + " starts,");
            task.step();
            rig.run(0.8).type(" and ends\n");
        }
        rig.type("^C");
        task.stop();

        List<String> history = rig.history();
        assertThat(history).hasSize(14).last().asString().startsWith("■ Work  stopped at 24%");
        for (int line = 0; line < 12; line++) {
            assertThat(history.get(line)).startsWith("unseen line " + line + " starts, and ends");
        }
    }

    @Test
    void aRepaintPutsAMisplacedPictureRight() {
        rig.open().task("Work", 10);
        List<String> picture = rig.run(0).rows().subList(0, 4);
        rig.type("unseen\n");

        assertThat(rig.run(1).rows().subList(1, 5))
                .map(row -> row.replace("0:01", "0:00"))
                .isEqualTo(picture);
    }

    @Test
    void afterTheProcessWasStoppedTheWholeAreaIsDrawnAfresh() {
        rig.open().task("Work", 10);
        rig.run(0).type("^Z\n\n\n\n$ fg\n");
        rig.clock.advance(Duration.ofMillis(600));

        assertThat(rig.run(0).rows().get(rig.cursor().get(1) + 1)).isEqualTo("⢠⠒⠉⠉⠒⡄  Work");
    }

    @Test
    void aSuspensionClearsTheAreaAndRedrawsBelow() {
        Display display = rig.open();
        display.task("Work", 10);
        Task brief = display.task("Brief", 1);
        rig.run(0.2);
        Suspension suspension = display.suspend();
        try (suspension) {
            assertThat(rig.screen()).isBlank();
            display.err().print("Name? ");
            brief.done();
            assertThat(rig.run(2).screen()).isEqualTo("Name?\n");
            rig.type("Ada\n");
        }

        assertThat(rig.run(0).rows().subList(0, 4))
                .containsExactly("Name? Ada", "✔ Brief  done in 0.2 s", "", "⢠⠒⠉⠉⠒⡄  Work");
    }
}
