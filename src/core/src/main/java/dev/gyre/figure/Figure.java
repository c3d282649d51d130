package dev.gyre.figure;

import dev.gyre.canvas.Canvas;
import dev.gyre.canvas.Surface;
import dev.gyre.cell.Grid;
import dev.gyre.cell.Renderer;
import dev.gyre.motion.Easing;
import dev.gyre.motion.Times;
import dev.gyre.motion.Tween;
import java.time.Duration;

/**
 * A picture of progress. A figure is immutable, and its picture depends on the canvas and the moment alone. To make
 * your own, implement {@link #draw}; {@link Figures} has the built-in ones.
 */
@FunctionalInterface
public interface Figure {
    /** Draws the picture of a moment on an empty canvas, filling its box. */
    void draw(Canvas canvas, Moment moment);

    /** Returns the height that the figure asks for, in cells. */
    default int rows() {
        return 3;
    }

    /**
     * Returns the width, in cells, that suits a height.
     *
     * @param dotAspect the height of a dot over its width
     */
    default int columns(int rows, double dotAspect) {
        return Canvas.squareColumns(rows, dotAspect);
    }

    /** Tells whether time alone changes the picture now. While it does not, a display can sleep. */
    default boolean isMoving(Moment moment) {
        return !moment.status().hasEnded();
    }

    /** Returns a tween, resting at a fraction, by which a display glides to each new fraction. */
    default Tween glide(double fraction) {
        return Tween.resting(fraction, 0.4, Easing.parse("easeOut"));
    }

    /**
     * Returns the still for a value on the figure's own scale, which is 0 to 100 unless it says otherwise.
     *
     * @param further values for the figures inside this one
     */
    default Moment momentOf(double value, double... further) {
        return Moment.of(value / 100);
    }

    /** Returns the time of one turn when the figure is played. */
    default Duration playTime() {
        return Duration.ofSeconds(2);
    }

    /** Returns how many turns are played, unless the player is told otherwise; {@link Long#MAX_VALUE} is for ever. */
    default long loops() {
        return 1;
    }

    /** Returns the moment that shows a share, 0..1, of a turn when the figure is played. By default that is its value. */
    default Moment played(long iteration, double share) {
        return Moment.of(share).at((iteration + share) * Times.seconds(playTime()), Double.POSITIVE_INFINITY);
    }

    /** Returns what plain and accessible output say in place of the picture, which by default is nothing. */
    default String describe(Moment moment) {
        return "";
    }

    /** Returns the cells of one moment at the figure's own height. */
    default Grid render(Moment moment, Renderer renderer) {
        return render(moment, renderer, rows());
    }

    /** Returns the cells of one moment at a given height. */
    default Grid render(Moment moment, Renderer renderer, int rows) {
        Surface surface = renderer.surface();
        Canvas canvas = new Canvas(surface, columns(rows, surface.dotAspect()), rows);
        draw(canvas, moment);
        Grid grid = new Grid(canvas.columns(), rows);
        renderer.draw(canvas, grid, 0, 0);
        return grid;
    }
}
