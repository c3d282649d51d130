package dev.gyre.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.task.Task;
import dev.gyre.testing.VirtualTerminal;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Windows of every size, and text of every width. */
class WindowTest {
    @Test
    void aNarrowerWindowIsRedrawnWithoutDebris() {
        Rig rig = new Rig(70, 8);
        rig.type("earlier\n");
        Task task = rig.open().task("Synchronising the archive", 2000).message("a message of some length");
        rig.work(task, 1000, 5).resize(26, 8);

        assertThat(rig.run(0).screen()).isEqualTo("""
                earlier

                ⢠⠒⠉⠛⢶⡄  Synchronising th…
                ⡇50% ⣿  1,000/2,000
                ⠘⠤⣀⣤⠾⠃  0:05 · 0:05 left
                """);
        rig.resize(70, 8);
        assertThat(rig.run(0).screen()).contains("Synchronising the archive", "a message of some length");
    }

    @ParameterizedTest
    @CsvSource({"'',79", "40,39", "junk,79"})
    void aSizeOfZeroIsUnknown(String variable, int widest) {
        Rig rig = new Rig(120, 30);
        rig.environment.put("COLUMNS", variable);
        rig.open(rig.builder().stream(rig, () -> 0, () -> 0)).task("x".repeat(200), 2);

        assertThat(rig.run(0).rows().get(1)).hasSize(widest);
    }

    @Test
    void twoRowsHoldAOneRowLook() {
        Rig rig = new Rig(30, 2);
        rig.open().task("Tiny", 4).startAt(2);

        assertThat(rig.run(1).screen()).isEqualTo("\n▸ Tiny  50%  2/4\n");
    }

    @Test
    void nothingThrowsOrWrapsAtAnySize() {
        for (int columns = 1; columns <= 50; columns++) {
            for (int rows = 1; rows <= 7; rows++) {
                try (VirtualTerminal terminal = new VirtualTerminal(columns, rows)) {
                    Task task = terminal.display()
                            .task("A label 日本語 of some length")
                            .message("and a message");
                    task.subtask("one", 10).subtask("two", 10).step();
                    terminal.advance(Duration.ofMillis(70));
                    assertThat(terminal.scrollback())
                            .as("%d x %d", columns, rows)
                            .isEmpty();
                    task.stop();
                    String left = String.join("", terminal.scrollback()) + terminal.screen();
                    assertThat(left.replaceAll("[\\s·日本語]", ""))
                            .as("%d x %d", columns, rows)
                            .isEqualTo("■Alabelofsomelengthstoppedat0%(0/1subtasks)after0.07sandamessage");
                }
            }
        }
    }

    @Test
    void wideTextIsCutByGraphemeAndTheLastColumnStaysFree() {
        Rig rig = new Rig(21, 6);
        Task task = rig.open().task("日本語のとても長いラベル", 2);
        assertThat(rig.run(0).rows().get(1)).isEqualTo("⢠⠒⠉⠉⠒⡄  日本語のと…");

        task.label("👩‍👩‍👧🇩🇪❤️1️⃣e\u0301abcdefgh");
        assertThat(rig.run(0).writes).last().asString().contains("👩‍👩‍👧🇩🇪❤️1️⃣e\u0301ab…");
    }

    @Test
    void withMoreTasksThanRowsRunningOnesComeFirstAndNothingLeaks() {
        Rig rig = new Rig(70, 8);
        Task all = rig.open().task("All");
        List<Task> jobs =
                IntStream.range(0, 50).mapToObj(i -> all.subtask("job" + i, 10)).toList();
        jobs.get(30).step();
        jobs.get(40).step();

        assertThat(rig.run(2).rows().subList(4, 8))
                .map(row -> row.replaceAll(".*(job\\d+).*", "$1"))
                .containsExactly("job0", "job30", "job40", "        … and 47 more");
        assertThat(rig.scrollback()).isEmpty();
    }

    @Test
    void activeTasksAreChosenFromAmongThousandsThatWait() {
        Rig rig = new Rig(70, 9);
        Task root = rig.open().task("root");
        List<Task> parts = IntStream.range(0, 5000)
                .mapToObj(i -> root.subtask("part" + i, 10))
                .toList();
        rig.run(0);
        parts.get(4321).step();
        parts.get(77).step();

        assertThat(rig.run(0).rows().subList(4, 9))
                .map(row -> row.replaceAll(".*(part\\d+).*", "$1"))
                .containsExactly("part0", "part1", "part77", "part4321", "        … and 4996 more");
    }

    @Test
    void manyTopLevelTasksShrinkToARowEach() {
        Rig rig = new Rig(70, 5);
        Display display = rig.open();
        IntStream.range(0, 6).forEach(i -> display.task("t" + i, 10).step(i % 2));

        assertThat(rig.run(1).rows().subList(1, 5))
                .map(row -> row.replaceAll("^▸ (t\\d).*", "$1"))
                .containsExactly("t1", "t3", "t5", "  … and 3 more");
    }
}
