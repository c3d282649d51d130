package dev.gyre.figure;

import dev.gyre.canvas.FillRule;
import dev.gyre.canvas.raster.Mask;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Join;
import dev.gyre.geometry.Stroke;
import dev.gyre.geometry.Transform;
import dev.gyre.motion.Timeline;
import dev.gyre.paint.Color;
import dev.gyre.paint.Paint;
import dev.gyre.svg.Drawing;
import dev.gyre.syntax.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Paints a {@link Sketch} in one box, at any progress. */
final class SketchPainter {
    /** With the original paint, the outlines take this share of the progress, and the fills the rest. */
    private static final double TRACING = 0.75;

    private final Settings settings;
    private final Raster canvas;
    private final PlacedDrawing placed;
    /** Null if the drawing's view box fills the canvas. */
    private final @Nullable Mask view;

    private final double[] lengths;
    private final Map<Schedule, double[][]> spans = new HashMap<>();
    private @Nullable Mask whole;

    SketchPainter(Settings settings, Raster canvas) {
        this.settings = settings;
        this.canvas = canvas;
        Drawing drawing = settings.get(Sketch.FILE).drawing;
        Box place = drawing.viewBox()
                .outline()
                .transform(Transform.fit(drawing.viewBox(), canvas.box()))
                .flatten(1)
                .bounds();
        placed = new PlacedDrawing(drawing, canvas, place);
        Mask inside = canvas.newMask().fill(place.outline().flatten(1), FillRule.NON_ZERO);
        view = inside.isFull() ? null : inside;
        lengths =
                placed.shapes.stream().mapToDouble(shape -> shape.line.length()).toArray();
    }

    /** {@code ink} is the figure's paint. */
    void paint(Moment moment, double progress, Schedule schedule, Paint ink) {
        if (settings.has(Sketch.UNDERLAY) && !placed.shapes.isEmpty()) {
            canvas.paintBackdrop(
                    underlay(),
                    settings.paint(Sketch.UNDERLAY, moment).shader(placed.place, placed.shapes.get(0).line, progress));
        }
        boolean original = settings.get(Sketch.MODE) == Sketch.Mode.ORIGINAL;
        double total = settings.seconds(Sketch.DURATION);
        double time = total * (original ? Math.min(1, progress / TRACING) : progress);
        double filled = original ? Timeline.progress(TRACING, 1 - TRACING, progress) : 0;
        double stagger = settings.has(Sketch.STAGGER) ? settings.seconds(Sketch.STAGGER) : Double.NaN;
        double[][] times = spans.get(schedule);
        if (times == null) {
            times = schedule.spans(lengths, total, stagger, settings.get(Sketch.SEED));
            spans.put(schedule, times);
        }
        // Paints that follow the value get it here, since a shape knows nothing of progress.
        Paint valued = ink instanceof Color ? ink : (box, outline, fraction) -> ink.shader(box, outline, progress);
        for (int i = 0; i < times.length; i++) {
            PlacedShape shape = placed.shapes.get(i);
            if (filled > 0) {
                shape.paintFill(PlacedDrawing.faded(placed.recolor(shape.source.fill(), valued), filled), view);
            }
            trace(
                    shape,
                    time >= total ? 1 : Timeline.progress(times[i][0], times[i][1], time),
                    valued,
                    original,
                    filled);
        }
    }

    /** The line round a shape that has only a fill gives way as the fill comes. */
    private void trace(PlacedShape shape, double share, Paint ink, boolean original, double filled) {
        boolean stroked = !shape.source.stroke().equals(Color.NONE);
        Paint own = stroked ? shape.source.stroke() : shape.source.fill();
        Paint paint = original ? placed.recolor(own, ink) : PlacedDrawing.recolor(own, ink, true);
        double eased = settings.get(Sketch.EASING).apply(share);
        double length = shape.line.length() / shape.scale();
        double from = end(0, eased).shareOf(length);
        double to = end(1, eased).shareOf(length);
        double start = Numbers.clamp(Math.min(from, to), 0, 1);
        double stop = Numbers.clamp(Math.max(from, to), 0, 1);
        if (stroked && !settings.has(Sketch.THICKNESS)) {
            shape.paintStroke(paint, view, start, stop);
        } else if (stop > start && (stroked || filled < 1)) {
            double dots = shape.line.length();
            shape.paint(
                    canvas.scratch().stroke(shape.line, pen(shape, stroked), start * dots, stop * dots),
                    stroked ? paint : PlacedDrawing.faded(paint, 1 - filled),
                    view);
        }
    }

    /** One end, 0 or 1, of the part that shows. A range of one place starts at 0. */
    private Place end(int which, double eased) {
        List<Place> first = settings.get(Sketch.START_RANGE);
        List<Place> last = settings.get(Sketch.RANGE);
        Place from = which == 0 && first.size() == 1 ? Place.START : first.get(Math.min(which, first.size() - 1));
        return from.toward(
                which == 0 && last.size() == 1 ? Place.START : last.get(Math.min(which, last.size() - 1)), eased);
    }

    private Stroke pen(PlacedShape shape, boolean stroked) {
        double width = Math.max(
                canvas.grain(), settings.dots(Sketch.THICKNESS, canvas.box().size(), stroked ? shape.penWidth() : 0));
        Stroke own = shape.source.pen();
        return stroked
                ? new Stroke(width, own.cap(), own.join(), own.miterLimit())
                : new Stroke(width, Cap.ROUND, Join.ROUND);
    }

    /** Thin lines, so that the part that is drawn stands out without colour too. */
    private Mask underlay() {
        if (whole == null) {
            whole = canvas.newMask();
            for (PlacedShape shape : placed.shapes) {
                whole.stroke(shape.line, new Stroke(canvas.grain(), Cap.ROUND, Join.ROUND));
            }
            whole = view != null ? whole.intersect(view) : whole;
        }
        return whole;
    }
}
