package dev.gyre.figure;

import dev.gyre.canvas.raster.Mask;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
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
    private final Box place;
    private final ClipMasks clips;
    private final Transform toDots;
    private final double tolerance;
    private final int segmentsInAll;
    private @Nullable Polyline stroked;

    /** {@code onto} maps the view box to {@code place}. */
    PlacedShape(
            Shape source,
            Raster canvas,
            Box place,
            Transform onto,
            double tolerance,
            int segmentsInAll,
            ClipMasks clips) {
        this.source = source;
        this.canvas = canvas;
        this.place = place;
        this.clips = clips;
        this.segmentsInAll = segmentsInAll;
        this.tolerance = tolerance;
        toDots = source.transform().then(onto);
        line = source.geometry().transform(toDots).flatten(tolerance, segmentsInAll);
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
        double ownTolerance = tolerance / toDots.meanScale();
        if (source.dashes().isEmpty() || segmentsInAll <= MOST_SEGMENTS_DASHED_EXACTLY) {
            return source.strokedGeometry().flatten(ownTolerance, segmentsInAll);
        }
        double[] pattern =
                source.dashes().stream().mapToDouble(Double::doubleValue).toArray();
        Outline rough = source.geometry().flatten(ownTolerance, segmentsInAll).outline();
        return rough.dash(pattern, source.dashOffset()).flatten(ownTolerance);
    }

    /** Paints a mask, cut to the shape's clipping paths and one more. */
    void paint(Mask mask, Paint paint, @Nullable Mask clip) {
        for (List<Shape> area : source.clips()) {
            mask.intersect(clips.of(area));
        }
        canvas.paint(clip != null ? mask.intersect(clip) : mask, paint.shader(place, line, 1));
    }
}
