package dev.gyre.figure;

import static dev.gyre.figure.Pictures.braille;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnusedKeysTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            bar fill=red                     | fill has no effect on a bar
            bar fill-edge=in                 | fill-edge has no effect on a bar
            pie cap=round                    | cap has no effect on a pie without thickness
            pie loader=(cap=round)           | the loader's cap has no effect on a pie without thickness
            pie text-offset=2                | text-offset has no effect without text
            ring dash-length=2               | dash-length has no effect without dashes
            ring icon-color=red              | icon-color has no effect without icon
            ring max-color=red               | max-color has no effect in a text without the whole amount
            ring inner=(pie cap=round)       | cap has no effect on a pie without thickness
            ring inner=(arc arc-delay=0.3)   | arc-delay has no effect on a single arc
            path d='M0 0L9 9' start=90       | start has no effect on an open path
            trail colors=red,blue color=lime | color has no effect beside colors
            """)
    void aKeyThatCanChangeNothingGetsOneWarning(String notation, String warning) {
        assertThat(((StyledFigure<?>) Figures.parse(notation)).warnings()).containsExactly(warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ring cap=round fill=red",
                "pie thickness=2 loader=(cap=round)",
                "pie cap=round inner=(ring)",
                "ring cap=round inner=(pie)",
                "ring dashes=4 inner=(ring dash-length=2)",
                "pie unknown-text=n/a",
                "semicircle gap=4 inner=(ring)",
                "trail preset=rainbow",
                "pie counter=5 text-offset=1"
            })
    void aKeyThatWorksGetsNone(String notation) {
        assertThat(((StyledFigure<?>) Figures.parse(notation)).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"pie, unknown-text=n/a, NaN", "semicircle rows=6 inner=(ring), gap=6, 62"})
    void theKeyChangesThePicture(String figure, String key, double value) {
        assertThat(braille(figure + " " + key, value)).isNotEqualTo(braille(figure, value));
    }
}
