package dev.gyre.geometry;

import org.jspecify.annotations.Nullable;

/**
 * One straight piece of a {@link Polyline}. It keeps the direction of the original curve at both ends, so that a stroke
 * ends at right angles to the curve and not to the chord. This keeps the edge of a pie on a radius.
 */
final class Piece {
    final double fromX;
    final double fromY;
    final double toX;
    final double toY;
    final double length;

    /** The distance along the polyline at which this piece starts. */
    final double start;

    /** Unit directions on entering and on leaving. */
    double inX;

    double inY;
    double outX;
    double outY;

    boolean startsSubpath;

    /** Whether the piece starts a line or curve of the outline, and so may make a corner. */
    boolean startsSegment;

    /** On the last piece of a closed subpath, the first; otherwise null. */
    @Nullable
    Piece closesTo;

    Piece(double fromX, double fromY, double toX, double toY, double start) {
        this.fromX = fromX;
        this.fromY = fromY;
        this.toX = toX;
        this.toY = toY;
        this.start = start;
        length = Math.sqrt((toX - fromX) * (toX - fromX) + (toY - fromY) * (toY - fromY));
        inX = length > 0 ? (toX - fromX) / length : 1;
        inY = length > 0 ? (toY - fromY) / length : 0;
        outX = inX;
        outY = inY;
    }

    double end() {
        return start + length;
    }

    /** Returns how far into this piece, 0..1, a distance along the polyline lies. */
    double shareAt(double distance) {
        if (distance >= end()) {
            return 1;
        }
        return distance > start ? (distance - start) / length : 0;
    }

    double x(double share) {
        return mix(fromX, toX, share);
    }

    double y(double share) {
        return mix(fromY, toY, share);
    }

    double directionX(double share) {
        return mix(inX, outX, share);
    }

    double directionY(double share) {
        return mix(inY, outY, share);
    }

    /** Interpolates with exact results at both ends, so that neighbouring pieces meet. */
    private static double mix(double from, double to, double share) {
        return share == 1 ? to : from + (to - from) * share;
    }
}
