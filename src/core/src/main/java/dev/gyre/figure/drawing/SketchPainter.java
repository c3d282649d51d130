package dev.gyre.figure.drawing;

import dev.gyre.canvas.FillRule;
import dev.gyre.canvas.raster.Mask;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.figure.Moment;
import dev.gyre.figure.Place;
import dev.gyre.figure.Schedule;
import dev.gyre.figure.Sketch;
import dev.gyre.figure.property.Lengths;
import dev.gyre.figure.property.Settings;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Join;
import dev.gyre.geometry.Outline;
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

/** Paints a drawing in one box, at any progress. */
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
        Drawing drawing = settings.get(SketchModel.FILE).drawing;
        Outline fitted = drawing.viewBox().outline().transform(Transform.fit(drawing.viewBox(), canvas.box()));
        Box place = fitted.flatten(1).bounds();
        placed = new PlacedDrawing(drawing, canvas, place);
        Mask inside = canvas.newMask().fill(place.outline().flatten(1), FillRule.NON_ZERO);
        view = inside.isFull() ? null : inside;
        lengths =
                placed.shapes.stream().mapToDouble(shape -> shape.line.length()).toArray();
    }

    /** Paints one frame. {@code ink} is the figure's paint. */
    void paint(Moment moment, double progress, Schedule schedule, Paint ink) {
        if (settings.has(SketchModel.UNDERLAY) && !placed.shapes.isEmpty()) {
            Paint paint = settings.paint(SketchModel.UNDERLAY, moment);
            canvas.paintBackdrop(underlay(), paint.shader(placed.place, placed.shapes.get(0).line, progress));
        }
        boolean original = settings.get(SketchModel.MODE) == Sketch.Mode.ORIGINAL;
        double total = settings.seconds(SketchModel.DURATION);
        double time = total * (original ? Math.min(1, progress / TRACING) : progress);
        double filled = original ? Timeline.progress(TRACING, 1 - TRACING, progress) : 0;
        double stagger = settings.has(SketchModel.STAGGER) ? settings.seconds(SketchModel.STAGGER) : Double.NaN;
        double[][] times = spans.get(schedule);
        if (times == null) {
            times = Scheduler.spans(schedule, lengths, total, stagger, settings.get(SketchModel.SEED));
            spans.put(schedule, times);
        }
        // Paints that follow the value get it here, since a shape knows nothing of progress.
        Paint valued = ink instanceof Color ? ink : (box, outline, fraction) -> ink.shader(box, outline, progress);
        for (int i = 0; i < times.length; i++) {
            PlacedShape shape = placed.shapes.get(i);
            if (filled > 0) {
                shape.paintFill(PlacedDrawing.faded(placed.recolor(shape.source.fill(), valued), filled), view);
            }
            double share = time >= total ? 1 : Timeline.progress(times[i][0], times[i][1], time);
            trace(shape, share, valued, original, filled);
        }
    }

    /** Traces one shape. The outline of a shape that has only a fill fades out as the fill fades in. */
    private void trace(PlacedShape shape, double share, Paint ink, boolean original, double filled) {
        boolean stroked = !shape.source.stroke().equals(Color.NONE);
        Paint own = stroked ? shape.source.stroke() : shape.source.fill();
        Paint paint = original ? placed.recolor(own, ink) : PlacedDrawing.recolor(own, ink, true);
        double eased = settings.get(SketchModel.EASING).apply(share);
        double length = shape.line.length() / shape.scale();
        List<Place> first = settings.get(SketchModel.START_RANGE);
        List<Place> last = settings.get(SketchModel.RANGE);
        double from = Lengths.between(Lengths.start(first), Lengths.start(last), eased)
                .shareOf(length);
        double to = Lengths.between(first.get(first.size() - 1), last.get(last.size() - 1), eased)
                .shareOf(length);
        double start = Numbers.clamp(Math.min(from, to), 0, 1);
        double stop = Numbers.clamp(Math.max(from, to), 0, 1);
        if (stroked && !settings.has(SketchModel.THICKNESS)) {
            shape.paintStroke(paint, view, start, stop);
        } else if (stop > start && (stroked || filled < 1)) {
            double dots = shape.line.length();
            Mask traced = canvas.scratch().stroke(shape.line, pen(shape, stroked), start * dots, stop * dots);
            shape.paint(traced, stroked ? paint : PlacedDrawing.faded(paint, 1 - filled), view);
        }
    }

    private Stroke pen(PlacedShape shape, boolean stroked) {
        double width = Math.max(
                canvas.grain(),
                settings.dots(SketchModel.THICKNESS, canvas.box().size(), stroked ? shape.penWidth() : 0));
        Stroke own = shape.source.pen();
        return stroked
                ? new Stroke(width, own.cap(), own.join(), own.miterLimit())
                : new Stroke(width, Cap.ROUND, Join.ROUND);
    }

    /** Returns the outlines as thin lines, so that the finished part stands out even without colour. */
    private Mask underlay() {
        if (whole == null) {
            whole = canvas.newMask();
            for (PlacedShape shape : placed.shapes) {
                whole.stroke(shape.line, new Stroke(canvas.grain(), Cap.ROUND, Join.ROUND));
            }
            if (view != null) {
                whole.intersect(view);
            }
        }
        return whole;
    }
}
