package dev.gyre.figure;

import dev.gyre.canvas.Canvas;
import dev.gyre.geometry.Point;

/** Something of your own that is drawn inside a gauge, in front of the chart or behind it. */
@FunctionalInterface
public interface Content {
    /**
     * Draws the content.
     *
     * @param center the middle of the free space, in dots
     * @param freeRadius how far the free space reaches from there
     */
    void draw(Canvas canvas, Moment moment, Point center, double freeRadius);
}
