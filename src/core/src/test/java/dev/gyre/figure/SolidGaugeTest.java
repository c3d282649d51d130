package dev.gyre.figure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Characters;
import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.model.DefaultColors;
import dev.gyre.figure.model.Still;
import dev.gyre.geometry.Point;
import dev.gyre.paint.ColorDepth;
import dev.gyre.paint.Ink;
import java.util.HashSet;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Gauges in blocks, judged by the cells that the terminal gets. */
class SolidGaugeTest {
    /** The samples that show in the value's colour, and in the track's. */
    private record Shown(Set<Point> value, Set<Point> track) {
        Set<Point> all() {
            Set<Point> all = new HashSet<>(value);
            all.addAll(track);
            return all;
        }
    }

    private record Gauge(String notation, Glyphs glyphs, double cellAspect) {
        Shown at(Moment moment) {
            Renderer renderer = Renderer.of(glyphs, ColorDepth.TRUECOLOR).withCellAspect(cellAspect);
            Grid grid = Still.of(Figures.parse(notation + " text=none"), moment, renderer);
            Shown shown = new Shown(new HashSet<>(), new HashSet<>());
            for (int row = 0; row < grid.rows(); row++) {
                for (int column = 0; column < grid.columns(); column++) {
                    int bits = Characters.samplesOf(glyphs, grid.codePoint(column, row));
                    for (int i = 0; i < 2 * glyphs.down(); i++) {
                        int ink = (bits >> i & 1) == 1 ? grid.foreground(column, row) : grid.background(column, row);
                        if (ink != Ink.NONE) {
                            Point sample = new Point(2 * column + i % 2, glyphs.down() * row + (i >> 1));
                            (ink == DefaultColors.TRACK.ink() ? shown.track() : shown.value()).add(sample);
                        }
                    }
                }
            }
            return shown;
        }
    }

    @Provide
    Arbitrary<Gauge> gauges() {
        return Combinators.combine(
                        Arbitraries.of(
                                "ring",
                                "pie",
                                "arch",
                                "semicircle",
                                "square",
                                "ring cap=round",
                                "ring reverse start=77"),
                        Arbitraries.oneOf(
                                Arbitraries.integers().between(2, 4),
                                Arbitraries.integers().between(2, 16)),
                        Arbitraries.of(Glyphs.QUADRANT, Glyphs.SEXTANT, Glyphs.OCTANT),
                        Arbitraries.of(2.0, 1.8, 2.2))
                .as((name, rows, glyphs, aspect) -> new Gauge(name + " rows=" + rows, glyphs, aspect));
    }

    @Property(tries = 500, seed = "32")
    void theValueIsOnePieceAndLeavesNoHoleInTheTrack(
            @ForAll("gauges") Gauge gauge, @ForAll @IntRange(min = 1, max = 999) int permille) {
        Shown shown = gauge.at(Moment.of(permille / 1000.0));

        assertThat(shown.all()).containsAll(gauge.at(Moment.of(0)).track());
        assertThat(Pictures.blobs(shown.value())).as("pieces of the value").isOne();
        assertThat(Pictures.blobs(shown.track())).as("pieces of the track").isOne();
    }

    @Property(tries = 200, seed = "33")
    void theLoaderAlwaysShowsAndLeavesNoHole(@ForAll("gauges") Gauge gauge, @ForAll @IntRange(max = 2000) int millis) {
        Shown shown = gauge.at(Moment.of(Double.NaN).endless().at(millis / 1000.0));

        assertThat(shown.all()).containsAll(gauge.at(Moment.of(0)).track());
        assertThat(shown.value()).isNotEmpty();
    }

    @Property(tries = 100, seed = "34")
    void aCompleteGaugeShowsNoTrack(@ForAll("gauges") Gauge gauge) {
        assertThat(gauge.at(Moment.of(1)).track()).isEmpty();
    }

    @Property(tries = 40, seed = "35")
    void noDashShowsBesideACompleteValue(@ForAll("gauges") Gauge gauge) {
        Gauge dashed = new Gauge(gauge.notation() + " dashes=12", gauge.glyphs(), gauge.cellAspect());

        assertThat(dashed.at(Moment.of(1)).track()).isEmpty();
    }

    @Test
    void aGraphLeavesNoHoleInItsBaseLine() {
        Gauge graph = new Gauge("graph columns=10 samples=1,9", Glyphs.SEXTANT, 2);

        assertThat(graph.at(Moment.of(0.25)).all())
                .containsAll(graph.at(Moment.of(0)).track());
    }

    @Test
    void smallDotsShowOnEverySideInSextants() {
        assertThat(Pictures.blobs(new Gauge("dots count=4 radius=0.5", Glyphs.SEXTANT, 2)
                        .at(Moment.of(0))
                        .all()))
                .isEqualTo(4);
    }

    @Test
    void aBarKeepsItsPercentInWideCells() {
        Renderer renderer = Renderer.of(Glyphs.SEXTANT, ColorDepth.TRUECOLOR).withCellAspect(1.8);

        assertThat(Still.of(Figures.parse("bar"), Moment.of(0.62), renderer)
                        .text(0)
                        .strip())
                .isEqualTo("62%");
    }

    @Test
    void theDefaultRingInSextants() {
        assertThat(picture(Glyphs.SEXTANT)).isEqualTo("""
                   ...###
                 ...    ###
                ..        ##
                .          #
                .          #
                .          #
                ..        ##
                 .##    ###
                   ######
                """);
    }

    @Test
    void theDefaultRingInOctants() {
        assertThat(picture(Glyphs.OCTANT)).isEqualTo("""
                   ...###
                  ..    ##
                 ..      ##
                ..        ##
                .          #
                .          #
                .          #
                .          #
                ..        ##
                 .#      ##
                  ##    ##
                   ######
                """);
    }

    private static String picture(Glyphs glyphs) {
        Shown shown = new Gauge("ring", glyphs, 2).at(Moment.of(0.62));
        StringBuilder picture = new StringBuilder();
        for (int y = 0; y < 3 * glyphs.down(); y++) {
            StringBuilder row = new StringBuilder();
            for (int x = 0; x < 12; x++) {
                Point sample = new Point(x, y);
                row.append(shown.value().contains(sample) ? '#' : shown.track().contains(sample) ? '.' : ' ');
            }
            picture.append(row.toString().stripTrailing()).append('\n');
        }
        return picture.toString();
    }
}
