package dev.gyre.figure;

import dev.gyre.canvas.raster.Mask;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Stroke;
import dev.gyre.geometry.Transform;
import dev.gyre.paint.Color;
import dev.gyre.paint.Paint;
import dev.gyre.svg.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One shape of a drawing, flattened for a place on one canvas. */
final class PlacedShape {
    final Shape source;

    /** The outline in dots. */
    final Polyline line;

    private final Raster canvas;
    private final Box place;
    private final Transform onto;
    private final Transform toDots;
    private final double tolerance;
    private @Nullable Polyline stroked;

    /** {@code onto} maps the view box to {@code place}. */
    PlacedShape(Shape source, Raster canvas, Box place, Transform onto, double tolerance) {
        this.source = source;
        this.canvas = canvas;
        this.place = place;
        this.onto = onto;
        this.tolerance = tolerance;
        toDots = source.transform().then(onto);
        line = source.geometry().transform(toDots).flatten(tolerance);
    }

    /** Dots for each of the shape's own units. */
    double scale() {
        return toDots.meanScale();
    }

    /** The width of the shape's own line, in dots. */
    double penWidth() {
        return source.pen().width() * toDots.meanScale();
    }

    void paintFill(Paint paint, @Nullable Mask clip) {
        if (!source.fill().equals(Color.NONE)) {
            paint(canvas.scratch().fill(line, source.fillRule()), paint, clip);
        }
    }

    /** Paints the shape's own line between two shares of its length. One too thin to light a dot is widened. */
    void paintStroke(Paint paint, @Nullable Mask clip, double from, double to) {
        if (paint.equals(Color.NONE) || !(to > from)) {
            return;
        }
        Polyline path = stroked != null ? stroked : source.strokedGeometry().flatten(tolerance / toDots.meanScale());
        stroked = path;
        Stroke pen = source.pen();
        double width = canvas.surface().antialiased()
                ? pen.width()
                : Math.max(pen.width(), canvas.grain() / toDots.meanScale());
        Stroke visible = new Stroke(width, pen.cap(), pen.join(), pen.miterLimit());
        paint(canvas.scratch().stroke(path, visible, from * path.length(), to * path.length(), toDots), paint, clip);
    }

    /** Paints a mask, cut to the shape's clipping paths and one more. */
    void paint(Mask mask, Paint paint, @Nullable Mask clip) {
        for (List<Shape> area : source.clips()) {
            Mask inside = canvas.recall(area, Mask.class);
            if (inside == null) {
                inside = canvas.remember(area, canvas.newMask());
                for (Shape part : area) {
                    inside.fill(part.outline().transform(onto).flatten(tolerance), part.fillRule());
                }
            }
            mask.intersect(inside);
        }
        canvas.paint(clip != null ? mask.intersect(clip) : mask, paint.shader(place, line, 1));
    }
}
