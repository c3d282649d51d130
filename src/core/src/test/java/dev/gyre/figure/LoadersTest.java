package dev.gyre.figure;

import static dev.gyre.figure.Pictures.blobs;
import static dev.gyre.figure.Pictures.dots;
import static dev.gyre.figure.Pictures.extent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.model.Still;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Point;
import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import dev.gyre.syntax.Numbers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Loaders at fixed instants. With a cycle of one second, the time is the loop's position. */
class LoadersTest {
    private static final String ARC =
            "arc rows=12 cycle=1s rotations=0 easing=linear cap=butt thickness=4 track=none color=red opacity-step=0 ";
    private static final String TRAIL = "trail rows=12 cycle=1s thickness=2 ";

    @ParameterizedTest
    @CsvSource({
        "'', 0.5, 90, 180",
        "tail-delay=0.1, 0.5, 144, 180",
        "easing=easeInQuad, 0.75, 90, 203",
        "rest=0.5, 0.375, 90, 270",
        "rotations=0.5, 0.5, 180, 270",
        "rotations=-0.25, 1.75, 23, 113",
        "arcs=3 arc-delay=0.1, 0.5, 18, 180",
        "iterations=2 rotations=0.25, 9.3, 90, 180",
        "cycle=4s, 2, 90, 180"
    })
    void headAndTail(String settings, double time, long tail, long head) {
        List<Long> lit = extent(dots(ARC + settings, at(time), Glyphs.BRAILLE), Pictures::angle);

        assertThat(lit.get(0)).isCloseTo(tail, within(2L));
        assertThat(lit.get(1)).isCloseTo(head, within(2L));
    }

    @ParameterizedTest
    @CsvSource({
        "thickness-step=0.5 anchor=center, 21, 23",
        "thickness-step=0.5 anchor=inner, 20, 22",
        "thickness-step=0.5 anchor=outer, 22, 24",
        "radius-step=0.5, 9, 13",
        "radius=10 radius-step=-1, 18, 22",
        "thickness-step=-1, 16, 24"
    })
    void theSecondStretchLiesBehind(String settings, long inner, long outer) {
        Set<Point> second = dots(ARC + "arcs=2 arc-delay=0.3 colors=red,blue " + settings, at(0.6), "blue");

        assertThat(extent(second, Pictures::radius)).containsExactly(inner, outer);
    }

    @Test
    void theFirstIsOnTopAndTheOthersFainter() {
        assertThat(dots(ARC + "arcs=2 arc-delay=0 colors=red,blue", at(0.5), "blue"))
                .isEmpty();
        assertThat(dots(Figures.parse(ARC + "arcs=2 arc-delay=0.25 opacity-step=0.6"), at(0.5), Glyphs.BRAILLE)
                        .get(new Point(15.5, -15.5))
                        .alpha())
                .isCloseTo(0.4, within(0.01));
    }

    @Test
    void eachEndHasItsCap() {
        assertThat(dots(ARC + "lead-cap=round", at(0.5), Glyphs.BRAILLE))
                .anyMatch(dot -> dot.x() < 0)
                .allMatch(dot -> dot.y() > 0);
        assertThat(dots(ARC + "tail-cap=square", at(0.5), Glyphs.BRAILLE))
                .filteredOn(dot -> dot.y() < 0)
                .hasSize(8);
    }

    @Test
    void trackBordersAndOutlines() {
        String banded = ARC + "thickness=6 track=blue inner-border=lime outer-border=white";

        assertThat(Stream.of("lime", "blue", "white")
                        .map(color -> extent(dots(banded, at(0.5), color), Pictures::radius)))
                .containsExactly(List.of(16L, 17L), List.of(17L, 23L), List.of(23L, 24L));
        assertThat(dots(ARC + "thickness=6 style=stroke", at(0.5), Glyphs.BRAILLE))
                .contains(new Point(0.5, 20.5))
                .doesNotContain(new Point(14.5, 14.5));
    }

