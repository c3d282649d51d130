package dev.gyre.figure;

import static dev.gyre.figure.Pictures.dots;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.model.Still;
import dev.gyre.geometry.Point;
import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import dev.gyre.svg.Drawing;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which lines of a drawing are traced. */
class TracerTest {
    private static final String LOGOS = "src/test/resources/logos/";
    private static final String TRIANGLE = "<path d='M25 70L50 25L75 70Z' fill='#8c4'/>";

    @Test
    void aFaintWatermarkIsLeftOut() {
        assertThat(Pictures.braille(LOGOS + "faint-watermark.svg rows=6", 100)).isEqualTo("""

                     ⢠⡄
                    ⢠⠎⠱⡄
                   ⢠⠋  ⠘⡄
                   ⠉⠉⠉⠉⠉⠉

                """);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<circle cx='50' cy='50' r='45' opacity='.1'/>",
                "<circle cx='50' cy='50' r='45' fill='none' stroke='#fff' stroke-opacity='.15' stroke-width='8'/>",
                "<radialGradient id='g'><stop stop-opacity='.2'/><stop offset='1' stop-opacity='.12'/></radialGradient><circle cx='50' cy='50' r='45' fill='url(#g)'/>"
            })
    void soIsAnyOtherFaintShape(String faint) {
        assertThat(traced(faint + TRIANGLE, 8)).isEqualTo(traced(TRIANGLE, 8));
    }

    @Test
    void aDrawingThatIsFaintAsAWholeIsTraced() {
        assertThat(traced("<g opacity='.2'>" + TRIANGLE + "</g>", 8))
                .isNotBlank()
                .isEqualTo(traced(TRIANGLE, 8));
    }

    @Test
    void aHalfTransparentStrokeIsDimmerThanASolidOne() {
        Sketch lines = drawing(
                "<g stroke='#fff' stroke-width='12'><path d='M0 15H100'/><path d='M0 85H100' opacity='.4'/></g>");
        Renderer onBlack = Renderer.of(Glyphs.BRAILLE, ColorDepth.TRUECOLOR).withBackground(Color.parse("black"));
        Grid grid = Still.of(lines, Moment.of(1), onBlack);

        assertThat(List.of(0, 2)).map(row -> Pictures.colorAt(grid, 2, row)).containsExactly("#ffffff", "#666666");
    }

    @Test
    void nearlyEqualTilesHaveNoSeams() {
        assertThat(Pictures.braille(LOGOS + "near-equal-tiles.svg rows=6", 100)).isEqualTo("""
                ⡏⠉⠉⠉⠉⠉⠉⠉⠉⠉⠉⢹
                ⡇  ⢠⠤⠤⠤⠤⡄  ⢸
                ⡇  ⠈⠉⢱⡏⠉⠁  ⢸
                ⡇    ⢸⡇    ⢸
                ⡇    ⠸⠇    ⢸
                ⣇⣀⣀⣀⣀⣀⣀⣀⣀⣀⣀⣸
                """);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 7, 9, 13})
    void aSlightEdgeIsTracedOnlyWhereThereIsNoStrongOne(int rows) {
        String plain = "<path d='M0 0h100v100H0z' fill='#1a7a52'/>";
        String halves = "<path d='M0 0h81v100H0z' fill='#1a7a52'/><path d='M81 0h19v100H81z' fill='#1a9a52'/>";
        String mark = "<circle cx='40' cy='50' r='20' fill='#fff'/>";

        assertThat(traced(halves + mark, rows)).isEqualTo(traced(plain + mark, rows));
        assertThat(traced(halves, rows)).isNotEqualTo(traced(plain, rows));
    }

    @Test
    void aStrokeInTheColourOfTheFillsBesideItIsASeamButACrossingIsNot() {
        String card = "<path d='M0 0h100v100H0z' fill='#1a7a52'/>";
        String cross = "<path d='M20 50H80M50 20V80' stroke='#fff' stroke-width='5'/>";
        String seam = "<path d='M10 12H90' stroke='#1c8056' stroke-width='3'/>";

        assertThat(traced(card + seam + cross, 10)).isEqualTo(traced(card + cross, 10));
        assertThat(Pictures.blobs(dots(drawing(card + cross).rows(10), Moment.of(1), Glyphs.BRAILLE)
                        .keySet()))
                .isEqualTo(2);
    }

    @Test
    void aFillHidesTheThickStrokesBehindIt() {
        assertThat(Pictures.braille(LOGOS + "covered-thick-stroke.svg rows=8", 100))
                .isEqualTo("""
                   ⢀⣤⣴⣶⣶⣶⣶⣦⣤⡀
                 ⢀⣴⣿⣿⠿⢛⠟⠻⡛⠿⣿⣿⣦⡀
                ⢀⣿⣿⡟⣁⢜⣡⣤⣤⣌⡣⣈⢻⣿⣿⡀
                ⢸⣿⢿⠐⠁⣾⣿⣿⣿⣿⣷⠈⠢⣿⣿⡇
                ⢸⣿⣿⠢⡀⢿⣿⣿⣿⣿⡿⢀⠔⣿⣿⡇
                ⠈⣿⣿⣧⡈⢪⡙⠛⠛⢋⡕⢉⣼⣿⣿⠁
                 ⠈⠻⣿⣿⣶⣬⣦⣴⣥⣶⣿⣿⠟⠁
                   ⠈⠛⠻⠿⠿⠿⠿⠟⠛⠁
                """);
    }

    @Test
    void aStrokeWhoseMiddleIsCoveredShowsItsRim() {
        Sketch disc = drawing(
                "<circle cx='50' cy='50' r='30' stroke='red' stroke-width='36'/><circle cx='50' cy='50' r='36' fill='blue'/>");
        Map<Point, Color> dots = dots(disc.rows(10), Moment.of(1), Glyphs.BRAILLE);
        dots.values().removeIf(color -> color.red() < 200);

        assertThat(Pictures.extent(dots.keySet(), Pictures::radius)).containsExactly(14L, 20L);
    }

    @Test
    void aHairlineAtTheEdgeKeepsItsFourSides() {
        assertThat(Pictures.braille(LOGOS + "hairline-at-edge.svg rows=4", 100)).isEqualTo("""
                ⡞⠉⠉⠉⠉⠉⠉⡆
                ⡇ ⢠⠒⢢  ⡇
                ⡇ ⠈⠒⠊  ⡇
                ⠣⢤⣤⣤⣤⣤⡤⠇
                """);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5, 8, 12})
    void soDoesAFrameOnTheEdgeItself(int rows) {
        Sketch frame = drawing("<rect width='100' height='100' fill='none' stroke='red' stroke-width='.3'/>")
                .rows(rows);

        for (Sketch.Mode mode : Sketch.Mode.values()) {
            assertThat(dots(frame.paint(mode), Moment.of(1), Glyphs.BRAILLE)).hasSize(4 * (4 * rows - 1));
        }
    }

    @Test
    void theEdgeOfAClipIsTracedAndACoveredShapeIsNot() {
        String clipped =
                "<clipPath id='c'><path d='M0 0h50v100H0z'/></clipPath><circle cx='25' cy='50' r='9' fill='blue'/>"
                        + "<rect width='100' height='100' fill='red' clip-path='url(#c)'/>";

        assertThat(traced(clipped, 3)).isEqualTo("⡏⠉⢹\n⡇ ⢸\n⣇⣀⣸\n");
    }

    @Test
    void anOutlineOfMoreStepsThanThereAreIsTracedWhole() {
        String square = "M4 4H96V96H4Z";

        assertThat(traced("<path d='M4 4" + "H96V96H4V4".repeat(6000) + "Z' fill='red'/>", 3))
                .isEqualTo(traced("<path d='" + square + "' fill='none' stroke='red'/>", 3))
                .isEqualTo("⡏⠉⠉⠉⠉⢹\n⡇    ⢸\n⣇⣀⣀⣀⣀⣸\n");
    }

    private static String traced(String body, int rows) {
        return drawing(body).rows(rows).toText(Moment.of(1), Glyphs.BRAILLE);
    }

    private static Sketch drawing(String body) {
        return Figures.drawing(Drawing.parse("<svg viewBox='0 0 100 100'>" + body + "</svg>"));
    }
}
