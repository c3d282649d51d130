package dev.gyre.figure.drawing;

import dev.gyre.geometry.Box;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Transform;
import dev.gyre.svg.Shape;
import java.util.function.ToDoubleFunction;

/** Keeps a thin stroke that runs along the edge of the page. Cut by that edge, it would be too narrow to light a dot. */
final class Hairlines {
    private static final int MOST_STEPS = 400;

    private final Polyline line;
    private final double step;

    /** How far inside the page the middle of the stroke must lie, and how far outside it may lie and still show. */
    private final double margin;

    private final double overhang;

    private Hairlines(Polyline line, double thinnest, double margin, double overhang) {
        this.line = line;
        this.margin = margin;
        this.overhang = overhang;
        step = Math.max(2 * thinnest, line.length() / MOST_STEPS);
    }

    /** Returns the map for a shape's stroke, which moves such a side inwards by a fraction of {@code thinnest}. */
    static Transform keptInside(Shape shape, Transform map, Box page, double thinnest, Scene scene) {
        double own = shape.pen().width() * map.meanScale();
        double margin = thinnest - Math.max(own, thinnest) / 2;
        if (margin <= 0 || scene.isComplex()) {
            return map;
        }
        Polyline line = shape.geometry().transform(map).flatten(thinnest / 10, scene.segments);
        Hairlines sides = new Hairlines(line, thinnest, margin, own / 2);
        double left = sides.shift(point -> point.x() - page.x());
        double right = sides.shift(point -> page.x() + page.width() - point.x());
        double top = sides.shift(point -> point.y() - page.y());
        double bottom = sides.shift(point -> page.y() + page.height() - point.y());
        if (left + right + top + bottom == 0) {
            return map;
        }
        Box bounds = line.bounds();
        // A shape that is too narrow to be squeezed is moved as a whole.
        double across = bounds.width() > 4 * thinnest ? 1 - (left + right) / bounds.width() : 1;
        double down = bounds.height() > 4 * thinnest ? 1 - (top + bottom) / bounds.height() : 1;
        double x = bounds.center().x() + (left - right) / (across < 1 ? 2 : 1);
        double y = bounds.center().y() + (top - bottom) / (down < 1 ? 2 : 1);
        return map.then(Transform.translate(
                        -bounds.center().x(), -bounds.center().y()))
                .then(new Transform(across, 0, 0, down, x, y));
    }

    /** Returns how far the line must move from one edge, given each point's distance inside that edge. A mere end stays. */
    private double shift(ToDoubleFunction<Point> depth) {
        double shift = 0;
        Point previous = null;
        for (int i = 0; i <= MOST_STEPS && i * step <= line.length(); i++) {
            Point point = line.pointAt(i * step);
            double own = depth.applyAsDouble(point);
            boolean atEdge = own >= -overhang && own < margin;
            if (atEdge && previous != null && Math.abs(previous.distanceTo(point) - step) < 0.1 * step) {
                shift = Math.max(shift, margin - own);
            }
            previous = atEdge ? point : null;
        }
        return shift;
    }
}
