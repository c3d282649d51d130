package dev.gyre.figure;

import dev.gyre.canvas.FillRule;
import dev.gyre.canvas.raster.Mask;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Join;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Stroke;
import dev.gyre.paint.ColorDepth;
import org.jspecify.annotations.Nullable;

/** A gauge's lines and masks, worked out for one box on one canvas and kept from frame to frame. */
final class GaugeLayout {
    /** A short dash only one sample wide often lights none, so it is drawn this much wider. */
    private static final double DASH_WIDTH = 1.4;

    final Lanes lanes;
    final Polyline trackLine;
    final Mask track;
    final Stretch value;
    final Room room;

    /** How far from the middle the lines begin. */
    final double freeRadius;

    private final Course course;
    private final Settings settings;
    private final Raster canvas;
    private final Point center;
    private @Nullable Stretch backwards;
    private @Nullable Stretch loader;

    GaugeLayout(Course course, Settings settings, Raster canvas, boolean hasInner) {
        this.course = course;
        this.settings = settings;
        this.canvas = canvas;
        lanes = new Lanes(course, settings, canvas, hasInner);
        center = course.center(settings, lanes.bed);
        value = stretch(outline(lanes.value.outward()), lanes.value);
        Outline trackOutline = outline(lanes.track.outward());
        trackLine = trackOutline.flatten(Raster.TOLERANCE);
        track = trackMask(trackOutline);
        if (isColorless() && !settings.has(GaugePainter.TRACK) && !Dashes.areSet(settings)) {
            value.standOutFrom(track);
        }
        freeRadius = Math.max(
                0,
                course.isCircular()
                        ? course.radius(settings, lanes.bed) - lanes.bed.outer() - lanes.bed.inner()
                        : trackLine.distanceTo(center) - lanes.track.outward() - lanes.bed.inner());
        room = room();
    }

    /** The value's line, run the other way, for negative values. */
    Stretch backwards() {
        backwards = backwards != null
                ? backwards
                : stretch(outline(lanes.value.outward()).reverse(), lanes.value);
        return backwards;
    }

    Stretch loader() {
        loader = loader != null ? loader : stretch(outline(lanes.loader.outward()), lanes.loader);
        return loader;
    }

    /** Returns the canvas's scratch mask, holding the area that a lane encloses. */
    Mask enclosed(Property<FillEdge> edge, Lanes.Lane lane) {
        return canvas.scratch()
                .fill(outline(lanes.fillEdge(settings, edge, lane)).flatten(Raster.TOLERANCE), FillRule.NON_ZERO);
    }

    /** Returns the box that this gauge would have if it were scaled, about its middle, to some outer radius. */
    Box boxOfRadius(double radius) {
        if (course != Course.SEMICIRCLE && course != Course.ARCH) {
            return Box.around(center, radius);
        }
        Box box = lanes.bed.box();
        double scale = radius / course.radius(settings, lanes.bed);
        return new Box(
                center.x() + (box.x() - center.x()) * scale,
                center.y() + (box.y() - center.y()) * scale,
                box.width() * scale,
                box.height() * scale);
    }

    private Outline outline(double outward) {
        return course.outline(settings, lanes.bed, outward);
    }

    private Stretch stretch(Outline outline, Lanes.Lane lane) {
        boolean startsInCorner = course == Course.SQUARE
                && lane.cap() == Cap.BUTT
                && settings.getOr(Course.START, 0.0) % 90 == 0
                && !settings.has(Course.SWEEP);
        return new Stretch(
                canvas,
                (startsInCorner ? withWholeCorner(outline, lane.width()) : outline).flatten(Raster.TOLERANCE),
                pen(lane.width(), lane.cap()));
    }

    /** Starts a square's line at the outside of its corner and not in the middle, and ends it that much sooner. */
    private static Outline withWholeCorner(Outline square, double width) {
        double share = Math.min(0.1, width / 2 / square.length());
        Point corner = square.pointAt(0);
        Point ahead = square.pointAt(share);
        return Outline.builder()
                .moveTo(2 * corner.x() - ahead.x(), 2 * corner.y() - ahead.y())
                .lineTo(corner.x(), corner.y())
                .append(square.trim(0, 1 - share))
                .build();
    }

    private Stroke pen(double width, Cap cap) {
        return new Stroke(width, cap, course == Course.SQUARE && cap != Cap.ROUND ? Join.MITER : Join.ROUND);
    }

    private Mask trackMask(Outline outline) {
        double width = lanes.track.width();
        // Without colour, only its being thinner tells a track from the value. If it cannot be, it is dotted.
        boolean dotted = isColorless()
                && width >= lanes.value.width()
                && !settings.has(Lanes.TRACK_THICKNESS)
                && !settings.has(Lanes.ALIGN);
        if (!Dashes.areSet(settings) && !dotted) {
            return canvas.newMask().stroke(trackLine, pen(width, lanes.track.cap()));
        }
        Outline dashes = Dashes.areSet(settings)
                ? Dashes.cut(settings, outline, canvas.box().size())
                : Dashes.dotted(outline, trackLine.length(), canvas.grain());
        return canvas.newMask()
                .stroke(
                        dashes.flatten(Raster.TOLERANCE),
                        pen(width > 0 && !dotted ? Math.max(width, DASH_WIDTH * canvas.grain()) : width, Cap.BUTT));
    }

    private boolean isColorless() {
        return canvas.surface().depth() == ColorDepth.NONE && !canvas.surface().marksBackdrops();
    }

    private Room room() {
        Box box = lanes.bed.box();
        if (course == Course.BAR && !settings.is(Course.VERTICAL)) {
            double above = (box.height() - lanes.bed.outer() - lanes.bed.inner()) / 2;
            Point over = new Point(center.x(), box.y() + above / 2);
            return above >= canvas.rowHeight() - 0.01
                    ? new Room(over, box.width() / 2, above / 2, box.y() + above)
                    : Room.round(center, 0);
        }
        if (course == Course.SEMICIRCLE && !settings.has(Course.START) && !settings.has(Course.SWEEP)) {
            return new Room(center.toward(0, freeRadius * 0.45), 0.85 * freeRadius, freeRadius * 0.6, center.y());
        }
        // What lies on a pie lies on top of it, but no text does unless it is asked for.
        boolean solid = course == Course.PIE && freeRadius < 1;
        return solid ? new Room(center, 0, box.size() / 2, Double.NaN) : Room.round(center, freeRadius);
    }
}
