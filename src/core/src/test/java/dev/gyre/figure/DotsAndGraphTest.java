package dev.gyre.figure;

import static dev.gyre.figure.Pictures.blobs;
import static dev.gyre.figure.Pictures.braille;
import static dev.gyre.figure.Pictures.dots;
import static dev.gyre.figure.Pictures.extent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.cell.Glyphs;
import dev.gyre.geometry.Point;
import dev.gyre.motion.Tween;
import dev.gyre.paint.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DotsAndGraphTest {
    private static final String SEVEN = "dots rows=12 count=7 radius=3 distance=15 ";

    @Test
    void circlesLeaveInJosephusOrder() {
        List<Long> order = new ArrayList<>();
        for (int gone = 1; gone <= 7; gone++) {
            Set<Long> left = numbers(dots(SEVEN, (gone - 0.01) * 100 / 7));
            left.removeAll(numbers(dots(SEVEN, gone * 100.0 / 7)));
            order.addAll(left);
        }

        assertThat(order).containsExactly(2L, 4L, 6L, 1L, 5L, 3L, 7L);
    }

    @Test
    void eachHasItsHueOrAllOneColour() {
        Map<Point, Color> rainbow =
                dots(Figures.parse("dots rows=12 count=4 radius=3 distance=15"), Moment.of(0), Glyphs.BRAILLE);

        assertThat(rainbow.get(new Point(15.5, 0.5))).isEqualTo(Color.hsl(90, 0.7, 0.5));
        assertThat(blobs(dots(SEVEN + "color=gray", Moment.of(0), "gray"))).isEqualTo(7);
        assertThat(blobs(dots("dots", 0))).as("at three rows").isEqualTo(12);
    }

    @Test
    void aLeavingCircleSlidesOutwardAndFades() {
        Moment halfGone = Moment.of(1).withFraction(0.5, 1);
        String one = "dots rows=12 text=none count=1 radius=2 distance=10 ";

        assertThat(extent(dots(one, halfGone, Glyphs.BRAILLE), Point::y)).containsExactly(-13L, -9L);
        assertThat(dots(Figures.parse(one), halfGone, Glyphs.BRAILLE).values())
                .allMatch(color -> Math.abs(color.alpha() - 0.5) < 0.01);
        assertThat(extent(dots(one + "travel=8 vanish=false", 100), Point::y)).containsExactly(-20L, -16L);
        assertThat(blobs(dots("dots rows=12 travel=8 vanish=false", 50))).isEqualTo(12);
    }

    @Test
    void theGlideMovesInWholeCirclesBothWays() {
        Tween glide = Figures.parse("dots count=4 duration=2s easing=linear").glide(0.6);

        assertThat(glide.toward(0.7, 0).isSettled(0)).isTrue();
        assertThat(glide.toward(0.3, 0).valueAt(1)).isEqualTo(0.375);
    }

    @Test
    void theyFadeInUnlessInstant() {
        assertThat(dots(SEVEN, Moment.of(0).at(0), Glyphs.BRAILLE)).isEmpty();
        assertThat(dots(SEVEN + "instant", Moment.of(0).at(0), Glyphs.BRAILLE)).isEqualTo(dots(SEVEN, 0));
    }

    @Test
    void theGraphGrowsRightwardsAndIsScaledToItsHighestSample() {
        assertThat(braille("graph columns=8 samples=1,1,4,2", 50)).isEqualTo("""
                  50%
                  ⣿
                ⣤⣤⣿⣿⣀⣀⣀⣀
                """);
    }

    @Test
    void theGraphShowsTimesOrRates() {
        Moment timed = Moment.of(1).withHistory(Series.EMPTY, Series.of(1, 2, 4, 4));

        assertThat(braille("graph rows=1 columns=4", timed)).isEqualTo("⣀⣤⣿⣿\n");
        assertThat(braille("graph rows=1 columns=4 measure=rate", timed)).isEqualTo("⣿⣤⣀⣀\n");
        assertThat(braille("graph rows=1 columns=4 track=none", 0)).isBlank();
    }

    @Test
    void aLongSeriesKeepsItsShape() {
        Series.Recorder recorder = new Series.Recorder();
        IntStream.range(0, 1_000_000).forEach(i -> recorder.add(1, i < 250_000 ? 8 : 2));

        assertThat(recorder.series().count()).isEqualTo(1_000_000);
        assertThat(recorder.series().mean(0, 0.24)).isCloseTo(8, within(1e-6));
        assertThat(recorder.series().mean(0.26, 1)).isCloseTo(2, within(1e-6));
    }

    /** The circles that have dots, numbered from 1. */
    private static Set<Long> numbers(Set<Point> dots) {
        return dots.stream()
                .map(dot -> Math.round(Pictures.angle(dot) / 360 * 7) % 7 + 1)
                .collect(Collectors.toSet());
    }
}
