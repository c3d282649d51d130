package dev.gyre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
                .contains(Command.WATCH.flags().stream().map(Flag::toString).toList());
        assertThat(help.lines()).allMatch(line -> line.length() < 80);
        assertThat(Run.of("", "help", "draw").out())
                .isEqualTo(Run.of("", "draw", "-h").out())
                .doesNotContain("--total");
    }
}
