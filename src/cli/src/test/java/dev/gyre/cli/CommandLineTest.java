package dev.gyre.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.cli.option.Arguments;
import dev.gyre.cli.option.Command;
import dev.gyre.cli.option.CommandLineParser;
import dev.gyre.cli.option.Flag;
import dev.gyre.figure.Figure;
import dev.gyre.figure.FigureKind;
import dev.gyre.figure.Figures;
import dev.gyre.figure.model.Still;
import dev.gyre.paint.ColorDepth;
import dev.gyre.svg.Drawing;
import dev.gyre.syntax.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    @Test
    void drawPrintsTheFigureAlone() {
        Run run = Run.of("", "draw", "62");

        assertThat(run.out()).isEqualTo("""
                ⢠⠒⠉⠛⢶⡄
                ⡇62% ⣿
                ⠘⠴⣤⣤⠾⠃
                """);
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 12, 40})
    void drawPrintsExactlyItsRowsEvenIfTheyAreEmpty(int rows) {
        Run run = Run.of("", "--rows", "" + rows, "draw", "-0", "--figure", "ring rows=7 track=none text=none");

        assertThat(run.out()).isEqualTo("\n".repeat(rows));
    }

    @ParameterizedTest
    @CsvSource({"never,''", "16,[91m", "256,[38;5;203m", "truecolor,[38;2;255;99;71m"})
    void colourHasFourDepths(String depth, String code) {
        Run run = Run.of("", "draw", "100", "--rows=1", "--color", depth, "--figure", "pie color=tomato");

        assertThat(run.out()).isEqualTo(code.isEmpty() ? "⢾⡷\n" : "\033" + code + "⢾⡷\033[m\n");
    }

    @Test
    void aFlagBeatsTheEnvironment() {
        Map<String, String> environment = Map.of("GYRE_FIGURE", "pie rows=1", "GYRE_GLYPHS", "nonsense");

        assertThat(Run.of(InputStream.nullInputStream(), environment, "draw", "100", "--glyphs", "ascii")
                        .out())
                .isEqualTo("##\n");
        assertThat(Run.of(InputStream.nullInputStream(), environment, "draw", "100")
                        .err())
                .startsWith("gyre: GYRE_GLYPHS: 'nonsense'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    --lable;x               | unknown option '--lable'; did you mean '--label'?
                    --rows                  | --rows needs a value
                    --rows;0                | --rows: the rows must lie between 1 and 500, not 0
                    --rows;many             | --rows: 'many' is not a whole number
                    --keep=yes              | --keep takes no value
                    --clear;--keep          | cannot be used together
                    --total;-3              | --total: '-3' is not a total
                    --total;1e999999999     | is not a total
                    --total;2XB             | is not a total
                    --glyphs;brail          | did you mean 'braille'?
                    --color;8               | --color: '8' is not auto, always, never, 16, 256 or truecolor
                    --background;drak       | --background: 'drak' is not a colour
                    --fps;0                 | between 1 and 240
                    --interval;soon         | --interval: 'soon' is not a time
                    --format;{lable}        | did you mean 'label'?
                    --figure;ring colr=red  | --figure: ring has no property 'colr'; did you mean 'color'?
                    drwa                    | unknown command 'drwa'; did you mean 'draw'?
                    run;--pty;--no-pty;true | cannot be used together
                    run;--tail;501;true     | between 0 and 500, not 501
                    play;--loop;0           | --loop: '0' is not a whole number above 0
                    draw;--export;a.png     | must end in .svg
                    completion;bsh          | did you mean 'bash'?
                    help;rnig               | did you mean 'ring'?
                    --pattern;x             | it needs a group
                    draw;lots               | draw: 'lots' is not a number
                    draw;5;--total;9        | --total does not apply
                    """)
    void badUsageIsOneLineAndStatusTwo(String args, String message) {
        Run run = Run.of("50\n", args.split(";"));

        assertThat(run.err()).startsWith("gyre: ").contains(message).hasLineCount(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void anErrorCannotCarryAnEscapeSequence() {
        assertThat(Run.of("", "--glyphs", "a\033[2J\nb").err())
                .contains("'a b'")
                .hasLineCount(1);
    }

    @Test
    void theHelpNamesEveryOptionAndFitsTheScreen() {
        String help = Run.of("", "--help").out();

        assertThat(help)
                .contains(Command.FILTER.flags().stream().map(Flag::toString).toList());
        assertThat(help.lines()).allMatch(line -> line.length() < 80);
        assertThat(Run.of("", "help", "draw").out())
                .isEqualTo(Run.of("", "draw", "-h").out())
                .doesNotContain("--total");
    }

    @Test
    void furtherValuesGoToInnerFigures() {
        Figure rings = Figures.parse("ring rows=9 inner=(ring inner=(ring))");

        assertThat(Run.of("", "draw", "80", "50", "-20", "--rows", "9").out())
                .isEqualTo(Still.of(rings, rings.momentOf(80, 50, -20), Renderer.of(Glyphs.BRAILLE, ColorDepth.NONE))
                        .toString());
        assertThat(Run.of("", "draw", "1", "2", "--figure", "dots").err()).contains("takes one value");
    }

    @Test
    void atPicksAnInstant() {
        assertThat(Run.of("", "draw", "80", "--at", "250ms", "--figure", "ring duration=1s easing=linear")
                        .out())
                .contains("20%");
    }

    @Test
    void aScreenReaderGetsWords() {
        Map<String, String> accessible = Map.of("ACCESSIBLE", "1");

        assertThat(Run.of(InputStream.nullInputStream(), accessible, "draw", "62")
                        .out())
                .isEqualTo("62%\n");
        assertThat(Run.of(
                                InputStream.nullInputStream(),
                                accessible,
                                "draw",
                                "62",
                                "--figure",
                                "pie title='{value} used'")
                        .out())
                .isEqualTo("62 used\n");
    }

    @Test
    void exportWritesAPictureAndNothingElse(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("ring.svg");

        assertThat(Run.of("", "draw", "62", "--export", file.toString()).out()).isEmpty();
        assertThat(file).content().contains(">62%<");
        String withoutText = Files.readString(file).replaceAll("<text.*</text>", "");
        assertThat(Drawing.parse(withoutText).shapes()).hasSize(3);
        assertThat(Run.of("", "draw", "62", "--export", folder + "/no/ring.svg").err())
                .contains("ring.svg: no such file")
                .hasLineCount(1);
    }

    /** The lone surrogate is how the command holds the byte E9 of an argument that is no UTF-8. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void exportKeepsTheBytesOfAName(@TempDir Path folder) throws IOException {
        assertThat(Run.of("", "draw", "62", "--export", folder + "/caf" + (char) 0xdce9 + ".svg")
                        .status())
                .isZero();

        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.map(file -> file.toUri().getRawPath()))
                    .singleElement()
                    .asString()
                    .endsWith("/caf%E9.svg");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "run, gyre run [OPTIONS] -- COMMAND...",
        "gradle, gyre [OPTIONS] gradle [ARG...]",
        "mark, gyre mark [OPTIONS]"
    })
    void helpPutsTheOptionsWhereTheyWork(String command, String synopsis) {
        assertThat(Run.of("", "help", command).out()).startsWith(synopsis + "\n");
    }

    @Test
    void markPutsAPieByEachPercentageAndChangesNothingElse() {
        assertThat(Run.of("/dev/a 50% /\r\né 100,0 %, x86% a%20b 7%2f", "mark").bytes())
                .asString(UTF_8)
                .isEqualTo("/dev/a ⠆⡷ 50% /\r\né ⢾⡷ 100,0 %, x86% a%20b 7%2f");
        assertThat(Run.of("(100%)", "mark", "--append", "--separator", "·").out())
                .isEqualTo("(100%·⢾⡷)");
        assertThat(Run.of("\033[31m100%\033[0m", "mark", "--color", "16").out())
                .isEqualTo("\033[31m\033[m\033[36m⢾⡷\033[m\033[31m 100%\033[0m");
    }

    @Test
    void markSplitsNoPercentageOfAVeryLongLine() {
        assertThat(Run.of("xy 100% ".repeat(30_000) + "z", "mark").out()).isEqualTo("xy ⢾⡷ 100% ".repeat(30_000) + "z");
        assertThat(Run.of("x 100 % a".repeat(30_000), "mark").out()).isEqualTo("x ⢾⡷ 100 % a".repeat(30_000));
    }

    @Test
    void allThatFollowsGradleIsGradles() {
        Arguments arguments = CommandLineParser.parse(new String[] {"--rows", "5", "gradle", "--help", "-q", "build"});

        assertThat(arguments.operands()).containsExactly("--help", "-q", "build");
        assertThat(arguments.get(Flag.ROWS)).isEqualTo("5");
    }

    @Test
    void aTimerEndsAsDone() {
        assertThat(Run.of("", "timer", "0s", "-N", "Tea").err().lines()).last().isEqualTo("Tea: done, 100% in 0:00");
        assertThat(Run.of("", "timer", "soon").status()).isEqualTo(2);
    }

    @ParameterizedTest
    @EnumSource
    void helpListsAFiguresProperties(FigureKind kind) {
        String help = Run.of("", "help", kind.keyword()).out();

        assertThat(kind.properties()).allMatch(property -> help.contains("\n  " + property.name() + " "));
        assertThat(help.lines()).allMatch(line -> line.length() < 80);
    }

    @Test
    void anSvgFileIsAFigureAndWhatItSkipsIsOneWarning(@TempDir Path folder) throws IOException {
        Path logo = Files.writeString(
                folder.resolve("my logo (2).SVG"),
                "<svg viewBox='0 0 8 4'><path d='M0 2 H8' stroke='red' stroke-width='2'/><video/><video/></svg>");
        Run run = Run.of("", "draw", "50", "--rows", "1", "--figure", logo.toString());

        assertThat(run.out()).isEqualTo("⠶⠶⠂⠂\n");
        assertThat(run.err().lines()).containsExactly("gyre: " + logo + ": skipped video");
        assertThat(Run.of("", "draw", "--at", "500ms", "--figure", "'" + logo + "' rows=1")
                        .out())
                .isEqualTo("⠶\n");
        assertThat(Run.of("", "draw", "--figure", logo.toString(), "--export", logo.toString())
                        .err())
                .contains("would overwrite");
        assertThat(logo).content().contains("<video/>");
        assertThat(Run.of("", "draw", "--figure", "gone.svg").err())
                .contains("gone.svg: no such file")
                .hasLineCount(1);
    }

    @Test
    void playExportsAnAnimationThatRefersToNothingElse(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("arc.svg");
        Run run = Run.of("", "play", "--figure", "arc rows=8 cycle=1s", "--fps", "10", "--export", file.toString());

        assertThat(run.status()).isZero();
        assertThat(Files.readString(file).split("<animate ")).hasSize(1 + 10);
        assertThat(file).content().contains("dur=\"1s\"").doesNotContain("href", "url(", "<script");
        assertThat(Run.of("", "play", "--for", "2h", "--export", file.toString())
                        .err())
                .contains("is the limit");
    }

    @Test
    void theGalleryHasEveryFigure() {
        String gallery = Run.of("", "gallery").out();

        assertThat(gallery).contains("72%");
        assertThat(gallery.replace("logo.svg", "drawing").split("\\s+"))
                .containsAll(Spelling.keywords(FigureKind.values()));
    }
}
