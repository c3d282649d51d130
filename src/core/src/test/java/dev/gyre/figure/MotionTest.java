package dev.gyre.figure;

import static dev.gyre.figure.Pictures.braille;
import static dev.gyre.figure.Pictures.dots;
import static dev.gyre.figure.Pictures.extent;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cell.Glyphs;
import dev.gyre.geometry.Point;
import dev.gyre.motion.Tween;
import dev.gyre.paint.Color;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gauges at fixed instants. */
class MotionTest {
    private static final String BAR = "bar rows=1 columns=12 track=none duration=6s easing=linear ";

    @ParameterizedTest
    @CsvSource({
        "entry=grow, 3, '⣿⣿⣿'",
        "delay=1s, 1, ''",
        "delay=1s, 4, '⣿⣿⣿'",
        "entry=overshoot, 3, '⣿⣿⣿⣿⣿⣿⣿⣿⣿⣿⣿⣿'",
        "entry=overshoot, 4, '⣿⣿⣿⣿⣿⣿⣿⣿⣿⣿'",
        "entry=loop, 2, '⣿⣿⣿⣿⣿⣿⣿⣿⣿⣿⣿⣿'",
        "entry=loop, 3, '      ⣿⣿⣿⣿⣿⣿'",
        "entry=loop, 5, '⣿⣿⣿'",
        "entry=backward, 1, '        ⣿⣿⣿⣿'",
        "entry=backward, 5, '⣿⣿⣿⣿⣿⣿⣿⣿'",
        "entry=bounce, 2.18, '⣿⣿⣿⣿⣿⣿'",
        "entry=bounce, 3.27, '⣿⣿⣿⣿⡇'",
        "entry=loop, 6, '⣿⣿⣿⣿⣿⣿'"
    })
    void theFirstFill(String entry, double time, String picture) {
        assertThat(braille(BAR + entry, Moment.of(0.5).at(time))).isEqualTo(picture + "\n");
    }

    @Test
    void textAndColourCountAlongUnlessToldNotTo() {
        String ring = "ring duration=1s easing=linear color=by-value(red, blue) ";
        Moment halfWay = Moment.of(1).at(0.5);

        assertThat(braille(ring, halfWay)).contains("50%");
        assertThat(braille(ring + "counter=3.5", Moment.of(0.7).at(0.4))).contains("1.4");
        assertThat(Pictures.colorAt(Pictures.grid(Figures.parse(ring), halfWay), 5, 1))
                .isEqualTo("#800080");
        assertThat(Pictures.colorAt(Pictures.grid(Figures.parse(ring + "animate-color=false"), halfWay), 5, 1))
                .isEqualTo("#0000ff");
    }

    @Test
    void aDelayedGlideWaitsOnceAndNotForEveryChange() {
        Tween glide = Figures.parse("ring delay=1s duration=1s easing=linear")
                .glide(0)
                .toward(0.5, 0)
                .toward(1, 0.9);

        assertThat(List.of(glide.valueAt(1), glide.valueAt(1.5))).containsExactly(0.0, 0.5);
    }

    @ParameterizedTest
    @CsvSource({"4s, 1, 2", "-4s, 3, 4"})
    void spinTurnsTheShape(String spin, long from, long to) {
        Set<Point> pie =
                dots("pie rows=8 track=none spin=" + spin, Moment.of(0.25).at(1), Glyphs.BRAILLE);

        assertThat(extent(pie, dot -> Pictures.angle(dot) / 90)).containsExactly(from, to);
    }

    @Test
    void aBusyGaugeShowsItsLoaderUnderTheValue() {
        String ring =
                "ring rows=12 color=red thickness=4 track-thickness=4 busy loader=(color=lime thickness=2 align=in opacity=1 duration=2s)";
        Moment moment = Moment.of(0.25).at(1);

        assertThat(extent(dots(ring, moment, "red"), dot -> Pictures.angle(dot) / 90))
                .containsExactly(0L, 1L);
        assertThat(extent(dots(ring, moment, "lime"), Pictures::radius)).containsExactly(18L, 20L);
        assertThat(extent(dots(ring, moment, "lime"), dot -> Pictures.angle(dot) / 36))
                .containsExactly(3L, 7L);
        assertThat(dots(ring, moment.withStatus(Status.FAILED), "lime")).isEmpty();
        assertThat(dots(ring.replace("color=lime", "color=lime cap=round"), moment, "lime"))
                .hasSizeGreaterThan(dots(ring, moment, "lime").size());
    }

    @Test
    void oneFigureBlendsIntoAnotherOfItsKind() {
        Figure from = Figures.parse("ring rows=12 text=none track=none thickness=2 start=0 color=red");
        Gauge to = (Gauge) Figures.parse("ring rows=12 text=none track=none thickness=25% start=180 color=blue");
        Map<Point, Color> half = dots(to.blendedFrom(from, 0.5), Moment.of(0.25), Glyphs.BRAILLE);

        assertThat(extent(half.keySet(), Pictures::radius)).containsExactly(17L, 24L);
        assertThat(extent(half.keySet(), dot -> Pictures.angle(dot) / 90)).containsExactly(1L, 2L);
        assertThat(half.values()).containsOnly(Color.parse("#800080"));
        assertThat(to.blendedFrom(Figures.pie(), 0.5)).isSameAs(to);

        Gauge shifted = (Gauge) Figures.parse("bar rows=1 columns=8 dash-array=4 dash-offset=4");
        assertThat(Pictures.grid(shifted.blendedFrom(Figures.parse("bar"), 0.5), Moment.of(0)))
                .hasToString("⠶  ⠶⠶  ⠶\n");
    }

    @Test
    void aWholeFigureCanFollowTheMoment() {
        Figure figure = Figures.varying(moment -> moment.fraction() < 1 ? Figures.ring() : Figures.pie());

        assertThat(Pictures.grid(figure, Moment.of(0.5)).toString()).isEqualTo(braille("ring", 50));
        assertThat(Pictures.grid(figure, Moment.of(1)).toString()).isEqualTo(braille("pie", 100));
    }
}
