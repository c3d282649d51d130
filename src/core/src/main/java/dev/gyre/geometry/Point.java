package dev.gyre.geometry;

/**
 * A place in the plane.
 *
 * @param x the distance to the right
 * @param y the distance down
 */
public record Point(double x, double y) {
    /** Returns the point at a distance from this one, in a direction given clockwise from 12 o'clock. */
    public Point toward(double degrees, double distance) {
        double radians = Math.toRadians(degrees);
        return new Point(x + distance * Math.sin(radians), y - distance * Math.cos(radians));
    }

    /** Returns the straight distance to another point. */
    public double distanceTo(Point other) {
        return Math.hypot(other.x - x, other.y - y);
    }
}
