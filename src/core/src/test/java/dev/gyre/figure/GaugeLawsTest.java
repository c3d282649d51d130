package dev.gyre.figure;

import static dev.gyre.figure.Pictures.dots;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.cell.Glyphs;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Point;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** What holds for every gauge, at any size and in every glyph set. */
class GaugeLawsTest {
    @Provide
    Arbitrary<String> gauges() {
        return Combinators.combine(
                        Arbitraries.of("ring", "pie", "bar", "path d='M0 10 L5 0 L10 10 Z'", "path d='M0 0 Q5 9 9 0'"),
                        Arbitraries.integers().between(1, 12),
                        Arbitraries.of("", "thickness=1", "thickness=3", "thickness=20%", "thickness=90%"))
                .as((name, rows, thickness) -> name + " track=none text=none rows=" + rows + " " + thickness);
    }

    @Property(tries = 300, seed = "8")
    void isEmptyAtZeroLitAboveItAndOpenBelowFull(
            @ForAll("gauges") String gauge, @ForAll Cap cap, @ForAll Glyphs glyphs) {
        String notation = gauge + " cap=" + cap;
        Set<Point> full = dots(notation, Moment.of(1), glyphs);
        full.removeAll(dots(notation, Moment.of(0.99999), glyphs));

        assertThat(dots(notation, Moment.of(0), glyphs)).isEmpty();
        assertThat(dots(notation, Moment.of(1e-9), glyphs)).isNotEmpty();
        assertThat(full).as("the gap").isNotEmpty();
    }

    @Property(tries = 100, seed = "9")
    void neverLosesADotAsTheValueRises(@ForAll("gauges") String gauge, @ForAll Glyphs glyphs) {
        Set<Point> before = Set.of();
        for (int percent = 0; percent <= 100; percent += 2) {
            Set<Point> now = dots(gauge, Moment.of(percent / 100.0), glyphs);
            assertThat(now.containsAll(before)).as("at %d%%", percent).isTrue();
            before = now;
        }
    }

    @Property(tries = 200, seed = "10")
    void aSymmetricShapeGivesSymmetricDots(
            @ForAll @IntRange(min = 1, max = 24) int rows, @ForAll Glyphs glyphs, @ForAll boolean full) {
        for (String name : List.of("ring", "pie", "bar", "ring thickness=17%")) {
            Set<Point> dots = dots(name + " text=none rows=" + rows, Moment.of(full ? 1 : 0), glyphs);

            assertThat(dots)
                    .isNotEmpty()
                    .allMatch(dot -> dots.contains(new Point(0 - dot.x(), dot.y())))
                    .allMatch(dot -> dots.contains(new Point(dot.x(), 0 - dot.y())));
        }
    }

    @Property(tries = 50, seed = "11")
    void aPieLightsItsAngleAndItsShareOfTheArea(@ForAll @IntRange(min = 5, max = 95) int percent) {
        Set<Point> dots = dots("pie track=none rows=12", percent);

        assertThat(dots.size() / (Math.PI * 24 * 24)).isCloseTo(percent / 100.0, within(0.01));
        assertThat(dots).allMatch(dot -> Pictures.radius(dot) < 8 || Pictures.angle(dot) < percent * 3.6 + 1);
    }
}
