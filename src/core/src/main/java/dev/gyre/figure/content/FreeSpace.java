package dev.gyre.figure.content;

import dev.gyre.geometry.Point;

/**
 * The free space in a figure, where its contents go.
 *
 * @param center its middle
 * @param halfWidth how far it reaches to each side, in dots
 * @param radius the largest circle that fits, in dots
 * @param base the line that text sits on, or NaN if text is centred
 */
public record FreeSpace(Point center, double halfWidth, double radius, double base) {
    /** Returns a circular space, in which text is centred. */
    public static FreeSpace round(Point center, double radius) {
        return new FreeSpace(center, Math.max(0, radius), Math.max(0, radius), Double.NaN);
    }
}
