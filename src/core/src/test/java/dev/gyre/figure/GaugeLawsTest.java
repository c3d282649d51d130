package dev.gyre.figure;

import static dev.gyre.figure.Pictures.dots;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.model.Still;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Point;
import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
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
                        Arbitraries.of(
                                "ring",
                                "pie",
                                "bar",
                                "bar vertical",
                                "semicircle",
                                "arch",
                                "square",
                                "ring reverse start=77",
                                "square reverse",
                                "path d='M0 10 L5 0 L10 10 Z'",
                                "path d='M0 0 Q5 9 9 0'"),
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
        for (String name : List.of(
                "ring", "pie", "bar", "square", "ring thickness=17%", "ring dashes=4 dash-centered dash-length=80%")) {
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

    @Provide
    Arbitrary<String> decorated() {
        Arbitrary<String> settings = Arbitraries.of(
                "cap=round",
                "cap=square",
                "thickness=40%",
                "track-thickness=5",
                "align=out offset=3",
                "align=top",
                "align=in",
                "dot=9",
                "fill=red fill-edge='out 4'",
                "start=33",
                "sweep=100",
                "reverse",
                "dashes=7",
                "dash-array=1,2",
                "spin=1s",
                "busy",
                "entry=loop",
                "icon=warning icon-full",
                "icon=play icon-size=1",
                "text-size=90%",
                "caption=caption",
                "unit=units",
                "text-offset=9,9",
                "text=stacked",
                "text=on-arc",
                "panel=blue panel-border=red",
                "background=red",
                "padding=2",
                "inner=(pie inner=(dots))",
                "mask=cut",
                "opacity=0.5",
                "loader=(align=out thickness=9)");
        return Combinators.combine(gauges(), settings.list().ofMaxSize(5))
                .as((gauge, more) -> gauge.replace(" track=none text=none", "") + " " + String.join(" ", more));
    }

    @Property(tries = 600, seed = "14")
    void anySettingsStayInsideTheMargin(
            @ForAll("decorated") String gauge,
            @ForAll Glyphs glyphs,
            @ForAll @IntRange(min = -150, max = 150) int percent) {
        Figure figure = Figures.parse(gauge + " margin=4");
        Renderer renderer = Renderer.of(glyphs, ColorDepth.TRUECOLOR).withBackground(Color.parse("black"));
        Grid grid =
                Still.of(figure, Moment.of(percent / 100.0).at(Math.abs(percent) / 300.0), renderer, figure.rows() + 2);

        assertThat(List.of(grid.rowEnd(0), grid.rowEnd(grid.rows() - 1))).containsOnly(0);
        for (int row = 0; row < grid.rows(); row++) {
            assertThat(grid.rowEnd(row)).isLessThanOrEqualTo(grid.columns() - 2);
            assertThat(grid.text(row, 0, 2)).isBlank();
        }
    }

    @Property(tries = 60, seed = "15")
    void circlesAreRoundInEveryGlyphSet(@ForAll @IntRange(min = 4, max = 20) int rows, @ForAll Glyphs glyphs) {
        Set<Point> disc = dots("pie rows=" + rows, Moment.of(1), glyphs);

        assertThat(disc.size() * 8.0 / glyphs.across() / glyphs.down())
                .isCloseTo(Math.PI * 4 * rows * rows, withinPercentage(5));
        assertThat(disc).allMatch(dot -> Pictures.radius(dot) < 2 * rows + 0.1);
    }

    @Property(tries = 100, seed = "16")
    void withoutColourTheFirstDotAndTheGapShowAgainstTheTrack(@ForAll @IntRange(min = 1, max = 9) int rows) {
        for (String name :
                List.of("ring", "pie", "bar", "square", "arch", "path d='M0 0 H9'", "path d='M0 0 H9 V9 H0 Z'")) {
            assertThat(Stream.of(0.0, 0.1, 99.9, 100.0)
                            .map(value -> Pictures.draw(
                                            name + " text=none rows=" + rows, value, Glyphs.BRAILLE, ColorDepth.NONE)
                                    .toString()))
                    .as(name)
                    .doesNotHaveDuplicates();
        }
    }
}
