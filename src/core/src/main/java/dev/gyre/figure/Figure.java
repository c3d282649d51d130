package dev.gyre.figure;

import dev.gyre.canvas.Canvas;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.model.Still;
import dev.gyre.motion.Easing;
import dev.gyre.motion.Tween;
import dev.gyre.paint.ColorDepth;
import dev.gyre.syntax.Times;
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
        return Raster.squareColumns(rows, dotAspect);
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

    /** Returns the time of one loop when the figure is played. */
    default Duration playTime() {
        return Duration.ofSeconds(2);
    }

    /** Returns how many loops are played, unless the player is told otherwise; {@link Long#MAX_VALUE} is for ever. */
    default long loops() {
        return 1;
    }

    /** Returns the moment that shows a share, 0..1, of a loop when the figure is played. By default that is its value. */
    default Moment played(long iteration, double share) {
        return Moment.of(share).at((iteration + share) * Times.seconds(playTime()), Double.POSITIVE_INFINITY);
    }

    /** Returns what plain and accessible output say in place of the picture, which by default is nothing. */
    default String describe(Moment moment) {
        return "";
    }

    /** Returns one moment as lines of text with no colour. {@code Display.stills()} gives colours and SVG. */
    default String toText(Moment moment, Glyphs glyphs) {
        return Still.of(this, moment, Renderer.of(glyphs, ColorDepth.NONE)).toString();
    }
}
