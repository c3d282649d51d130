package dev.gyre.figure;

import dev.gyre.canvas.raster.Mask;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Join;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.OutlineBuilder;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Stroke;
import dev.gyre.geometry.Transform;
import dev.gyre.paint.Color;
import dev.gyre.paint.ColorDepth;
import dev.gyre.paint.Paint;
import java.util.Arrays;
import java.util.List;

/** The lines that the stretches of {@link Arcs} run on, worked out for one box. */
final class ArcLayout {
    private final Settings settings;
    private final Raster canvas;
    private final boolean eight;
    private final double thickness;
    private final double radius;
    private final double spread;
    private final Polyline[] lines;
    private final Mask hollow;

    ArcLayout(Settings settings, Raster canvas, boolean eight, double thickness) {
        this.settings = settings;
        this.canvas = canvas;
        this.eight = eight;
        this.thickness = thickness;
        lines = new Polyline[settings.get(Arcs.COUNT)];
        Box box = canvas.box();
        double fitting = Double.POSITIVE_INFINITY;
        for (int i = 0; i < lines.length; i++) {
            double reach = Math.max(
                    shift(i) + width(i) / 2, thickness / 2 + (settings.has(Arcs.OUTER_BORDER) ? canvas.grain() : 0));
            double across = !eight
                    ? box.width() / 2 - reach
                    : settings.has(Arcs.SPREAD)
                            ? box.width() / 2 - reach - settings.dots(Arcs.SPREAD, box.size(), 0)
                            : (box.width() / 2 - reach) / 3;
            fitting = Math.min(fitting, Math.min(box.height() / 2 - reach, across) / Math.max(1, scale(i)));
        }
        radius = Math.max(0.5, settings.dots(Arcs.RADIUS, box.size(), fitting));
        spread = settings.dots(Arcs.SPREAD, box.size(), 2 * radius);
        Arrays.setAll(lines, i -> line(radius * scale(i) + shift(i)));
        hollow = canvas.newMask();
    }

    void paintTrack(Moment moment) {
        // Without colour, a band as wide as the stretches would hide them.
        boolean thin = canvas.surface().depth() == ColorDepth.NONE;
        double edge = (thickness + canvas.grain()) / 2;
        paintLine(Arcs.TRACK, 0, thin ? canvas.grain() : thickness, moment);
        if (!thin && !settings.has(Arcs.TRACK) && canvas.box().size() > 4) {
            canvas.paintBackdrop(
                    canvas.scratch().stroke(lines[0], new Stroke(canvas.grain(), Cap.BUTT, Join.ROUND)),
                    Color.ANSI_GREY);
        }
        paintLine(Arcs.INNER_BORDER, -edge, canvas.grain(), moment);
        paintLine(Arcs.OUTER_BORDER, edge, canvas.grain(), moment);
    }

    /** Takes the tail's place and the length, both in rounds. */
    void paintStretch(int i, double tail, double share, Paint paint) {
        double width = width(i);
        if (width <= 0) {
            return;
        }
        Polyline line = lines[i];
        double from = (tail - Math.floor(tail)) * line.length();
        double length = Math.min(1, share) * line.length();
        double grain = canvas.grain();
        Mask mask = stretch(canvas.scratch(), line, Math.max(width, 1.2 * grain), from, length, 0);
        if (settings.get(Arcs.STYLE) == Arcs.Style.STROKE && width > 2 * grain) {
            mask.subtract(stretch(hollow.clear(), line, width - 2 * grain, from, length, grain));
        }
        canvas.paint(mask, paint.shader(canvas.box(), line, 1));
    }

    /** {@code inset} shortens the ends that have no cap to shrink with the width. */
    private Mask stretch(Mask mask, Polyline line, double width, double from, double length, double inset) {
        Cap tailCap = settings.getOr(Arcs.TAIL_CAP, settings.get(Arcs.CAP));
        Cap leadCap = settings.getOr(Arcs.LEAD_CAP, settings.get(Arcs.CAP));
        double start = from + (tailCap == Cap.BUTT ? inset : 0);
        double end = from + length - (leadCap == Cap.BUTT ? inset : 0);
        double lap = start >= line.length() ? line.length() : 0;
        mask.stroke(line, new Stroke(width, Cap.BUTT, Join.ROUND), start - lap, end - lap);
        mask.stroke(line, new Stroke(width, tailCap, Join.ROUND), from, from);
        double head = (from + length) % line.length();
        return mask.stroke(line, new Stroke(width, leadCap, Join.ROUND), head, head);
    }

    private void paintLine(Property<Paint> property, double outward, double width, Moment moment) {
        if (settings.has(property)) {
            Polyline line =
                    outward == 0 ? lines[0] : eight ? lines[0].offset(outward).flatten(1) : line(radius + outward);
            canvas.paintBackdrop(
                    canvas.scratch().stroke(line, new Stroke(width, Cap.BUTT, Join.ROUND)),
                    settings.paint(property, moment, Color.NONE).shader(canvas.box(), line, 1));
        }
    }

    private double width(int i) {
        return thickness * (1 - i * settings.get(Arcs.THICKNESS_STEP));
    }

    private double scale(int i) {
        return 1 - i * settings.get(Arcs.RADIUS_STEP);
    }

    /** How far a stretch moves out to keep its anchored edge in line with the first's. */
    private double shift(int i) {
        Arcs.Anchor anchor = settings.get(Arcs.ANCHOR);
        return anchor == Arcs.Anchor.CENTER ? 0 : (anchor == Arcs.Anchor.OUTER ? 1 : -1) * (thickness - width(i)) / 2;
    }

    /** A circle; or from the middle, clockwise round the right circle, and the other way round the left. */
    private Polyline line(double wanted) {
        double r = Math.max(0.25, wanted);
        Point center = canvas.box().center();
        if (!eight) {
            return Outline.circle(center, r).flatten(Raster.TOLERANCE);
        }
        double apart = Math.max(spread, r);
        double lean = Math.toDegrees(Math.asin(r / apart));
        Outline right =
                Outline.arc(new Point(center.x() + apart, center.y()), r, -lean, Math.min(359.9, 180 + 2 * lean));
        Outline left = right.transform(new Transform(-1, 0, 0, 1, 2 * center.x(), 0));
        OutlineBuilder eightShape = Outline.builder().moveTo(center.x(), center.y());
        for (Outline loop : List.of(right, left)) {
            Point start = loop.pointAt(0);
            eightShape.lineTo(start.x(), start.y()).append(loop);
        }
        return eightShape.close().build().flatten(Raster.TOLERANCE);
    }
}
