package dev.gyre.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.figure.Figures;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How subtasks look. */
class TreeTest {
    private final Rig rig = new Rig(90, 14);

    @Test
    void subtasksHangOnGuidesWithTheirNumbersInColumns() {
        Task build = rig.open().task("Build").expectSubtasks(3);
        Task compile = build.subtask("compile");
        compile.subtask("core", 1).done();
        Task cli = compile.subtask("cli", 1200).message("Parser.java");
        build.subtask("test", 10);

        assertThat(rig.work(cli, 96, 4).screen()).isEqualTo("""

                ⢠⠒⠉⠛⢶⡄  Build
                ⡇18% ⢸  0/3 subtasks
                ⠘⠤⣀⣀⠤⠃  0:04 · 4:06 left
                        ├ compile  ━━━━━━━━━━╸─────────  54%       1 of 2  0:46 left
                        │ └ cli    ━╸──────────────────   8%     96/1,200  0:46 left  Parser.java
                        └ test     waiting
                """);
    }

    @Test
    void columnsStayWhereTheyAreAsNumbersGrowAndRowsGo() {
        Task all = rig.open().task("All");
        Task wide = all.subtask("a long label", 100_000).unit(Unit.of("rows"));
        Task steady = all.subtask("b", 10).startAt(5);
        wide.step();
        String row = rig.run(1).rows().get(5).substring(9);
        wide.step(50_000);
        assertThat(rig.run(0).rows().get(5).substring(9)).isEqualTo(row);
        wide.done();

        assertThat(rig.run(0).rows().get(4).substring(9))
                .isEqualTo(row)
                .contains(steady.snapshot().label());
    }

    @Test
    void aSubtaskWithNoTotalMovesAtAnyWidth() {
        for (int columns : new int[] {90, 30}) {
            Rig window = new Rig(columns, 8);
            window.open().task("All").subtask("scan");
            String first = window.run(0).rows().get(4);

            assertThat(window.run(0.9).rows().get(4)).isNotEqualTo(first).contains("━", "0:00");
        }
    }

    @Test
    void aSubtasksOwnFigureStandsInPlaceOfItsBar() {
        Task all = rig.open().task("All");
        all.subtask("pie", 2).startAt(1).figure(Figures.pie());
        all.subtask("wide", 2).startAt(1).figure(Figures.bar().columns(60));
        all.subtask("plain", 2).startAt(1);

        assertThat(rig.run(1).rows().subList(4, 7))
                .containsExactly(
                        "        ├ pie    ⠆⡷                    50%  1/2",
                        "        ├ wide   ⣿⣿⣿⣿⣿⣿⣿⣿⣿⣿⠶⠶⠶⠶⠶⠶⠶⠶⠶⠶  50%  1/2",
                        "        └ plain  ━━━━━━━━━━──────────  50%  1/2");
    }

    @Test
    void theGuideRunsDownBesideATallFigure() {
        rig.open(rig.builder().rows(7)).task("Tall").subtask("part", 2);

        assertThat(rig.run(0).rows().subList(5, 9))
                .map(row -> row.substring(16))
                .isEqualTo(List.of("0:00", "│", "│", "└ part  waiting"));
    }

    @Test
    void columnsShrinkAgainSoonAfterAWideRowHasGone() {
        Task all = rig.open().task("All");
        all.subtask("b", 10).startAt(5);
        String narrow = rig.run(1).rows().get(4);
        Task wide = all.subtask("a download with a long name", 9_000_000)
                .unit(Unit.BYTES)
                .startAt(1);
        rig.run(1);
        wide.remove();

        assertThat(rig.run(1).rows().get(4)).isNotEqualTo(narrow);
        assertThat(rig.run(3.5).rows().get(4)).isEqualTo(narrow);
    }
}