    @ParameterizedTest
    @CsvSource({"'', 31", "spread=15, 26"})
    void infinityIsTwoCirclesAndTheirCrossingTangents(String spread, long halfWidth) {
        String eight = "infinity rows=8 radius=10 thickness=2 track=none easing=linear cycle=1s " + spread;
        Set<Point> whole = dots(eight + " tail-delay=1", at(0), Glyphs.BRAILLE);

        assertThat(extent(whole, Point::x)).containsExactly(-halfWidth, halfWidth);
        assertThat(extent(whole, Point::y)).containsExactly(-11L, 11L);
        assertThat(whole).contains(new Point(0.5, 0.5));
        assertThat(dots(eight, at(0.25), Glyphs.BRAILLE)).allMatch(dot -> dot.x() > -1 && dot.y() < 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "arc",
                "arc rotations=0.37 arcs=3 rest=0.2",
                "infinity",
                "trail",
                "trail preset=pendulum cycle=1.5s"
            })
    void theLoopHasNoJump(String loader) {
        Set<Point> before = dots(loader + " rows=10", at(2.999), Glyphs.BRAILLE);
        Set<Point> after = dots(loader + " rows=10", at(3.001), Glyphs.BRAILLE);

        assertThat(before.stream().filter(after::contains).count())
                .isGreaterThan(Math.max(before.size(), after.size()) * 4L / 5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "arc",
                "infinity",
                "trail",
                "trail preset=square",
                "trail preset=triangle",
                "trail preset=orbit",
                "trail preset=spokes",
                "trail preset=rainbow",
                "trail preset=pendulum"
            })
    void everyLoaderMovesAtOneRowWithoutColour(String loader) {
        Figure figure = Figures.parse(loader + " rows=1");
        List<String> frames = IntStream.range(0, 12)
                .mapToObj(
                        i -> Still.of(figure, figure.played(0, i / 12.0), Renderer.of(Glyphs.BRAILLE, ColorDepth.NONE))
                                .toString())
                .toList();

        assertThat(frames).noneMatch(String::isBlank);
        assertThat(Set.copyOf(frames)).hasSizeGreaterThan(3);
    }

    @Test
    void marksStandAlongEachPieceAndFadeBehindTheHead() {
        Map<Point, Color> marks =
                dots(Figures.parse(TRAIL + "d='M0 0 H1 V1 H0 Z' spacing=0.5 length=0.5"), at(0.4375), Glyphs.BRAILLE);

        assertThat(Stream.of(new Point(23.5, 0.5), new Point(23.5, -23.5), new Point(0.5, -23.5))
                        .map(marks::get)
                        .map(color -> Math.round(4 * color.alpha())))
                .containsExactly(4L, 3L, 2L);
        assertThat(marks).doesNotContainKey(new Point(23.5, 23.5));
    }

    @Test
    void spacingStepsMarksAndColours() {
        String solid = TRAIL + "opacity-step=0 ";

        assertThat(blobs(dots(solid, at(0), Glyphs.BRAILLE))).isEqualTo(20);
        assertThat(blobs(dots(solid + "d='M0 0 A1 1 0 1 1 1 1 h3' spacing=0.2", at(0), Glyphs.BRAILLE)))
                .as("an arc is one piece")
                .isEqualTo(10);
        assertThat(blobs(dots(solid + "mark=line", at(0), Glyphs.BRAILLE))).isOne();
        assertThat(dots(solid + "spacing=1 thickness=6 mark=square", at(0), Glyphs.BRAILLE))
                .hasSize(36);
        assertThat(dots(solid + "spacing=1 thickness=6 mark=circle", at(0), Glyphs.BRAILLE))
                .hasSize(32);
        assertThat(dots(solid + "length=0 steps=0.5", at(0.4), Glyphs.BRAILLE))
                .hasSize(4)
                .allMatch(dot -> dot.distanceTo(new Point(23, 0)) < 1);
        assertThat(dots(solid + "colors=red,blue", at(0), "red")).hasSize(4).allMatch(dot -> dot.y() < -22);
    }

    @Test
    void aPresetGivesWayToWhatIsSetBeforeOrAfterIt() {
        Trail spaced = Figures.trail()
                .rows(12)
                .spacing(0.5)
                .preset(Trail.Preset.ORBIT)
                .preset(Trail.Preset.SQUARE)
                .length(1)
                .opacityStep(0);

        assertThat(blobs(dots(spaced, at(0), Glyphs.BRAILLE).keySet())).isEqualTo(8);
    }

    @Test
    void inJavaThePiecesAndTheMarkAreYourOwn() {
        List<String> marks = new ArrayList<>();
        Trail anticlockwise = Figures.trail()
                .cycle(Duration.ofSeconds(1))
                .pieces(List.of(Outline.arc(new Point(0, 0), 1, 360, -360)))
                .spacing(0.25)
                .length(0.5)
                .mark((canvas, point, place, loop) -> marks.add(Math.round(point.x()) + "," + Math.round(point.y())
                        + " " + Numbers.rounded(place, 3) + " " + loop));
        Pictures.grid(anticlockwise, at(0.375));

        assertThat(marks).containsExactly("6,1 0.5 0.375", "1,6 1 0.375");
    }

    private static Moment at(double seconds) {
        return Moment.of(Double.NaN).at(seconds);
    }
}
