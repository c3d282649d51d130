package dev.gyre.figure;

import dev.gyre.canvas.raster.Mask;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Stroke;
import org.jspecify.annotations.Nullable;

/**
 * A pen on an outline, which draws any share of it truthfully: nothing at 0, at least one dot above 0, and a gap below
 * 1, whatever the caps and the glyph set.
 */
final class Stretch {
    final Polyline line;
    final Stroke stroke;

    private final Raster canvas;
    private final boolean loop;

    /** A track that looks just like the pen, so that only dots beside it count. */
    private @Nullable Mask lookalike;

    /** The shortest and longest distances drawn between 0 and 1. They are found by trial, on first use. */
    private double shortest = Double.NaN;

    private double longest = Double.NaN;

    Stretch(Raster canvas, Polyline line, Stroke stroke) {
        this.canvas = canvas;
        this.line = line;
        this.stroke = stroke;
        loop = line.isLoop();
    }

    /** Keeps the first dot and the gap visible against a track in the same colour, if the pen has dots beside it. */
    void standOutFrom(Mask track) {
        lookalike = drawTo(line.length()).add(track).litCount() > track.litCount() ? track : null;
    }

    /** Returns the canvas's scratch mask, holding the first share of the outline. */
    Mask upTo(double fraction) {
        if (!(fraction > 0)) {
            return canvas.scratch();
        }
        if (fraction >= 1) {
            return canvas.scratch().stroke(line, stroke);
        }
        return drawTo(truthful(fraction) * line.length());
    }

    /** Returns the share to draw for one between 0 and 1, so that it lights a dot and leaves a gap. */
    double truthful(double share) {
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
        double to = from + Math.min(length, Math.max(share * length, 1.5 * canvas.grain()));
        return canvas.scratch().stroke(line, stroke, from, to);
    }

    private Mask drawTo(double distance) {
        return canvas.scratch().stroke(line, stroke, 0, distance);
    }

    private int visibleDots(double distance) {
        return (lookalike == null ? drawTo(distance) : drawTo(distance).add(lookalike)).litCount();
    }

    private void findLimits() {
        double length = line.length();
        double step = Math.min(canvas.grain() / 4, length / 64);
        shortest = step;
        int empty = lookalike == null ? 0 : lookalike.litCount();
        while (shortest < length && visibleDots(shortest) == empty) {
            shortest += Math.max(step, shortest / 8);
        }
        double caps = loop && stroke.cap() != Cap.BUTT ? stroke.width() : 0;
        double gap = caps + Math.min(canvas.grain() * gapInSamples(), length / 16);
        int full = visibleDots(length);
        while (gap < length && visibleDots(length - gap) >= full) {
            gap += Math.max(step, gap / 8);
        }
        longest = length - gap;
    }

    /** On a ring the gap must cut through to the inner edge, which is shorter. A pie has none, so its rim counts. */
    private double gapInSamples() {
        double half = stroke.width() / 2;
        double radius = line.length() / (2 * Math.PI);
        return !loop ? 1 : radius - half < 1 ? radius / (radius + half) : 0.75 * radius / (radius - half);
    }
}
