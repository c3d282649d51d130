package dev.gyre.figure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.model.Still;
import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A canvas remembers shapes from frame to frame, and that must never show. */
class ReusedCanvasTest {
    private static final List<String> NOTATIONS = List.of(
            "ring",
            "ring cap=round dot=5 spin=2s",
            "pie color=traffic",
            "bar",
            "square fill=navy",
            "arch dashes=9 inner=(arch)",
            "ring panel=gray icon=check mask=cut",
            "path d='M0 0 C9 9 0 9 9 0 Z'",
            "dots",
            "arc arcs=3",
            "infinity",
            "trail preset=rainbow");

    @ParameterizedTest
    @EnumSource
    void showsWhatAFreshOneShows(Glyphs glyphs) {
        Random random = new Random(glyphs.ordinal());
        Renderer renderer = Renderer.of(glyphs, ColorDepth.TRUECOLOR).withBackground(Color.parse("black"));
        Raster reused = new Raster(renderer.surface(), 36, 12);
        Grid shown = new Grid(36, 12);
        for (String notation : NOTATIONS) {
            Figure figure = Figures.parse(notation + " columns=36 rows=12");
            double fraction = random.nextDouble();
            for (int frame = 0; frame < 25; frame++) {
                fraction = Math.abs(fraction + random.nextGaussian() / 20) % 1;
                Moment moment =
                        Moment.of(frame % 9 == 8 ? Double.NaN : fraction).at(frame / 10.0);
                reused.clear();
                figure.draw(reused, moment);
                shown.clear();
                renderer.draw(reused, shown, 0, 0);
                Grid fresh = Still.of(figure, moment, renderer);

                assertThat(IntStream.range(0, 12))
                        .as("%s, frame %d%n%s%s", notation, frame, shown, fresh)
                        .allMatch(row -> shown.mismatch(fresh, row, 0) < 0);
            }
        }
    }
}
