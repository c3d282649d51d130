package dev.gyre.figure.gauge;

import dev.gyre.canvas.raster.Mask;
import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Polyline;
import dev.gyre.geometry.Stroke;
import dev.gyre.syntax.Numbers;

/**
 * Draws arcs over a track of blocks, or of heavy Braille. A cell that is partly empty has one colour, so an arc that ended inside one would put out
 * the rest of the track there, and leave a hole or a stray block. So an arc takes the track of whole cells.
 */
final class TrackCells {
    final Mask track;

    private final Raster canvas;
    private final Polyline line;
    private final Stroke pen;
    private final GaugeLines lines;
    private final int across;
    private final int down;
    private final int columns;

    /** For each cell, row by row, the samples that an arc lights when it takes the cell, as bits. */
    private final int[] samples;

    /** For each cell with such samples, how far along the line its track lies. */
    private final double[] distances;

    TrackCells(Raster canvas, Polyline line, Stroke pen, Mask track, GaugeLines lines) {
        this.canvas = canvas;
        this.line = line;
        this.pen = pen;
        this.track = track;
        this.lines = lines;
        across = canvas.surface().across();
        down = canvas.surface().down();
        columns = canvas.columns();
        samples = new int[columns * canvas.rows()];
        distances = new double[samples.length];
        // A butt end fills its last cell. A cap and a pie's slice keep their shapes, and get only the track.
        boolean fillsCells = !lines.isEven && !lines.isPie() && pen.cap() == Cap.BUTT;
        Mask complete = fillsCells ? canvas.scratch().stroke(line, pen) : track;
        for (int cell = 0; cell < samples.length; cell++) {
            int lit = samplesOf(track, cell);
            // A cell that a wide track fills can show two colours, so an arc may end inside it.
            if (lit != 0 && (lines.isTraced || lines.isEven || Integer.bitCount(lit) < across * down)) {
                samples[cell] = lit | samplesOf(complete, cell);
                distances[cell] = distanceOf(cell, lit);
            }
        }
    }

    /** Returns the samples that a line passes through. They touch side to side, so no joint is as thin as a point. */
    static Mask trace(Raster canvas, Polyline line) {
        Mask mask = canvas.newMask();
        // A multiple of four steps treats each quarter of a circle alike.
        int steps = 4 * (int) Math.ceil(line.length() / 2);
        for (int i = 0; i < steps; i++) {
            trace(canvas, line, line.length() * i / steps, line.length() * (i + 1) / steps, mask);
        }
        return mask;
    }

    /** Returns the canvas's scratch mask, holding the arc between two distances. One past the end wraps round to the start. */
    Mask arc(double from, double to) {
        if (lines.isEven) {
            return takeBetween(from, to, canvas.scratch());
        }
        // The end of a wide arc can reach a cell and miss the one before it, which must be taken too.
        Mask arc = canvas.scratch().stroke(line, pen, from, to);
        double head = to > line.length() ? to - line.length() : to;
        double ahead = 0;
        for (int cell = 0; cell < samples.length; cell++) {
            if (samples[cell] != 0 && samplesOf(arc, cell) != 0) {
                take(cell, arc);
                double beyond = distances[cell] - head;
                ahead = beyond <= canvas.rowHeight() + pen.width() / 2 ? Math.max(ahead, beyond) : ahead;
            }
        }
        return takeBetween(from, to + ahead, arc);
    }

    /** Returns the length of an arc that shows wherever it lies. A shorter even one can fall between the middles of two cells. */
    double shortestArc() {
        return lines.isEven ? canvas.rowHeight() + 1 : 1.5 * canvas.grain();
    }

    private Mask takeBetween(double from, double to, Mask arc) {
        double wrapped = to - line.length();
        for (int cell = 0; cell < samples.length; cell++) {
            if ((distances[cell] >= from && distances[cell] <= to) || (wrapped > 0 && distances[cell] <= wrapped)) {
                take(cell, arc);
            }
        }
        return arc;
    }

    private void take(int cell, Mask mask) {
        for (int remaining = samples[cell]; remaining != 0; remaining &= remaining - 1) {
            mask.light(
                    x(cell, Integer.numberOfTrailingZeros(remaining)),
                    y(cell, Integer.numberOfTrailingZeros(remaining)));
        }
    }

    /** Returns how far along the line the middle of some samples of a cell lies. */
    private double distanceOf(int cell, int lit) {
        double x = 0;
        double y = 0;
        for (int remaining = lit; remaining != 0; remaining &= remaining - 1) {
            x += x(cell, Integer.numberOfTrailingZeros(remaining)) + 0.5;
            y += y(cell, Integer.numberOfTrailingZeros(remaining)) + 0.5;
        }
        int count = Integer.bitCount(lit);
        return line.nearest(x / count * canvas.sampleWidth(), y / count * canvas.sampleHeight());
    }

    /** Returns the lit samples of a cell as bits, from left to right and then top to bottom. */
    private int samplesOf(Mask mask, int cell) {
        int lit = 0;
        for (int i = 0; i < across * down; i++) {
            lit |= mask.isLit(x(cell, i), y(cell, i)) ? 1 << i : 0;
        }
        return lit;
    }

    private int x(int cell, int sample) {
        return cell % columns * across + sample % across;
    }

    private int y(int cell, int sample) {
        return cell / columns * down + sample / across;
    }

    /** A stretch that ends diagonally from its start is halved, to find the sample between the two. */
    private static void trace(Raster canvas, Polyline line, double from, double to, Mask mask) {
        Point start = lightSample(canvas, line.pointAt(from), mask);
        Point end = lightSample(canvas, line.pointAt(to), mask);
        if (start.x() != end.x() && start.y() != end.y() && to - from > 1e-9) {
            trace(canvas, line, from, (from + to) / 2, mask);
            trace(canvas, line, (from + to) / 2, to, mask);
        }
    }

    /** Lights the nearest sample whose middle lies in the box, as no other is painted, and returns its column and row. */
    private static Point lightSample(Raster canvas, Point point, Mask mask) {
        Box box = canvas.box();
        int x = sampleAt(point.x(), box.x(), box.width(), canvas.sampleWidth());
        int y = sampleAt(point.y(), box.y(), box.height(), canvas.sampleHeight());
        boolean isOnCanvas = x >= 0
                && y >= 0
                && x < canvas.columns() * canvas.surface().across()
                && y < canvas.rows() * canvas.surface().down();
        if (isOnCanvas) {
            mask.light(x, y);
        }
        return new Point(x, y);
    }

    private static int sampleAt(double place, double start, double extent, double sample) {
        double reach = extent / 2 - 0.499 * sample;
        // A place on the border of two samples takes the inner one, on either side of the figure.
        double fromMiddle = Numbers.clamp((place - start - extent / 2) * (1 - 1e-6), -reach, reach);
        return (int) Math.floor((start + extent / 2 + fromMiddle) / sample);
    }
}
