package dev.gyre.figure;

import static dev.gyre.figure.Pictures.blobs;
import static dev.gyre.figure.Pictures.braille;
import static dev.gyre.figure.Pictures.dots;
import static dev.gyre.figure.Pictures.extent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Grid;
import dev.gyre.geometry.Point;
import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a gauge's lines lie. Most figures here have a radius of 24 dots, a red value and a blue track. */
class GaugeLinesTest {
    private static final String RING = "ring rows=12 color=red track=blue ";
    private static final Moment EMPTY = Moment.of(0);
    private static final Moment FULL = Moment.of(1);

    @Test
    void theOtherGaugesRunAlongTheirOwnOutlines() {
        assertThat(braille("semicircle", 62)
                        + braille("arch", 62)
                        + braille("square", 62)
                        + braille("bar vertical", 50))
                .isEqualTo("""
                  ⣠⣶⡾⠿⠿⠷⢤⡀
                ⢠⣾⠟⠁     ⠈⢦
                ⣾⡏  62%   ⠈⡆
                ⢀⣴⠞⠛⠳⠢⡀
                ⣿⠁62% ⢹
                ⠻⡆    ⠞
                ⠛⠛⠛⠛⠛⣿
                ⡇62% ⣿
                ⣇⣀⣀⢠⣤⣿
                ⢸⡇
                ⣤⣤
                ⣿⣿
                """);
    }

    @ParameterizedTest
    @CsvSource({
        "'', 25, 0, 90",
        "start=90, 25, 90, 180",
        "start=0.5turn sweep=90, 50, 180, 225",
        "reverse, 25, 270, 360",
        "start=180 reverse=true, 25, 90, 180",
        "'', -25, 270, 360",
        "min=-50 max=50, -25, 0, 90",
        "max=8, 4, 0, 180"
    })
    void theLitAngle(String settings, double value, long from, long to) {
        List<Long> lit = extent(dots("ring rows=12 track=none " + settings, value), Pictures::angle);

        assertThat(lit.get(0)).isCloseTo(from, within(2L));
        assertThat(lit.get(1)).isCloseTo(to, within(2L));
    }

    @Test
    void openGaugesSwapTheirEndsInReverse() {
        assertThat(dots("semicircle rows=6 track=none", 40)).allMatch(dot -> dot.x() < 0);
        assertThat(dots("semicircle rows=6 track=none reverse", 40))
                .isNotEmpty()
                .allMatch(dot -> dot.x() > 0);
        assertThat(braille("bar rows=1 columns=4 reverse", 25)).isEqualTo("⠶⠶⠶⣿\n");
        assertThat(dots("square rows=6 track=none reverse", 24)).isNotEmpty().allMatch(dot -> dot.x() < -8);
        assertThat(dots("square rows=6 track=none start=90", 24)).isNotEmpty().allMatch(dot -> dot.x() > 8);
    }

    @ParameterizedTest
    @CsvSource({
        "align=center, 19, 21, 16, 24",
        "align=in offset=3, 11, 13, 16, 24",
        "align=out offset=3, 22, 24, 11, 19",
        "align=in-over, 22, 24, 16, 24",
        "align=out-over, 16, 18, 16, 24",
        "align=top, 22, 24, 15, 23",
        "align=bottom, 15, 17, 16, 24"
    })
    void alignPutsTheValueAgainstTheTrack(String align, long valueIn, long valueOut, long trackIn, long trackOut) {
        String ring = RING + "thickness=2 track-thickness=8 " + align;

        List<Long> value = extent(dots(ring, FULL, "red"), Pictures::radius);
        List<Long> track = extent(dots(ring, EMPTY, "blue"), Pictures::radius);

        assertThat(List.of(value, track)).isEqualTo(List.of(List.of(valueIn, valueOut), List.of(trackIn, trackOut)));
    }

    @Test
    void barsAndPathsAlignToo() {
        String lines = " color=red track=blue thickness=2 track-thickness=2 align=out offset=2";

        assertThat(extent(dots("bar" + lines, FULL, "red"), Point::y)).containsExactly(-3L, -1L);
        assertThat(extent(dots("bar" + lines, FULL, "blue"), Point::y)).containsExactly(1L, 3L);
        assertThat(extent(dots("path d='M0 0 V9 H9 V0 Z' rows=8" + lines, FULL, "red"), Point::x))
                .containsExactly(-16L, 16L);
        assertThat(extent(dots("path d='M0 0 V9 H9 V0 Z' rows=8" + lines, FULL, "blue"), Point::x))
                .containsExactly(-12L, 12L);
    }

    @ParameterizedTest
    @CsvSource({
        "fill=lime, 20",
        "fill=lime fill-edge=in, 16",
        "fill=lime fill-edge=in(4), 12",
        "fill=lime fill-edge=out, 24",
        "track-fill=lime, 20",
        "track-fill=lime track-fill-edge='in 2', 17"
    })
    void aFillEndsAtItsEdge(String fill, long radius) {
        Set<Point> filled = dots("ring rows=12 thickness=8 track-thickness=2 track=none " + fill, EMPTY, "lime");

        assertThat(extent(filled, Pictures::radius)).containsExactly(0L, radius);
    }

