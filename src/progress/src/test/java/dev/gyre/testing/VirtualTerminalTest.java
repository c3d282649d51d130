package dev.gyre.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.Gyre;
import dev.gyre.display.Display;
import dev.gyre.display.Rig;
import dev.gyre.paint.Color;
import dev.gyre.task.Task;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VirtualTerminalTest {
    @Test
    void showsWhatAnIndependentEmulatorShows() {
        Rig rig = new Rig(40, 6);
        try (VirtualTerminal terminal = new VirtualTerminal(40, 6)) {
            for (Display display : List.of(rig.open(), terminal.display())) {
                Task task = display.task("日本語", 10).startAt(5);
                task.subtask("part", 4).step();
                display.refresh();
                IntStream.range(0, 5).forEach(i -> display.println("line " + i + " " + "x".repeat(10 * i)));
                display.task("Brief").fail("no");
            }

            assertThat(terminal.screen()).isEqualTo(rig.screen()).contains("5/10");
            assertThat(terminal.scrollback()).isEqualTo(rig.scrollback()).isNotEmpty();
            assertThat(List.of(terminal.cursorColumn(), terminal.cursorRow())).isEqualTo(rig.cursor());
        }
    }

    @Test
    void codeThatUsesTheSharedDisplayCanBeTested() {
        VirtualTerminal terminal = new VirtualTerminal(50, 8);
        Display previous = Gyre.use(terminal.display());
        try (terminal) {
            for (String file : Gyre.track(List.of("a", "b", "c", "d"), "Indexing")) {
                terminal.advance(Duration.ofSeconds(1));
                if (file.equals("c")) {
                    Gyre.println("skipped c");
                    assertThat(terminal.screen()).contains("⡇50% ⣿  2/4");
                    assertThat(terminal.colorAt(5, 3)).isEqualTo(Color.ansi(33));
                }
            }
        } finally {
            Gyre.use(previous);
        }

        assertThat(terminal.screen()).isEqualTo("skipped c\n✔ Indexing  4 in 4.0 s (1.0/s)\n");
    }
}
