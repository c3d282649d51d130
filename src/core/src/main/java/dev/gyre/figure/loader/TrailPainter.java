package dev.gyre.figure.loader;

import dev.gyre.canvas.FillRule;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.figure.Trail.Preset;
import dev.gyre.figure.Trail.Shape;
import dev.gyre.figure.property.Settings;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Join;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Stroke;
import dev.gyre.geometry.Transform;
import dev.gyre.paint.Paint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws the marks of a trail in one frame. */
final class TrailPainter {
    private static final double HUB = 0.45;

    private final Settings settings;
    private final Raster canvas;
    private final List<Point> points;
    private final Transform fit;
    private final double size;
    /** Null unless a preset decides what the marks look like. */
    private final @Nullable Preset preset;

    TrailPainter(TrailModel trail, Raster canvas) {
        settings = trail.settings;
        this.canvas = canvas;
        points = trail.points;
        preset = trail.presetDecidesMark ? settings.get(TrailModel.PRESET) : null;
        double thickness = trail.thickness(canvas);
        boolean automatic =
                !settings.has(LoopingModel.THICKNESS) && canvas.box().size() > 8;
        double factor = preset == Preset.ORBIT || preset == Preset.PENDULUM ? 1.6 : preset == Preset.SPOKES ? 0.5 : 1;
        size = Math.max(canvas.grain(), automatic ? Math.rint(thickness * factor) : thickness);
        fit = Transform.fit(trail.bounds, canvas.box().inset(size / 2));
    }

    void paint(int index, double place, double loop, Paint paint) {
        Point point = fit.apply(points.get(index));
        if (settings.has(TrailModel.OWN_MARK)) {
            settings.get(TrailModel.OWN_MARK).draw(canvas, point, place, loop);
        } else if (preset == Preset.SPOKES) {
            Point hub = canvas.box().center();
            line(new Point(hub.x() + (point.x() - hub.x()) * HUB, hub.y() + (point.y() - hub.y()) * HUB), point, paint);
        } else if (settings.get(TrailModel.MARK) == Shape.LINE) {
            Point before = fit.apply(points.get(Math.floorMod(index - 1, points.size())));
            Point after = fit.apply(points.get((index + 1) % points.size()));
            // Where the outline jumps, as from its end back to its start, no line is drawn.
            line(before.distanceTo(point) > 3 * after.distanceTo(point) + size ? point : before, point, paint);
        } else {
            double width = preset == Preset.ORBIT ? Math.max(canvas.grain(), size * (0.3 + 0.7 * place)) : size;
            Point center = snapToSamples(point, width);
            boolean round = settings.get(TrailModel.MARK) == Shape.CIRCLE && width > 2 * canvas.grain();
            Outline square = Box.around(center, width / 2).outline();
            canvas.fill(round ? Outline.circle(center, width / 2) : square, FillRule.NON_ZERO, paint);
        }
    }

    private void line(Point from, Point to, Paint paint) {
        Stroke pen = new Stroke(Math.max(size, 1.2 * canvas.grain()), Cap.ROUND, Join.ROUND);
        canvas.stroke(Outline.line(from.x(), from.y(), to.x(), to.y()), pen, paint);
    }

    /** Moves a mark so that its edges lie between samples, which gives it the same dots everywhere. */
    private Point snapToSamples(Point point, double width) {
        double grain = canvas.grain();
        double half = grain * Math.rint(width / grain) / 2;
        return new Point(
                grain * Math.rint((point.x() - half) / grain) + half,
                grain * Math.rint((point.y() - half) / grain) + half);
    }
}
