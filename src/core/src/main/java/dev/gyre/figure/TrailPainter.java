package dev.gyre.figure;

import dev.gyre.canvas.FillRule;
import dev.gyre.canvas.raster.Raster;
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

/** Draws the marks of a {@link Trail} in one frame. */
final class TrailPainter {
    private static final double HUB = 0.45;

    private final Settings settings;
    private final Raster canvas;
    private final List<Point> points;
    private final Transform fit;
    private final double size;
    private final Trail.@Nullable Preset preset;

    /** {@code preset} is null unless it decides the mark. */
    TrailPainter(
            Settings settings,
            Raster canvas,
            List<Point> points,
            Box bounds,
            double thickness,
            Trail.@Nullable Preset preset) {
        this.settings = settings;
        this.canvas = canvas;
        this.points = points;
        this.preset = preset;
        boolean automatic =
                !settings.has(LoopingFigure.THICKNESS) && canvas.box().size() > 8;
        double factor = preset == Trail.Preset.ORBIT || preset == Trail.Preset.PENDULUM
                ? 1.6
                : preset == Trail.Preset.SPOKES ? 0.5 : 1;
        size = Math.max(canvas.grain(), automatic ? Math.rint(thickness * factor) : thickness);
        fit = Transform.fit(bounds, canvas.box().inset(size / 2));
    }

    void paint(int index, double place, double loop, Paint paint) {
        Point point = fit.apply(points.get(index));
        if (settings.has(Trail.OWN_MARK)) {
            settings.get(Trail.OWN_MARK).draw(canvas, point, place, loop);
        } else if (preset == Trail.Preset.SPOKES) {
            Point hub = canvas.box().center();
            line(new Point(hub.x() + (point.x() - hub.x()) * HUB, hub.y() + (point.y() - hub.y()) * HUB), point, paint);
        } else if (settings.get(Trail.MARK) == Trail.Shape.LINE) {
            Point before = fit.apply(points.get(Math.floorMod(index - 1, points.size())));
            Point after = fit.apply(points.get((index + 1) % points.size()));
            // Where the outline jumps, as from its end back to its start, no line is drawn.
            line(before.distanceTo(point) > 3 * after.distanceTo(point) + size ? point : before, point, paint);
        } else {
            double width = preset == Trail.Preset.ORBIT ? Math.max(canvas.grain(), size * (0.3 + 0.7 * place)) : size;
            Point center = onLattice(point, width);
            boolean round = settings.get(Trail.MARK) == Trail.Shape.CIRCLE && width > 2 * canvas.grain();
            canvas.fill(
                    round
                            ? Outline.circle(center, width / 2)
                            : Box.around(center, width / 2).outline(),
                    FillRule.NON_ZERO,
                    paint);
        }
    }

    private void line(Point from, Point to, Paint paint) {
        canvas.stroke(
                Outline.line(from.x(), from.y(), to.x(), to.y()),
                new Stroke(Math.max(size, 1.2 * canvas.grain()), Cap.ROUND, Join.ROUND),
                paint);
    }

    /** A mark whose edges lie between samples has the same dots wherever it stands. */
    private Point onLattice(Point point, double width) {
        double grain = canvas.grain();
        double half = grain * Math.rint(width / grain) / 2;
        return new Point(
                grain * Math.rint((point.x() - half) / grain) + half,
                grain * Math.rint((point.y() - half) / grain) + half);
    }
}