    @Test
    void equalDashes() {
        String ring = "ring rows=12 track-thickness=3 dashes=12 ";
        Set<Point> dashes = dots(ring, 0);

        assertThat(blobs(dashes)).isEqualTo(12);
        assertThat(dashes).allMatch(dot -> Pictures.angle(dot) % 30 < 15.5);
        assertThat(dots(ring + "dash-inverted", 0)).isNotEmpty().allMatch(dot -> Pictures.angle(dot) % 30 > 14.5);
        assertThat(dots(ring + "dash-centered", 0))
                .isNotEmpty()
                .allMatch(dot -> (Pictures.angle(dot) + 7.5) % 30 < 15.5);
        assertThat(dots(ring + "dash-length=25%", 0).size()).isCloseTo(dashes.size() / 2, withinPercentage(15));
        assertThat(dots(ring + "dash-length=2", 0).size()).isCloseTo(12 * 2 * 3, withinPercentage(15));
        assertThat(blobs(dots(ring, 100))).as("the value is not dashed").isOne();
    }

    @ParameterizedTest
    @CsvSource({
        "'dash-array=4,2', ⠶⠶ ⠶⠶ ⠶⠶",
        "dash-array=4 dash-offset=2, ⠶  ⠶⠶  ⠶",
        "'dash-array=\"1 1\" path-length=4', ⠶⠶  ⠶⠶"
    })
    void svgDashes(String dashes, String picture) {
        assertThat(braille("bar rows=1 columns=8 " + dashes, 0)).isEqualTo(picture + "\n");
    }

    @Test
    void theMarkerStaysOnTheLeadingEnd() {
        String ring = RING + "thickness=2 dot=8 dot-color=white entry=grow duration=1s easing=linear";

        assertThat(dots(ring, Moment.of(0.25), "white"))
                .hasSizeBetween(46, 54)
                .allMatch(dot -> dot.distanceTo(new Point(20, 0)) < 4);
        assertThat(dots(ring, FULL.at(0.5), "white"))
                .isNotEmpty()
                .allMatch(dot -> dot.distanceTo(new Point(0, 20)) < 4);
    }

    @Test
    void partsLieInARow() {
        String ring = RING + "parts=(lime, white, rgb(1, 2, 3))";
        Moment moment = Moment.of(0.5).withParts(0.25, 0.25);

        assertThat(Stream.of("lime", "white", "#010203")
                        .map(color -> extent(dots(ring, moment, color), dot -> Pictures.angle(dot) / 45)))
                .containsExactly(List.of(0L, 2L), List.of(2L, 3L), List.of(3L, 4L));
    }

    @Test
    void anInnerFigureHasItsOwnValueAndInheritsTheRest() {
        Figure rings = Figures.parse(
                RING + "thickness=4 gap=2 max=10 text=none inner=(ring inner=(pie color=lime thickness=50%))");
        Map<Point, Color> dots = Pictures.dots(rings, rings.momentOf(10, 5, 2.5), Glyphs.BRAILLE);
        Function<Predicate<Point>, Set<Point>> lit = where -> dots.keySet().stream()
                .filter(where.and(dot -> !dots.get(dot).equals(Color.parse("blue"))))
                .collect(Collectors.toSet());
        Set<Point> middle = lit.apply(dot -> Pictures.radius(dot) < 19 && Pictures.radius(dot) > 13);
        Set<Point> pie = lit.apply(dot -> Pictures.radius(dot) < 13);

        assertThat(extent(middle, Pictures::radius)).containsExactly(14L, 18L);
        assertThat(middle)
                .allMatch(dot -> dot.x() > 0 && dots.get(dot).equals(Color.parse("red")))
                .anyMatch(dot -> dot.y() > 17);
        assertThat(pie)
                .hasSizeBetween(108, 118)
                .allMatch(dot -> dot.x() > 0 && dot.y() < 0 && dots.get(dot).equals(Color.parse("lime")));
    }

    @Test
    void innerSizeSetsTheInnerDiameter() {
        Moment moment = EMPTY.withInner(List.of(FULL));

        assertThat(extent(dots(RING + "inner=(pie) inner-size=25%", moment, "red"), Pictures::radius))
                .containsExactly(0L, 6L);
    }

    @Test
    void marginsPaddingAndBackground() {
        Grid grid = Pictures.draw(
                "pie rows=5 margin=4,2 padding=0,0,0,4 background=navy", 100, Glyphs.BRAILLE, ColorDepth.TRUECOLOR);
        int navy = Color.parse("navy").ink();

        assertThat(grid.columns()).isEqualTo(10);
        assertThat(grid.text(2)).isEqualTo("   ⣿⣿⣿⣿⣿⣿");
        assertThat(List.of(
                        grid.background(0, 2),
                        grid.background(1, 2),
                        grid.background(8, 3),
                        grid.background(9, 2),
                        grid.background(4, 0)))
                .containsExactly(0, navy, navy, 0, 0);
    }
}
