package dev.gyre.figure.drawing;

import dev.gyre.canvas.raster.Mask;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Outline;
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
    /** Exact dashes take hundreds of pieces for each curve. */
    private static final int MOST_SEGMENTS_DASHED_EXACTLY = 500;

    final Shape source;

    /** The outline in dots. */
    final Polyline line;

    private final Raster canvas;
    private final PlacedDrawing drawing;
    private final Transform toDots;

    private @Nullable Polyline stroked;

    PlacedShape(Shape source, PlacedDrawing drawing) {
        this.source = source;
        this.drawing = drawing;
        canvas = drawing.canvas;
        toDots = source.transform().then(drawing.onto);
        line = source.geometry().transform(toDots).flatten(drawing.tolerance, drawing.segments);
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
        Polyline path = stroked != null ? stroked : traced();
        stroked = path;
        Stroke pen = source.pen();
        double width = canvas.surface().antialiased()
                ? pen.width()
                : Math.max(pen.width(), canvas.grain() / toDots.meanScale());
        Stroke visible = new Stroke(width, pen.cap(), pen.join(), pen.miterLimit());
        paint(canvas.scratch().stroke(path, visible, from * path.length(), to * path.length(), toDots), paint, clip);
    }

    private Polyline traced() {
        double ownTolerance = drawing.tolerance / toDots.meanScale();
        if (source.dashes().isEmpty() || drawing.segments <= MOST_SEGMENTS_DASHED_EXACTLY) {
            return source.strokedGeometry().flatten(ownTolerance, drawing.segments);
        }
        double[] pattern =
                source.dashes().stream().mapToDouble(Double::doubleValue).toArray();
        Outline rough =
                source.geometry().flatten(ownTolerance, drawing.segments).outline();
        return rough.dash(pattern, source.dashOffset()).flatten(ownTolerance);
    }

    /** Paints a mask, cut to the shape's clipping paths and one more. */
    void paint(Mask mask, Paint paint, @Nullable Mask clip) {
        for (List<Shape> area : source.clips()) {
            mask.intersect(drawing.clips.of(area));
        }
        canvas.paint(clip != null ? mask.intersect(clip) : mask, paint.shader(drawing.place, line, 1));
    }
}
