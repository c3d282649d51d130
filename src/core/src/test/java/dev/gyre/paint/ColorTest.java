package dev.gyre.paint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColorTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/colors.tsv", delimiter = '\t', numLinesToSkip = 1)
    void matchesChromium(String css, int red, int green, int blue, double alpha) {
        Color color = Color.parse(css);

        assertThat(color.red()).isCloseTo(red, within(1));
        assertThat(color.green()).isCloseTo(green, within(1));
        assertThat(color.blue()).isCloseTo(blue, within(1));
        assertThat(color.alpha()).isCloseTo(alpha, within(0.004));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"#ff6347", "#0102ff80", "ansi-cyan", "ansi-bright-red", "ansi-208", "default", "faint", "none"})
    void writesWhatItReads(String text) {
        assertThat(Color.parse(text)).hasToString(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    tomatoe        | did you mean 'tomato'?
                    ansi-cian      | did you mean 'ansi-cyan'?
                    ansi-300       | between 0 and 255
                    '#12345'       | is not a colour
                    rgb(1, 2)      | three components
                    rgb(1 2 3 4)   | three components
                    rgb(a, b, c)   | 'a' is not a number
                    hsl(1px 2 3)   | '1px' is not an angle
                    """)
    void namesTheMistake(String text, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Color.parse(text.replace("'", "")))
                .withMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "TRUECOLOR, tomato, #ff6347",
        "TRUECOLOR, ansi-cyan, ansi-cyan",
        "ANSI_256, tomato, ansi-203",
        "ANSI_256, #777, ansi-243",
        "ANSI_16, tomato, ansi-bright-red",
        "ANSI_16, steelblue, ansi-cyan",
        "ANSI_16, darkgreen, ansi-green",
        "ANSI_16, gray, ansi-bright-black",
        "ANSI_16, ansi-21, ansi-bright-blue",
        "NONE, tomato, default"
    })
    void reducesToADepth(ColorDepth depth, String color, String shown) {
        assertThat(Color.of(depth.reduce(Color.parse(color).ink(), Ink.NONE))).hasToString(shown);
    }

    @ParameterizedTest
    @CsvSource({"black, #800000", "white, #ff7e7e", "none, #c03f3f"})
    void opacityBlendsTowardTheBackgroundOrGrey(String background, String shown) {
        int halfRed = Color.parse("red").withAlpha(0.5).ink();
        Color blended = Color.of(
                ColorDepth.TRUECOLOR.reduce(halfRed, Color.parse(background).ink()));

        assertThat(blended.red()).isCloseTo(Color.parse(shown).red(), within(1));
        assertThat(blended.blue()).isCloseTo(Color.parse(shown).blue(), within(1));
    }
}
