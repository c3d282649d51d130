package dev.gyre.figure;

import static dev.gyre.figure.Pictures.braille;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.geometry.Outline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SegmentTest {
    private static final String LINE = "segment d='M0 0 H80' rows=1 columns=10 thickness=4 ";

    @ParameterizedTest
    @CsvSource({
        "'', NaN, '⣿⣿⣿⣿⣿⣿⣿⣿'",
        "from=25% to=75%, NaN, '  ⣿⣿⣿⣿'",
        "from=60 to=50%-20, NaN, '  ⣿⣿⣿⣿'",
        "range=50%, NaN, '⣿⣿⣿⣿'",
        "range=\"-50% 200%\", NaN, '⣿⣿⣿⣿⣿⣿⣿⣿'",
        "from=75% to=125% circular, NaN, '⣿⣿    ⣿⣿'",
        "from=75% to=25% circular, NaN, '⣿⣿    ⣿⣿'",
        "from=30% to=140% circular, NaN, '⣿⣿⣿⣿⣿⣿⣿⣿'",
        "from=50%, 50, '    ⣿⣿'",
        "from=50%, 0, ''"
    })
    void showsItsRange(String range, double value, String picture) {
        // The line is fitted half its width inside the box, which leaves the first cell empty.
        String drawn = braille(LINE + range, value);

        assertThat(drawn.length() > 1 ? drawn.substring(1) : drawn).isEqualTo(picture + "\n");
    }

    @Test
    void reportsItsRangeAndLengthAndSplitsItsSubpaths() {
        Segment segment =
                Figures.segment(Outline.parse("M0 0 h30 M0 9 h10")).range(Place.parse("25%"), Place.parse("100% - 10"));

        assertThat(segment.range()).containsExactly(0.25, 0.75);
        assertThat(segment.length()).isEqualTo(20);
        assertThat(segment.range(Place.parse("0"), Place.parse("50%")).split())
                .map(Segment::length)
                .containsExactly(15.0, 5.0);
    }

    @Test
    void withNoValueItDrawsItselfInByTime() {
        assertThat(braille(
                        LINE + "duration=4s easing=linear",
                        Moment.of(Double.NaN).at(1)))
                .isEqualTo(" ⣿⣿\n");
    }
}
