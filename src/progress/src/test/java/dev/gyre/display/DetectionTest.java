package dev.gyre.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.figure.Figure;
import dev.gyre.figure.Figures;
import dev.gyre.paint.Color;
import dev.gyre.syntax.Call;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import dev.gyre.testing.VirtualTerminal;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Colour, animation and glyphs are three separate decisions. */
class DetectionTest {
    private final Rig rig = new Rig(60, 8);

    @ParameterizedTest
    @CsvSource({
        "'', ansi-203",
        "TERM=xterm, ansi-bright-red",
        "COLORTERM=truecolor, #ff6347",
        "COLORTERM=truecolor STY=1.pts-0.host TMUX=x, ansi-203",
        "COLORTERM=truecolor TERM=screen, ansi-bright-red",
        "COLORTERM=truecolor TERM=screen TMUX=x, #ff6347",
        "NO_COLOR=1 FORCE_COLOR=3, default",
        "NO_COLOR= , ansi-203",
        "FORCE_COLOR=0 CLICOLOR_FORCE=1, default",
        "FORCE_COLOR=3, #ff6347",
        "TERM=vt100, default",
        "TERM=vt100 CLICOLOR_FORCE=1, ansi-bright-red",
        "GYRE_COLOR=16 NO_COLOR=1, ansi-bright-red"
    })
    void colourFollowsTheEnvironment(String variables, String shown) {
        set(variables);
        try (VirtualTerminal terminal = new VirtualTerminal(40, 6)) {
            Figure tomato = Figures.parse("ring color=tomato");
            terminal.display(builder -> builder.environment(rig.environment).figure(tomato))
                    .task("", 2)
                    .step();
            terminal.advance(Duration.ofSeconds(1));

            assertThat(terminal.colorAt(5, 2)).hasToString(shown);
        }
    }

    @Test
    void noColorKeepsTheAnimationAndWritesNoStyle() {
        set("NO_COLOR=1");
        rig.open().task("Mono", 2).message("dim").step();

        assertThat(rig.run(1).screen()).contains("⡇50% ⣿");
        assertThat(rig.bytes()).doesNotContainPattern("\033\\[[0-9;]*m");
    }

