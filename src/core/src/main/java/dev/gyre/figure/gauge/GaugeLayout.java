package dev.gyre.figure.gauge;

import dev.gyre.canvas.raster.Mask;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.figure.FillEdge;
import dev.gyre.figure.content.FreeSpace;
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
import dev.gyre.paint.ColorDepth;
import org.jspecify.annotations.Nullable;

/** A gauge's lines and masks, worked out for one box on one canvas and kept from frame to frame. */
final class GaugeLayout {
    /** A short dash only one sample wide often lights none, so it is drawn this much wider. */
    private static final double DASH_WIDTH = 1.4;

    final GaugeLines lines;
    final Polyline trackLine;
    final Mask track;
    final ProgressStroke value;
    final FreeSpace space;

    /**
     * Whether the gauge is a pie of one row. It has only two cells, so its track stays lit in a cell that the value has
     * reached. Otherwise the first percent would put out half of the dots.
     */
    final boolean isSmallPie;

    /** The distance from the centre to the innermost edge of the lines. */
    final double freeRadius;

    private final GaugeShape shape;
    private final Settings settings;
    private final Raster canvas;
    private final Point center;
    private @Nullable ProgressStroke backwards;
    private @Nullable ProgressStroke loader;

    GaugeLayout(GaugeShape shape, Settings settings, Raster canvas, boolean hasInner) {
        this.shape = shape;
        this.settings = settings;
        this.canvas = canvas;
        isSmallPie = shape == GaugeShape.PIE
                && canvas.box().height() <= canvas.rowHeight()
                && !canvas.surface().marksBackdrops();
        lines = new GaugeLines(shape, settings, canvas, hasInner);
        center = shape.center(settings, lines.bounds);
        Outline trackOutline = outline(lines.track.outward());
        trackLine = trackOutline.flatten(Raster.TOLERANCE);
        track = lines.isTraced ? TrackCells.trace(canvas, trackLine) : trackMask(trackOutline);
        value = progressStroke(outline(lines.value.outward()), lines.value);
        if (canvas.surface().blocks() && Dashes.areSet(settings) && lines.arcsCoverTrack(settings)) {
            // Dashes are drawn wide, and a block that stood out from under the value would show as a speck.
            track.intersect(value.upTo(1));
        }
        if ((isColorless() || isSmallPie) && !settings.has(GaugePainter.TRACK) && !Dashes.areSet(settings)) {
            value.standOutFrom(track);
        }
        double middle = shape.isCircular()
                ? shape.radius(settings, lines.bounds) - lines.bounds.outer()
                : trackLine.distanceTo(center) - lines.track.outward();
        freeRadius = Math.max(0, middle - lines.bounds.inner());
        space = space();
    }

    /** Returns the value's line in reverse, for negative values. */
    ProgressStroke backwards() {
        if (backwards == null) {
            backwards = progressStroke(outline(lines.value.outward()).reverse(), lines.value);
        }
        return backwards;
    }

    ProgressStroke loader() {
        if (loader == null) {
            loader = progressStroke(outline(lines.loader.outward()), lines.loader);
        }
        return loader;
    }

    /** Returns the canvas's scratch mask, holding the area that a line encloses. */
    Mask enclosed(Key<FillEdge> edge, GaugeLines.Line line) {
        return canvas.area(outline(lines.fillEdge(settings, edge, line)));
    }

    /** Returns the box that this gauge would have if it were scaled, about its middle, down to some outer radius. */
    Box boxOfRadius(double radius) {
        if (!shape.isOpenArc()) {
            return Box.around(center, Math.min(radius, lines.bounds.box().size() / 2));
        }
        Box box = lines.bounds.box();
        double scale = Math.min(1, radius / shape.radius(settings, lines.bounds));
        double left = center.x() + (box.x() - center.x()) * scale;
        double top = center.y() + (box.y() - center.y()) * scale;
        return new Box(left, top, box.width() * scale, box.height() * scale);
    }

    private Outline outline(double outward) {
        return shape.outline(settings, lines.bounds, outward);
    }

