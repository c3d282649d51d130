package dev.gyre.geometry;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes a line parallel to a polyline. The distance must be small compared with the radius of its bends. */
final class Offsetter {
    /** A sharp corner's point moves at most this many times the distance. */
    private static final double LONGEST_MITER = 3;

    private Offsetter() {}

    static Outline offset(Polyline line, double distance) {
        double area = 0;
        for (Piece piece : line.pieces) {
            area += piece.fromX * piece.toY - piece.toX * piece.fromY;
        }
        // The outside of a clockwise loop is on its left. An open line counts as clockwise.
        double left = area < 0 && line.isLoop() ? -distance : distance;
        OutlineBuilder parallel = new OutlineBuilder();
        Piece[] pieces = line.pieces;
        for (int first = 0, last = 0; first < pieces.length; first = ++last) {
            while (last + 1 < pieces.length && !pieces[last + 1].startsSubpath) {
                last++;
            }
            boolean closed = pieces[last].closesTo != null;
            Point start = corner(closed ? pieces[last] : null, pieces[first], left);
            parallel.moveTo(start.x(), start.y());
            for (int i = first; i <= last; i++) {
                Point end = corner(pieces[i], i < last ? pieces[i + 1] : pieces[i].closesTo, left);
                parallel.lineTo(end.x(), end.y());
            }
            if (closed) {
                parallel.close();
            }
        }
        return parallel.build();
    }

    /** Returns the shifted corner between two pieces. At an open end, one of them is null. */
    private static Point corner(@Nullable Piece before, @Nullable Piece after, double left) {
        Piece known = before != null ? before : Objects.requireNonNull(after);
        double inX = before != null ? before.outX : known.inX;
        double inY = before != null ? before.outY : known.inY;
        double outX = after != null ? after.inX : inX;
        double outY = after != null ? after.inY : inY;
        double scale = left / Math.max(1 + inX * outX + inY * outY, 2 / (LONGEST_MITER * LONGEST_MITER));
        double share = before != null ? 1 : 0;
        return new Point(known.x(share) + (inY + outY) * scale, known.y(share) - (inX + outX) * scale);
    }
}
