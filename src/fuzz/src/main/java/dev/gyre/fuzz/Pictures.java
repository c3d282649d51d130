package dev.gyre.fuzz;

import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Moment;
import dev.gyre.figure.Status;
import dev.gyre.figure.model.Still;
import dev.gyre.paint.ColorDepth;

/** Draws what a parser has accepted, which must never fail. */
final class Pictures {
    private static final Renderer RENDERER = Renderer.of(Glyphs.BRAILLE, ColorDepth.TRUECOLOR);

    /** Instrumented code is slow, so a large picture would time out for its size alone. */
    private static final int MOST_ROWS = 12;

    private Pictures() {}

    static void draw(Figure figure) {
        Moment still = figure.momentOf(62, 30);
        Moment[] moments = {
            still,
            still.at(0.3),
            Moment.of(1).at(2).withStatus(Status.FAILED, 0.1),
            Moment.of(Double.NaN).at(0.7)
        };
        for (Moment moment : moments) {
            Still.of(figure, moment, RENDERER, Math.min(figure.rows(), MOST_ROWS));
            figure.describe(moment);
        }
    }
}