    private ProgressStroke progressStroke(Outline outline, GaugeLines.Line line) {
        boolean wholeSquare = shape == GaugeShape.SQUARE && !settings.has(GaugeShape.SWEEP);
        boolean wholeCorner = wholeSquare && line.cap() == Cap.BUTT && settings.getOr(GaugeShape.START, 0.0) % 90 == 0;
        Outline path = wholeCorner ? withWholeCorner(outline, line.width()) : outline;
        Polyline flat = path.flatten(Raster.TOLERANCE);
        Stroke pen = pen(line.width(), line.cap());
        return new ProgressStroke(
                canvas, flat, pen, lines.fitsCells ? new TrackCells(canvas, flat, pen, track, lines) : null);
    }

    /** Starts a square's line at the outside of its corner and not in the middle, and ends it that much sooner. */
    private static Outline withWholeCorner(Outline square, double width) {
        double share = Math.min(0.1, width / 2 / square.length());
        Point corner = square.pointAt(0);
        Point ahead = square.pointAt(share);
        OutlineBuilder line = Outline.builder().moveTo(2 * corner.x() - ahead.x(), 2 * corner.y() - ahead.y());
        line.lineTo(corner.x(), corner.y()).append(square.trim(0, 1 - share));
        return line.build();
    }

    private Stroke pen(double width, Cap cap) {
        return new Stroke(width, cap, shape == GaugeShape.SQUARE && cap != Cap.ROUND ? Join.MITER : Join.ROUND);
    }

    private Mask trackMask(Outline outline) {
        double width = lines.track.width();
        // Without colour, a track differs from the value only by being thinner. A track that cannot be thinner is
        // dotted, and so is the rim of a small pie, which would take two thirds of its dots.
        boolean placedByUser = settings.has(GaugeLines.TRACK_THICKNESS) || settings.has(GaugeLines.ALIGN);
        boolean looksLikeValue =
                (isColorless() && width >= lines.value.width()) || (isSmallPie && canvas.grain() < 1.2);
        boolean dotted = looksLikeValue && !placedByUser;
        if (!Dashes.areSet(settings) && !dotted) {
            return canvas.newMask().stroke(trackLine, pen(width, lines.track.cap()));
        }
        Outline dashes = Dashes.areSet(settings)
                ? Dashes.cut(settings, outline, canvas.box().size())
                : Dashes.dotted(outline, trackLine.length(), canvas.grain(), isSmallPie);
        double dashWidth = width > 0 && !dotted ? Math.max(width, DASH_WIDTH * canvas.grain()) : width;
        return canvas.newMask().stroke(dashes.flatten(Raster.TOLERANCE), pen(dashWidth, Cap.BUTT));
    }

    private boolean isColorless() {
        return canvas.surface().depth() == ColorDepth.NONE && !canvas.surface().marksBackdrops();
    }

    private FreeSpace space() {
        Box box = lines.bounds.box();
        if (shape == GaugeShape.BAR && !settings.is(GaugeShape.VERTICAL)) {
            double above = (box.height() - lines.bounds.outer() - lines.bounds.inner()) / 2;
            Point over = new Point(center.x(), box.y() + above / 2);
            // Less than half a sample of the bar may reach into the text's row, since that lights nothing.
            return above > canvas.rowHeight() - canvas.sampleHeight() / 2 + 0.01
                    ? new FreeSpace(over, box.width() / 2, above / 2, box.y() + above)
                    : FreeSpace.round(center, 0);
        }
        if (shape == GaugeShape.SEMICIRCLE && !settings.has(GaugeShape.START) && !settings.has(GaugeShape.SWEEP)) {
            return new FreeSpace(center.toward(0, freeRadius * 0.45), 0.85 * freeRadius, freeRadius * 0.6, center.y());
        }
        // Icons and images may cover a pie, but its half width is 0 so that it gets no default text.
        boolean solid = shape == GaugeShape.PIE && freeRadius < 1;
        return solid ? new FreeSpace(center, 0, box.size() / 2, Double.NaN) : FreeSpace.round(center, freeRadius);
    }
}
