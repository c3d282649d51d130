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

    /** Returns a square round a point. */
    public static Box around(Point center, double radius) {
        return new Box(center.x() - radius, center.y() - radius, 2 * radius, 2 * radius);
    }

    /** Returns the shorter side. */
    public double size() {
        return Math.min(width, height);
    }

    /** Returns the edge as a closed outline, clockwise from the top left. */
    public Outline outline() {
        OutlineBuilder top = Outline.builder().moveTo(x, y).lineTo(x + width, y);
        return top.lineTo(x + width, y + height).lineTo(x, y + height).close().build();
    }

    /** Returns this box with every edge moved inwards, but never past the middle. */
    public Box inset(double distance) {
        double across = Math.min(distance, width / 2);
        double down = Math.min(distance, height / 2);
        return new Box(x + across, y + down, width - 2 * across, height - 2 * down);
    }
}
