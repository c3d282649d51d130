package dev.gyre.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cell.Glyphs;
import dev.gyre.figure.Figures;
import dev.gyre.paint.Color;
import dev.gyre.task.Task;
import dev.gyre.testing.VirtualTerminal;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Blocks on the terminals that draw them, and Braille in any doubt. */
class SolidShapesTest {
    private final VirtualTerminal terminal = new VirtualTerminal(40, 12);

    @ParameterizedTest
    @CsvSource({
        "VTE_VERSION=7006, sextant",
        "VTE_VERSION=7800, octant",
        "VTE_VERSION=5402, braille",
        "TERM=xterm-kitty, sextant",
        "TERM=xterm-ghostty TERM_PROGRAM=ghostty TERM_PROGRAM_VERSION=1.2.0, octant",
        "TERM=xterm-ghostty TERM_PROGRAM=ghostty TERM_PROGRAM_VERSION=1.1.3, sextant",
        "TERM_PROGRAM=WezTerm TERM_PROGRAM_VERSION=20240203-110809-5046fc22, sextant",
        "TERM=foot, sextant",
        "TERM=alacritty VTE_VERSION=7800, braille",
        "VTE_VERSION=7800 TMUX=/tmp/t, braille",
        "VTE_VERSION=7800 TERM=screen-256color, braille",
        "VTE_VERSION=7800 XTERM_VERSION=379, braille",
        "VTE_VERSION=7800 TERM_PROGRAM=vscode, braille",
        "VTE_VERSION=7800 TERMINAL_EMULATOR=JetBrains-JediTerm, braille",
        "VTE_VERSION=7800 NO_COLOR=1, braille",
        "VTE_VERSION=7800 GYRE_GLYPHS=braille, braille",
        "KITTY_WINDOW_ID=1, braille"
    })
    void autoChooses(String variables, String glyphs) {
        assertThat(display(variables).explain()).anyMatch(line -> line.startsWith("glyphs: " + glyphs + " ("));
    }

    @Test
    void theRingKeepsItsShapeAtEveryValueAndNeverLooksEmptyOrFullInBetween() {
        Task task = display("TERM=xterm-kitty").task("", 100);
        String empty = ring();
        Color track = terminal.colorAt(2, 1);
        for (int percent : new int[] {1, 12, 40, 58, 99}) {
            task.set(percent);
            terminal.advance(Duration.ofSeconds(1));

            assertThat(ring()).isEqualTo(empty);
            assertThat(terminal.colorAt(2, 1)).isEqualTo(track);
            assertThat(terminal.colorAt(3, 1)).isNotEqualTo(track);
        }
        assertThat(empty.codePoints()).anyMatch(point -> point >= 0x1fb00).noneMatch(SolidShapesTest::isBraille);
    }

    @Test
    void thinFiguresKeepBrailleUnlessTheUserHasChosen() {
        Task task = display("TERM=xterm-kitty").task("", 2).startAt(1).figure(Figures.parse("arc"));
        terminal.advance(Duration.ofSeconds(1));
        assertThat(terminal.screen().codePoints()).anyMatch(SolidShapesTest::isBraille);

        task.remove();
        terminal.display(builder -> builder.glyphs(Glyphs.SEXTANT)).task("").figure(Figures.parse("arc"));
        terminal.advance(Duration.ofSeconds(1));
        assertThat(terminal.screen().codePoints()).noneMatch(SolidShapesTest::isBraille);
    }

    @Test
    void jediTermGetsNoSynchronizedOutput() {
        Rig rig = new Rig(40, 8);
        rig.environment.put("TERMINAL_EMULATOR", "JetBrains-JediTerm");
        rig.open().task("Work", 2);

        assertThat(rig.run(1).bytes()).contains("Work").doesNotContain("2026");
    }

    private Display display(String variables) {
        Map<String, String> environment = new HashMap<>(Map.of("TERM", "xterm-256color"));
        for (String variable : variables.split(" ")) {
            environment.put(variable.split("=")[0], variable.split("=")[1]);
        }
        return terminal.display(builder -> builder.environment(environment));
    }

    private String ring() {
        return terminal.screen()
                .lines()
                .map(row -> row.replaceAll("[ -~·]", ""))
                .collect(Collectors.joining("\n"));
    }

    private static boolean isBraille(int point) {
        return point >= 0x2800 && point <= 0x28ff;
    }
}
