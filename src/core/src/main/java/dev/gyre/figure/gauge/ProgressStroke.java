package dev.gyre.figure.gauge;

import dev.gyre.canvas.raster.Mask;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Stroke;
import org.jspecify.annotations.Nullable;

/**
 * Strokes a share of an outline so that the picture never misleads: it shows nothing at 0, at least one dot above 0,
 * and a gap below 1, whatever the caps and the glyph set.
 */
final class ProgressStroke {
    final Polyline line;
    final Stroke pen;

    private final Raster canvas;
    private final boolean loop;

    /** A track in the stroke's own colour, if there is one. Only the dots outside it count as visible. */
    private @Nullable Mask sameColorTrack;

    /** Draws the arcs, if they must take whole cells of a track. */
    private final @Nullable TrackCells cells;

    /** The shortest and longest distances drawn between 0 and 1. They are found by trial, on first use. */
    private double shortest = Double.NaN;

    private double longest = Double.NaN;

    ProgressStroke(Raster canvas, Polyline line, Stroke pen, @Nullable TrackCells cells) {
        this.canvas = canvas;
        this.line = line;
        this.pen = pen;
        this.cells = cells;
        loop = line.isLoop();
    }

    /**
     * Makes the first dot and the gap visible against a track of the same colour, if the pen is wider than the track.
     */
    void standOutFrom(Mask track) {
        sameColorTrack = drawTo(line.length()).add(track).litCount() > track.litCount() ? track : null;
    }

    /** Returns the canvas's scratch mask, holding the first share of the outline. */
    Mask upTo(double fraction) {
        return fraction > 0 ? drawTo(visibleShare(fraction) * line.length()) : canvas.scratch();
    }

    /** Returns the share to draw for one between 0 and 1, so that it lights a dot and leaves a gap. */
    double visibleShare(double share) {
        if (share >= 1 || line.length() == 0) {
            return 1;
        }
        if (Double.isNaN(shortest)) {
            findLimits();
        }
        return Math.max(shortest, Math.min(share * line.length(), longest)) / line.length();
    }

    /** Returns the canvas's scratch mask, holding a share that starts anywhere and wraps round past the end. */
    Mask around(double start, double share) {
        double length = line.length();
        double from = (start - Math.floor(start)) * length;
        double least = cells == null ? 1.5 * canvas.grain() : cells.shortestArc();
        return draw(from, from + Math.min(length, Math.max(share * length, least)));
    }

    private Mask drawTo(double distance) {
        return draw(0, distance);
    }

    private Mask draw(double from, double to) {
        return cells == null ? canvas.scratch().stroke(line, pen, from, to) : cells.arc(from, to);
    }

    private int visibleDots(double distance) {
        return (sameColorTrack == null ? drawTo(distance) : drawTo(distance).add(sameColorTrack)).litCount();
    }

    /** Over whole cells, a gap shows only where it uncovers the track. */
    private int coveredDots(double distance) {
        return cells == null
                ? visibleDots(distance)
                : drawTo(distance).intersect(cells.track).litCount();
    }

    private void findLimits() {
        double length = line.length();
        double step = Math.min(canvas.grain() / 4, length / 64);
        // A thinner slice across a wide line can light blocks that do not touch.
        shortest = cells == null ? step : Math.min(1.5 * canvas.grain(), length / 24);
        int empty = sameColorTrack == null ? 0 : sameColorTrack.litCount();
        while (shortest < length && visibleDots(shortest) == empty) {
            shortest += Math.max(step, shortest / 8);
        }
        double caps = loop && pen.cap() != Cap.BUTT ? pen.width() : 0;
        double gap = caps + Math.min(canvas.grain() * gapInSamples(), length / 16);
        int full = coveredDots(length);
        while (gap < length && coveredDots(length - gap) >= full) {
            gap += Math.max(step, gap / 8);
        }
        longest = length - gap;
    }

    /** Returns the least gap. On a ring it is measured at the inner edge, which is shorter, and on a pie at the rim. */
    private double gapInSamples() {
        double half = pen.width() / 2;
        double radius = line.length() / (2 * Math.PI);
        return !loop ? 1 : radius - half < 1 ? radius / (radius + half) : 0.75 * radius / (radius - half);
    }
}
