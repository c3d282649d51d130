package dev.gyre.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class OutlineTest {
    private static final double[] FRACTIONS = {0, 0.1, 0.25, 0.5, 0.75, 0.9, 1};

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/paths.tsv", delimiter = '\t', numLinesToSkip = 1)
    void measuresAsChromiumDoes(ArgumentsAccessor row) {
        Outline outline = Outline.parse(row.getString(1));
        double tolerance = row.getDouble(2) / 1000;

        assertThat(outline.length()).isCloseTo(row.getDouble(2), within(tolerance));
        for (int i = 0; i < FRACTIONS.length; i++) {
            Point expected = new Point(row.getDouble(3 + 2 * i), row.getDouble(4 + 2 * i));
            assertThat(outline.pointAt(FRACTIONS[i]).distanceTo(expected))
                    .as("at %s", FRACTIONS[i])
                    .isLessThanOrEqualTo(tolerance);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    L1 1              | expected M or m to start the path at position 1 of the path, but found 'L'
                    M0 0 L10          | expected a number at position 9 of the path, but found its end
                    M0 0 X3           | expected a command at position 6 of the path, but found 'X'
                    M0 0 A1 1 0 2 0 5 5 | expected an arc flag, 0 or 1, at position 13 of the path, but found '2'
                    M0 0 H5 Z 3       | expected a command at position 11 of the path, but found '3'
                    M0 0 L1,,2        | expected a number at position 9 of the path, but found ','
                    M0 0 H1e999       | the number at position 7 of the path is too large
                    """)
    void aSyntaxErrorGivesItsPosition(String data, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Outline.parse(data))
                .withMessage(message);
    }

    @Test
    void emptyDataIsAnEmptyOutline() {
        Outline empty = Outline.parse(" ");

        assertThat(empty.length()).isZero();
        assertThat(empty.trim(0, 1).dash(new double[] {1}, 0)).hasToString("");
    }

    @Property(tries = 100, seed = "1")
    void pathDataSurvivesARoundTrip(@ForAll long seed) {
        Outline outline = RandomOutlines.of(new Random(seed), 100, true).outline();

        assertThat(Outline.parse(outline.toString()).numbers).isEqualTo(outline.numbers);
    }

    @Property(tries = 50, seed = "2")
    void flatteningStaysWithinItsTolerance(
            @ForAll long seed, @ForAll @DoubleRange(min = 0.01, max = 1) double tolerance) {
        Outline outline = RandomOutlines.of(new Random(seed), 100, true).outline();
        Polyline flat = outline.flatten(tolerance);

        for (int i = 0; i <= 100; i++) {
            assertThat(flat.distanceTo(outline.pointAt(i / 100.0))).isLessThan(tolerance + 0.001);
        }
    }

    @Property(tries = 50, seed = "3")
    void aTrimmedPartHasItsShareOfTheLength(@ForAll long seed) {
        Random random = new Random(seed);
        Outline outline = RandomOutlines.of(random, 100, true).outline();
        double from = random.nextDouble();
        double to = random.nextDouble();
        Outline part = outline.trim(from, to);

        assertThat(part.length()).isCloseTo(Math.abs(to - from) * outline.length(), within(1e-6));
        assertThat(part.pointAt(0).distanceTo(outline.pointAt(Math.min(from, to))))
                .isLessThan(1e-6);
    }

    @Test
    void trimmingKeepsSubpathsApartAndWholeLoopsClosed() {
        Outline outline = Outline.parse("M0 0 H10 V10 H0 Z M20 0 H60");

        assertThat(outline.trim(0, 0.75)).hasToString("M0 0 L10 0 L10 10 L0 10 L0 0 Z M20 0 L40 0");
        assertThat(outline.trim(0.5, 2)).hasToString("M20 0 L60 0");
        assertThat(outline.subpaths()).map(Outline::length).containsExactly(40.0, 40.0);
    }

    @Test
    void dashesRestartOnEachSubpath() {
        Outline lines = Outline.parse("M0 0 H8 M0 4 H4");

        assertThat(lines.dash(new double[] {3, 1}, 1)).hasToString("M0 0 L2 0 M3 0 L6 0 M7 0 L8 0 M0 4 L2 4 M3 4 L4 4");
        assertThat(lines.dash(new double[] {2}, -2)).hasToString("M2 0 L4 0 M6 0 L8 0 M2 4 L4 4");
        assertThat(lines.dash(new double[] {0, 0}, 0)).isSameAs(lines);
    }

    @Test
    void refusesDashesThatCannotBeDrawn() {
        Outline line = Outline.line(0, 0, 100, 0);

        assertThatIllegalArgumentException().isThrownBy(() -> line.dash(new double[] {1, -1}, 0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> line.dash(new double[] {1e-9}, 0))
                .withMessageContaining("100000 dashes");
    }

    @Test
    void transformsApplyInOrder() {
        Transform map = Transform.scale(2, 1).then(Transform.rotate(90)).then(Transform.translate(10, 0));

        assertThat(Outline.line(0, 0, 3, 1).transform(map).pointAt(1).distanceTo(new Point(9, 6)))
                .isLessThan(1e-9);
    }

    @Test
    void fittingKeepsProportionsAndCentres() {
        Outline line = Outline.parse("M5 5 l4 2");

        assertThat(line.transform(Transform.fit(line.bounds(), new Box(0, 0, 20, 20))))
                .hasToString("M0 5 L20 15");
    }

    @Test
    void aCircleStartsAtTwelveAndRunsClockwise() {
        Outline circle = Outline.circle(new Point(0, 0), 10);

        assertThat(circle.length()).isCloseTo(20 * Math.PI, withinPercentage(0.001));
        assertThat(circle.pointAt(0)).isEqualTo(new Point(0, -10));
        assertThat(circle.pointAt(0.25).distanceTo(new Point(10, 0))).isLessThan(1e-6);
    }

    @Test
    void aTinyCurveThatIsNearlyStraightIsOnePiece() {
        assertThat(Outline.parse("M0 0Q.1 .005 .2 0").flatten(0.02).outline()).hasToString("M0 0 L0.2 0");
        assertThat(Outline.parse("M0 0Q.1 .1 .2 0").flatten(0.02).outline().segmentCount())
                .isEqualTo(5);
    }
}
