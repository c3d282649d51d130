package dev.gyre.figure.loader;

import dev.gyre.canvas.raster.Mask;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.figure.Arcs.Anchor;
import dev.gyre.figure.Arcs.Style;
import dev.gyre.figure.Moment;
import dev.gyre.figure.model.DefaultColors;
import dev.gyre.figure.property.Key;
import dev.gyre.figure.property.Settings;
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

/** Draws the arcs of {@link ArcsModel} and their track. It holds the lines that they run on, worked out for one box. */
final class ArcsPainter {
    private final Settings settings;
    private final Raster canvas;
    private final boolean figureOfEight;
    private final double thickness;
    private final double radius;
    private final double spread;
    private final Polyline[] lines;
    private final Mask hollow;

    ArcsPainter(Settings settings, Raster canvas, boolean figureOfEight, double thickness) {
        this.settings = settings;
        this.canvas = canvas;
        this.figureOfEight = figureOfEight;
        this.thickness = thickness;
        lines = new Polyline[settings.get(ArcsModel.COUNT)];
        Box box = canvas.box();
        double fitting = Double.POSITIVE_INFINITY;
        for (int i = 0; i < lines.length; i++) {
            double reach = Math.max(
                    shift(i) + width(i) / 2,
                    thickness / 2 + (settings.has(ArcsModel.OUTER_BORDER) ? canvas.grain() : 0));
            double free = box.width() / 2 - reach;
            double beside =
                    settings.has(ArcsModel.SPREAD) ? free - settings.dots(ArcsModel.SPREAD, box.size(), 0) : free / 3;
            double across = figureOfEight ? beside : free;
            fitting = Math.min(fitting, Math.min(box.height() / 2 - reach, across) / Math.max(1, scale(i)));
        }
        radius = Math.max(0.5, settings.dots(ArcsModel.RADIUS, box.size(), fitting));
        spread = settings.dots(ArcsModel.SPREAD, box.size(), 2 * radius);
        Arrays.setAll(lines, i -> line(radius * scale(i) + shift(i)));
        hollow = canvas.newMask();
    }

    void paintTrack(Moment moment) {
        // Without colour, a track as wide as the arcs would hide them.
        boolean thin = canvas.surface().depth() == ColorDepth.NONE;
        double edge = (thickness + canvas.grain()) / 2;
        paintLine(ArcsModel.TRACK, 0, thin ? canvas.grain() : thickness, moment);
        if (!thin && !settings.has(ArcsModel.TRACK) && canvas.box().size() > 4) {
            canvas.paintBackdrop(
                    canvas.scratch().stroke(lines[0], new Stroke(canvas.grain(), Cap.BUTT, Join.ROUND)),
                    DefaultColors.TRACK);
        }
        paintLine(ArcsModel.INNER_BORDER, -edge, canvas.grain(), moment);
        paintLine(ArcsModel.OUTER_BORDER, edge, canvas.grain(), moment);
    }

    /** Draws arc number {@code i}. The position of its tail and its length are both given in laps. */
    void paintArc(int i, double tail, double share, Paint paint) {
        double width = width(i);
        if (width <= 0) {
            return;
        }
        Polyline line = lines[i];
        double from = (tail - Math.floor(tail)) * line.length();
        double length = Math.min(1, share) * line.length();
        double grain = canvas.grain();
        Mask mask = strokeArc(canvas.scratch(), line, Math.max(width, 1.2 * grain), from, length, 0);
        if (settings.get(ArcsModel.STYLE) == Style.STROKE && width > 2 * grain) {
            mask.subtract(strokeArc(hollow.clear(), line, width - 2 * grain, from, length, grain));
        }
        canvas.paint(mask, paint.shader(canvas.box(), line, 1));
    }

    /** Adds one arc to a mask. {@code inset} shortens butt ends, which do not shrink with the width as caps do. */
    private Mask strokeArc(Mask mask, Polyline line, double width, double from, double length, double inset) {
        Cap tailCap = settings.getOr(ArcsModel.TAIL_CAP, settings.get(ArcsModel.CAP));
        Cap leadCap = settings.getOr(ArcsModel.LEAD_CAP, settings.get(ArcsModel.CAP));
        double start = from + (tailCap == Cap.BUTT ? inset : 0);
        double end = from + length - (leadCap == Cap.BUTT ? inset : 0);
        double lap = start >= line.length() ? line.length() : 0;
        mask.stroke(line, new Stroke(width, Cap.BUTT, Join.ROUND), start - lap, end - lap);
        mask.stroke(line, new Stroke(width, tailCap, Join.ROUND), from, from);
        double head = (from + length) % line.length();
        return mask.stroke(line, new Stroke(width, leadCap, Join.ROUND), head, head);
    }

    private void paintLine(Key<Paint> key, double outward, double width, Moment moment) {
        if (settings.has(key)) {
            Polyline line = outward == 0
                    ? lines[0]
                    : figureOfEight ? lines[0].offset(outward).flatten(1) : line(radius + outward);
            canvas.paintBackdrop(
                    canvas.scratch().stroke(line, new Stroke(width, Cap.BUTT, Join.ROUND)),
                    settings.paint(key, moment, Color.NONE).shader(canvas.box(), line, 1));
        }
    }

    private double width(int i) {
        return thickness * (1 - i * settings.get(ArcsModel.THICKNESS_STEP));
    }

    private double scale(int i) {
        return 1 - i * settings.get(ArcsModel.RADIUS_STEP);
    }

    /** Returns how far an arc moves outwards, so that its anchored edge lines up with that of the first arc. */
    private double shift(int i) {
        Anchor anchor = settings.get(ArcsModel.ANCHOR);
        return anchor == Anchor.CENTER ? 0 : (anchor == Anchor.OUTER ? 1 : -1) * (thickness - width(i)) / 2;
    }

    /**
     * Returns a circle, or a figure of eight that starts in the middle and goes clockwise round its right half first.
     */
    private Polyline line(double wanted) {
        double r = Math.max(0.25, wanted);
        Point center = canvas.box().center();
        if (!figureOfEight) {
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
