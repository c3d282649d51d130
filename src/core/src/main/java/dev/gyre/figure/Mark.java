package dev.gyre.figure;

import dev.gyre.canvas.Canvas;
import dev.gyre.geometry.Point;

/** What a {@link Trail} draws at each of its points. The canvas's opacity is already that of the mark. */
@FunctionalInterface
public interface Mark {
    /**
     * Draws one mark.
     *
     * @param point where it stands, in dots
     * @param place its place in the trail: 1 at the head, and towards 0 at the tail
     * @param loop how far the loop is, 0..1
     */
    void draw(Canvas canvas, Point point, double place, double loop);
}
