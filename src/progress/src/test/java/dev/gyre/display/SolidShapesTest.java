package dev.gyre.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cell.Glyphs;
import dev.gyre.figure.Figures;
import dev.gyre.paint.Color;
import dev.gyre.svg.Drawing;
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
        "KONSOLE_VERSION=220400, sextant",
        "KONSOLE_VERSION=211203, braille",
        "TERM_PROGRAM=kgx VTE_VERSION=8001, octant",
        "TERM_PROGRAM=WezTerm TERM_PROGRAM_VERSION=20210502-154244-3f7122cb, braille",
        // Over ssh.
        "TERM=xterm-ghostty, sextant",
        "TERM_PROGRAM=ghostty TERM_PROGRAM_VERSION=1.3.1, octant",
        "COLORTERM=truecolor, braille",
        // One terminal was started from another.
        "TERM=xterm-kitty VTE_VERSION=7800 ALACRITTY_WINDOW_ID=1, sextant",
        "VTE_VERSION=7800 KONSOLE_VERSION=240800, sextant",
        "VTE_VERSION=5402 KONSOLE_VERSION=240800, braille",
        "VTE_VERSION=7006 TERM_PROGRAM=ghostty TERM_PROGRAM_VERSION=1.3.1, sextant",
        "VTE_VERSION=7800 TERM=xterm, braille",
        "VTE_VERSION=7800 JUPYTER_SERVER_ROOT=/home, braille",
        "KONSOLE_VERSION=240800 TERM_PROGRAM=vscode, braille",
        "KONSOLE_VERSION=240800 ALACRITTY_WINDOW_ID=1, braille",
        "KONSOLE_VERSION=240800 TERM=st-256color, braille",
        "VTE_VERSION=new, braille",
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            KONSOLE_VERSION=221203 | Konsole 221203 draws sextants itself
            VTE_VERSION=5402 | VTE 5402 is not known to draw blocks itself
            VTE_VERSION=7800 TERM_PROGRAM=vscode | vscode is not known to draw blocks itself
            VTE_VERSION=7800 XTERM_VERSION=379 | XTERM_VERSION tells of a terminal that is not known
            VTE_VERSION=7800 TMUX=/tmp/t | a multiplexer hides the terminal
            VTE_VERSION=7800 NO_COLOR=1 | but blocks need colour
            TERM=alacritty | does not tell its version
            """)
    void theChoiceIsExplained(String variables, String reason) {
        assertThat(display(variables).explain()).anyMatch(line -> line.startsWith("glyphs: ") && line.contains(reason));
    }

    @ParameterizedTest
    @CsvSource({"TERM=alacritty, ⣿", "TMUX=/tmp/t VTE_VERSION=7800, ⣿", "TMUX=/tmp/t, ⡇"})
    void theTrackIsHeavierWhereBrailleHasGaps(String variables, String leftSide) {
        display(variables).task("", 100);
        terminal.advance(Duration.ofSeconds(1));

        assertThat(terminal.screen()).contains("\n" + leftSide + " 0%");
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

    @ParameterizedTest
    @CsvSource({
        "7006, graph samples=1, false",
        "7006, arc rows=3, true",
        "7006, arc rows=4, false",
        "7800, arc rows=3, false",
        "7800, ring rows=1, true"
    })
    void eachFigureGetsTheGlyphsThatSuitItsHeight(int vte, String notation, boolean isBraille) {
        display("VTE_VERSION=" + vte).task("", 2).startAt(1).figure(Figures.parse(notation));
        terminal.advance(Duration.ofSeconds(1));

        assertThat(terminal.screen().codePoints().anyMatch(SolidShapesTest::isBraille))
                .isEqualTo(isBraille);
    }

    @Test
    void aLogoKeepsBraille() {
        Drawing logo = Drawing.parse("<svg viewBox='0 0 9 9'><circle cx='4' cy='4' r='4'/></svg>");
        display("VTE_VERSION=7800")
                .task("", 2)
                .startAt(1)
                .figure(Figures.drawing(logo).rows(8));
        terminal.advance(Duration.ofSeconds(1));

        assertThat(terminal.screen().codePoints()).anyMatch(SolidShapesTest::isBraille);
    }

    @Test
    void aPlayedGaugeIsInBlocksToo() {
        display("TERM=xterm-kitty").player(Figures.ring()).play();
        terminal.advance(Duration.ofMillis(300));

        assertThat(terminal.screen().codePoints())
                .anyMatch(point -> point >= 0x1fb00)
                .noneMatch(SolidShapesTest::isBraille);
    }

    @Test
    void theHeavierBrailleRingLosesNoDotAtAnyValue() {
        Task task = display("TERM=alacritty").task("", 100);
        terminal.advance(Duration.ofSeconds(1));
        String empty = ring();
        for (int percent : new int[] {1, 12, 25, 58, 75, 99}) {
            task.set(percent);
            terminal.advance(Duration.ofSeconds(1));

            assertThat(ring()).contains("⣿").isEqualTo(empty);
            assertThat(terminal.colorAt(3, 1)).isNotEqualTo(terminal.colorAt(2, 1));
        }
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
