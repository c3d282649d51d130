package dev.gyre.cell.grid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.canvas.FillRule;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.cell.Glyphs;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Figures;
import dev.gyre.figure.Moment;
import dev.gyre.figure.model.Still;
import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import dev.gyre.paint.Ink;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GlyphsTest {
    @ParameterizedTest
    @EnumSource
    void everyPatternHasACharacterOfItsOwn(Glyphs glyphs) {
        for (int bits = 0; bits < 1 << glyphs.across() * glyphs.down(); bits++) {
            assertThat(Characters.samplesOf(glyphs, Characters.of(glyphs, bits, false)))
                    .isEqualTo(bits);
        }
    }

    /** Unicode names a sextant or an octant by its lit samples. The JDK knows octants from release 24 on. */
    @ParameterizedTest
    @CsvSource({"SEXTANT, 60", "OCTANT, 230"})
    void blocksMatchTheirUnicodeNames(Glyphs glyphs, int count) {
        org.junit.jupiter.api.Assumptions.assumeTrue(
                Character.isDefined(Characters.of(glyphs, 6, false)), "this JDK's Unicode is too old");
        int named = 0;
        for (int bits = 0; bits < 1 << glyphs.across() * glyphs.down(); bits++) {
            String name = Character.getName(Characters.of(glyphs, bits, false));
            if (name.startsWith("BLOCK " + glyphs + "-")) {
                assertThat(name.substring(name.indexOf('-') + 1)
                                .chars()
                                .map(digit -> 1 << digit - '1')
                                .sum())
                        .isEqualTo(bits);
                named++;
            }
        }
        assertThat(named).isEqualTo(count);
    }

    @ParameterizedTest
    @CsvSource({"4, 1CD00", "6, 1CD01", "254, 1CDE5", "192, 2582", "90, 259E"})
    void octantsSkipTheShapesThatUnicodeHasElsewhere(int bits, String codePoint) {
        assertThat(Characters.of(Glyphs.OCTANT, bits, false)).isEqualTo(Integer.parseInt(codePoint, 16));
    }

    @ParameterizedTest
    @EnumSource(names = {"QUADRANT", "SEXTANT", "OCTANT"})
    void aFullCellTakesItsTwoMostDifferentColours(Glyphs glyphs) {
        Renderer renderer = Renderer.of(glyphs, ColorDepth.TRUECOLOR);
        Raster canvas = new Raster(renderer.surface(), 1, 1);
        canvas.paint(
                canvas.scratch().fill(canvas.box().outline().flatten(1), FillRule.NON_ZERO),
                (x, y) -> Ink.rgb(x > 1 ? 0xff : y < 1.1 ? 0xff0000 : 0xfd0000));
        Grid grid = new Grid(1, 1);
        renderer.draw(canvas, grid, 0, 0);

        assertThat(grid).hasToString("▌\n");
        assertThat(Color.of(grid.foreground(0, 0)).red()).isBetween(0xfd, 0xff);
        assertThat(grid.background(0, 0)).isEqualTo(Ink.rgb(0xff));
    }

    @ParameterizedTest
    @EnumSource
    void cellsAwayFromTheLeadingEdgeDoNotFlicker(Glyphs glyphs) {
        Figure ring = Figures.parse("ring rows=8 text=none color=along(red, blue) fill=green");
        Renderer renderer = Renderer.of(glyphs, ColorDepth.TRUECOLOR).withBackground(Color.parse("black"));
        Grid first = Still.of(ring, Moment.of(0.6), renderer);
        for (int percent = 61; percent < 95; percent++) {
            Grid later = Still.of(ring, Moment.of(percent / 100.0), renderer);
            assertThat(IntStream.range(0, 8)).allMatch(row -> later.mismatch(first, row, 8) < 0);
        }
    }
}
