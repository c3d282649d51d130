package dev.gyre.geometry;

/**
 * An affine map, as SVG's {@code matrix(a b c d e f)}: x' = ax + cy + e and y' = bx + dy + f.
 *
 * @param a how x follows x
 * @param b how y follows x
 * @param c how x follows y
 * @param d how y follows y
 * @param e the shift to the right
 * @param f the shift down
 */
public record Transform(double a, double b, double c, double d, double e, double f) {
    /** Returns a shift. */
    public static Transform translate(double x, double y) {
        return new Transform(1, 0, 0, 1, x, y);
    }

    /** Returns a scaling about the origin. A negative factor mirrors. */
    public static Transform scale(double x, double y) {
        return new Transform(x, 0, 0, y, 0, 0);
    }

    /** Returns a clockwise turn about the origin. */
    public static Transform rotate(double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return new Transform(cos, sin, -sin, cos, 0, 0);
    }

    /** Returns the map that centres {@code source} in {@code target}, as large as fits in its own proportions. */
    public static Transform fit(Box source, Box target) {
        double across = source.width() > 0 ? target.width() / source.width() : Double.POSITIVE_INFINITY;
        double down = source.height() > 0 ? target.height() / source.height() : Double.POSITIVE_INFINITY;
        double factor = Math.min(across, down);
        double scale = Double.isFinite(factor) ? factor : 1;
        Point from = source.center();
        Point to = target.center();
        return new Transform(scale, 0, 0, scale, to.x() - scale * from.x(), to.y() - scale * from.y());
    }

    /** Returns the map that applies this one and then {@code next}. */
    public Transform then(Transform next) {
        return new Transform(
                next.a * a + next.c * b,
                next.b * a + next.d * b,
                next.a * c + next.c * d,
                next.b * c + next.d * d,
                next.x(e, f),
                next.y(e, f));
    }

    /** Returns the map that undoes this one. If this one flattens the plane, its numbers are not finite. */
    public Transform inverse() {
        double det = a * d - b * c;
        return new Transform(d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det);
    }

    /** Returns the factor by which lengths grow, on average over all directions. */
    public double meanScale() {
        return Math.sqrt(Math.abs(a * d - b * c));
    }

    /** Maps a point. */
    public Point apply(Point point) {
        return new Point(x(point.x(), point.y()), y(point.x(), point.y()));
    }

    /** Returns the x of a mapped point. */
    public double x(double x, double y) {
        return a * x + c * y + e;
    }

    /** Returns the y of a mapped point. */
    public double y(double x, double y) {
        return b * x + d * y + f;
    }
}
