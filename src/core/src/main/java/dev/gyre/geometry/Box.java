package dev.gyre.geometry;

/**
 * An upright rectangle.
 *
 * @param x its left edge
 * @param y its top edge
 * @param width its extent to the right
 * @param height its extent downwards
 */
public record Box(double x, double y, double width, double height) {
    /** Returns the middle. */
    public Point center() {
        return new Point(x + width / 2, y + height / 2);
    }

    /** Returns this box with every edge moved inwards, but never past the middle. */
    public Box inset(double distance) {
        double across = Math.min(distance, width / 2);
        double down = Math.min(distance, height / 2);
        return new Box(x + across, y + down, width - 2 * across, height - 2 * down);
    }
}