    @Test
    void forceColorDoesNotStartTheAnimation() {
        set("FORCE_COLOR=1");
        rig.open(rig.builder().stream(rig)).task("Piped", 1).done();

        assertThat(rig.bytes()).contains("Piped: done").doesNotContain("\033");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TERM=dumb", "ACCESSIBLE=1"})
    void someTerminalsGetPlainWords(String variables) {
        set(variables);
        Task task = rig.open().task("Words", 2);
        rig.run(0);
        task.done();

        assertThat(rig.bytes().lines()).containsExactly("Words: started at 0%", "Words: done, 100%, 2 in 0:00");
    }

    @ParameterizedTest
    @CsvSource({"US-ASCII, xterm, '[ -~]*'", "IBM437, xterm, '[ -~▀▄█]*'", "UTF-8, linux, '[ -~▀▄█]*'"})
    void aPoorCharsetGetsWhatItCanShow(Charset charset, String term, String allowed) {
        set("TERM=" + term);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Task task = rig.open(rig.builder().stream(bytes, () -> 70, () -> 9).charset(charset))
                .task("x".repeat(99));
        rig.work(task.subtask("sub", 9).message("note"), 4, 2);
        task.fail("why");

        String text = bytes.toString(charset).replaceAll("\033\\[[0-9;?]*.|\033.|\r|\n", "");
        assertThat(text).matches(allowed).contains("...", "====").doesNotContain("?");
        assertThat(text.contains("█")).isEqualTo(allowed.contains("█"));
    }

    @Test
    void textUsesTheDefaultForegroundAndColorfgbgTellsTheBackground() {
        try (VirtualTerminal terminal = new VirtualTerminal(40, 6)) {
            Map<String, String> light = Map.of("COLORFGBG", "0;15", "COLORTERM", "truecolor");
            terminal.display(builder -> builder.environment(light).set("figure", "ring color=#f000 track=#f008"))
                    .task("Light", 2);

            assertThat(terminal.colorAt(0, 2)).hasToString("#ff7676");
            assertThat(List.of(terminal.colorAt(2, 2), terminal.colorAt(8, 1), terminal.colorAt(8, 2)))
                    .containsOnly(Color.DEFAULT);
        }
    }

    @Test
    void theProgramBeatsAPropertyWhichBeatsTheEnvironment() {
        set("GYRE_OUTPUT=json");
        assertThat(rig.open().output()).isEqualTo(Output.JSON);
        System.setProperty("gyre.output", "OFF");
        try {
            assertThat(rig.open().output()).isEqualTo(Output.OFF);
            assertThat(rig.open(rig.builder().output(Output.AUTO)).output()).isEqualTo(Output.LIVE);
        } finally {
            System.clearProperty("gyre.output");
        }
    }

    @Test
    void aWrongVariableCostsOneWarning() {
        set("GYRE_FPS=fast GYRE_GLYPHS=ascii");
        rig.open().task("Work", 2);

        assertThat(rig.run(2).rows().subList(0, 3))
                .containsExactly("gyre: GYRE_FPS: 'fast' is not a number", "", ".:'':.  Work");
    }

    @ParameterizedTest
    @CsvSource({
        "'', false",
        "WT_SESSION=abc, true",
        "WT_SESSION=abc TMUX=/tmp/x, false",
        "ConEmuANSI=ON, true",
        "ConEmuANSI=OFF, false",
        "TERM_PROGRAM=ghostty TERM_PROGRAM_VERSION=1.2.0, true",
        "TERM_PROGRAM=ghostty TERM_PROGRAM_VERSION=1.1.3, false",
        "TERM_PROGRAM=vscode TERM_PROGRAM_VERSION=1.100.2-insider, true",
        "TERM_PROGRAM=vscode TERM_PROGRAM_VERSION=1.96.0, false",
        "TERM_FEATURES=T3CwLrMSc7UUw9Ts3BFGsSyHNoSxP, true",
        "TERM_FEATURES=T3CwPx, false",
        "VTE_VERSION=8000, true",
        "VTE_VERSION=7800, false",
        "KONSOLE_VERSION=260400, true",
        "KONSOLE_VERSION=251200, false"
    })
    void tabProgressGoesOnlyToTerminalsThatTakeIt(String variables, boolean sent) {
        set(variables);
        Task task = rig.open().task("Tab", 2);
        rig.run(0);
        task.close();

        assertThat(tabStates()).isEqualTo(sent ? List.of("1;0", "0;0") : List.of());
    }

    @Test
    void tabProgressFollowsTheTaskAndIsSentAgain() {
        set("WT_SESSION=1");
        Display display = rig.open();
        display.task("Never shown").remove();
        Task task = display.task("Tab");
        rig.run(0);
        task.total(4).step();
        rig.run(6);
        task.pause();
        rig.run(0);
        task.subtask("part").fail("no");
        rig.run(0);
        task.close();

        assertThat(tabStates()).containsExactly("3;0", "1;25", "1;25", "4;25", "2;25", "0;0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ar-EG", "de-DE", "tr-TR"})
    void theDefaultLocaleChangesNoByte(String tag) {
        Locale before = Locale.getDefault();
        String expected = everyMode();
        try {
            Locale.setDefault(Locale.forLanguageTag(tag));
            assertThat(everyMode()).isEqualTo(expected).contains("1.5 KiB", "\"percent\":37.5", "\"failed\"");
        } finally {
            Locale.setDefault(before);
        }
    }

    private static String everyMode() {
        Rig rig = new Rig(60, 8);
        rig.environment.put("GYRE_FIGURE", "RING THICKNESS=2 COLOR=INDIGO");
        for (String output : List.of("LIVE", "PLAIN", "JSON")) {
            Task task = rig.open(rig.builder().set("output", output))
                    .task("I", 4096)
                    .unit(Unit.BYTES);
            rig.work(task, 1536, 2);
            task.fail(null);
        }
        return rig.bytes();
    }

    private List<String> tabStates() {
        return Pattern.compile("\033]9;4;(\\d;\\d+)\033\\\\")
                .matcher(rig.bytes())
                .results()
                .map(m -> m.group(1))
                .toList();
    }

    private void set(String variables) {
        for (String variable : Call.words(variables)) {
            rig.environment.put(variable.split("=", -1)[0], variable.split("=", -1)[1]);
        }
    }
}
