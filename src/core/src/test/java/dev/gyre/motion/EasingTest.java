package dev.gyre.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.syntax.Times;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EasingTest {
    @ParameterizedTest(name = "{0} at {1}")
    @CsvFileSource(resources = "/easing.tsv", delimiter = '\t', numLinesToSkip = 1)
    void matchesTheReference(String name, double time, double value) {
        assertThat(Easing.parse(name).apply(time)).isCloseTo(value, within(1e-5));
    }

    @Test
    void theShortNamesAreCubicAndCaseDoesNotMatter() {
        assertThat(Easing.parse("easeIn").apply(0.5)).isEqualTo(0.125);
        assertThat(Easing.parse(" EASEOUT ").apply(0.5)).isEqualTo(0.875);
        assertThat(Easing.parse("easeInOut").apply(0.25)).isEqualTo(0.0625);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    easeOutCubc              | did you mean 'easeOutCubic'?
                    cubic-bezier(1, 2, 3)    | it takes four numbers
                    cubic-bezier(2, 0, 0, 1) | between 0 and 1
                    cubic-bezier(0, 0, 1, 1  | ')' is missing
                    steps(0)                 | 1 or more
                    steps(1, jump-none)      | 2 or more
                    steps(2, strat)          | did you mean 'start'?
                    linear(1)                | two stops
                    linear(0, 1 2)           | '1 2' is not a number with up to two percentages
                    step(3)                  | did you mean 'steps'?
                    """)
    void namesTheMistake(String text, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Easing.parse(text))
                .withMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"400ms,400", "1.5s,1500", "25M,1500000", "1h30m,5400000", "2,2000", "0,0"})
    void readsTimes(String text, long millis) {
        assertThat(Times.parse(text)).isEqualTo(Duration.ofMillis(millis));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-1s", "fast", "1m30", "3 s", "1e30h", "1m-5s"})
    void refusesWhatIsNoTime(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> Times.parse(text)).withMessageContaining("not a time");
    }
}
