package dev.gyre.geometry;

/** Turns elliptical arcs into cubic curves. */
final class ArcConverter {
    /** A cubic curve strays from an eighth of a circle by four millionths of the radius. */
    private static final double LONGEST_PIECE = Math.PI / 4;

    private ArcConverter() {}

    /** Appends SVG's end-point form of an arc, following the implementation notes of its specification. */
    static void append(OutlineBuilder to, Point radii, double rotation, boolean large, boolean clockwise, Point end) {
        Point start = new Point(to.penX(), to.penY());
        if (start.x() == end.x() && start.y() == end.y()) {
            return;
        }
        // In the space where the ellipse is a unit circle, the chord runs from -half to +half.
        Point half = Transform.rotate(-rotation)
                .then(Transform.scale(0.5 / radii.x(), 0.5 / radii.y()))
                .apply(new Point(end.x() - start.x(), end.y() - start.y()));
        double reach = Math.hypot(half.x(), half.y());
        if (!Double.isFinite(reach) || reach == 0) {
            to.lineTo(end.x(), end.y());
            return;
        }
        double growth = Math.max(1, reach);
        double halfChord = reach / growth;
        double side = (large == clockwise ? -1 : 1) * Math.sqrt(1 - halfChord * halfChord) / reach;
        double centerX = -half.y() * side;
        double centerY = half.x() * side;
        double shortWay = 2 * Math.asin(halfChord);
        double sweep = large ? 2 * Math.PI - shortWay : shortWay;
        Transform place = Transform.translate(centerX, centerY)
                .then(Transform.scale(radii.x() * growth, radii.y() * growth))
                .then(Transform.rotate(rotation))
                .then(Transform.translate((start.x() + end.x()) / 2, (start.y() + end.y()) / 2));
        double from = Math.atan2(-half.y() / growth - centerY, -half.x() / growth - centerX);
        append(to, place, from, clockwise ? sweep : -sweep, end);
    }

    /** Appends an arc of the unit circle mapped by {@code place}, in radians from the x axis, exactly to its end. */
    static void append(OutlineBuilder to, Transform place, double from, double sweep, Point end) {
        int pieces = Math.max(1, (int) Math.ceil(Math.abs(sweep) / LONGEST_PIECE - 1e-9));
        double step = sweep / pieces;
        double handle = 4.0 / 3 * Math.tan(step / 4);
        for (int i = 1; i <= pieces; i++) {
            double cos0 = Math.cos(from + (i - 1) * step);
            double sin0 = Math.sin(from + (i - 1) * step);
            double cos1 = Math.cos(from + i * step);
            double sin1 = Math.sin(from + i * step);
            Point first = place.apply(new Point(cos0 - handle * sin0, sin0 + handle * cos0));
            Point second = place.apply(new Point(cos1 + handle * sin1, sin1 - handle * cos1));
            Point last = i == pieces ? end : place.apply(new Point(cos1, sin1));
            to.cubicTo(first.x(), first.y(), second.x(), second.y(), last.x(), last.y());
            if (i > 1) {
                to.markAsMoreOfArc();
            }
        }
    }
}
