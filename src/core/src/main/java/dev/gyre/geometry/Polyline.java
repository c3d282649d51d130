package dev.gyre.geometry;

import dev.gyre.syntax.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Outline} flattened to straight pieces and measured. It is immutable, so flatten once and draw any stretch of
 * it in every frame. Positions on it are distances from its start, clamped to its length.
 */
public final class Polyline {
    final Piece[] pieces;
    final double tolerance;
    private final Point origin;

    /** Kept because every frame asks a path's figure for its width, and the path may have 200,000 pieces. */
    private volatile @Nullable Box bounds;

    Polyline(Piece[] pieces, Point origin, double tolerance) {
        this.pieces = pieces;
        this.origin = origin;
        this.tolerance = tolerance;
    }

    /** Returns the length of all subpaths together. */
    public double length() {
        return pieces.length == 0 ? 0 : pieces[pieces.length - 1].end();
    }

    /** Tells whether the polyline ends where it starts. */
    public boolean isLoop() {
        return pieces.length > 0 && pointAt(0).distanceTo(pointAt(length())) <= tolerance;
    }

    /** Returns the point at a distance from the start. */
    public Point pointAt(double distance) {
        if (pieces.length == 0) {
            return origin;
        }
        Piece piece = pieces[indexAt(distance)];
        double share = piece.shareAt(distance);
        return new Point(piece.x(share), piece.y(share));
    }

    /** Returns the distance from a point to the nearest point of the polyline. */
    public double distanceTo(Point point) {
        return pointAt(nearest(point.x(), point.y())).distanceTo(point);
    }

    /** Returns how far along the polyline its nearest point to (x, y) lies. */
    public double nearest(double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        double nearest = 0;
        for (Piece piece : pieces) {
            double along =
                    (x - piece.fromX) * (piece.toX - piece.fromX) + (y - piece.fromY) * (piece.toY - piece.fromY);
            // At exactly 0, the start of a subpath would have the same distance as the end of the one before.
            double share = piece.length > 0 ? Numbers.clamp(along / (piece.length * piece.length), 1e-9, 1) : 0;
            double awayX = piece.x(share) - x;
            double awayY = piece.y(share) - y;
            if (awayX * awayX + awayY * awayY < least) {
                least = awayX * awayX + awayY * awayY;
                nearest = piece.start + share * piece.length;
            }
        }
        return nearest;
    }

    /** Returns a parallel line at a distance on the outer side, or with a negative distance on the inner. */
    public Outline offset(double distance) {
        return Offsetter.offset(this, distance);
    }

    /**
     * Gives the edges of the enclosed area, with every subpath closed.
     *
     * @deprecated This is a detail of Gyre's rasterizer. Use {@code Canvas.fill}, or {@link #outline} for the pieces.
     */
    @Deprecated
    public void fillEdges(EdgeSink sink) {
        int first = 0;
        for (int i = 0; i < pieces.length; i++) {
            Piece piece = pieces[i];
            sink.edge(piece.fromX, piece.fromY, piece.toX, piece.toY);
            if (i + 1 == pieces.length || pieces[i + 1].startsSubpath) {
                sink.edge(piece.toX, piece.toY, pieces[first].fromX, pieces[first].fromY);
                first = i + 1;
            }
        }
    }

    /**
     * Gives the edges of the area that a pen covers between two distances, to be filled by the non-zero rule.
     *
     * @deprecated This is a detail of Gyre's rasterizer. Use {@code Canvas.stroke}.
     */
    @Deprecated
    public void strokeEdges(Stroke stroke, double from, double to, EdgeSink sink) {
        if (pieces.length > 0 && stroke.width() > 0 && from <= to) {
            new Stroker(stroke, tolerance, pieces.length, sink).stroke(this, from, to);
        }
    }

    /** Returns the smallest box round the polyline. */
    public Box bounds() {
        Box known = bounds;
        if (known == null) {
            known = findBounds();
            bounds = known;
        }
        return known;
    }

    private Box findBounds() {
        Point first = pointAt(0);
        double left = first.x();
        double right = left;
        double top = first.y();
        double bottom = top;
        for (Piece piece : pieces) {
            left = Math.min(left, Math.min(piece.fromX, piece.toX));
            right = Math.max(right, Math.max(piece.fromX, piece.toX));
            top = Math.min(top, Math.min(piece.fromY, piece.toY));
            bottom = Math.max(bottom, Math.max(piece.fromY, piece.toY));
        }
        return new Box(left, top, right - left, bottom - top);
    }

    /** Appends the part between two distances as lines. A closed subpath that lies wholly in it stays closed. */
    void appendTo(OutlineBuilder builder, double from, double to) {
        if (pieces.length == 0) {
            return;
        }
        int first = firstIndex(from, to);
        int last = lastIndex(first, to);
        for (int i = first; i <= last; i++) {
            Piece piece = pieces[i];
            if (i == first || piece.startsSubpath) {
                builder.moveTo(piece.x(piece.shareAt(from)), piece.y(piece.shareAt(from)));
            }
            builder.lineTo(piece.x(piece.shareAt(to)), piece.y(piece.shareAt(to)));
            if (piece.closesTo != null && piece.closesTo.start >= from && piece.end() <= to) {
                builder.close();
            }
        }
    }

    /** Returns the pieces as an outline of straight lines. */
    public Outline outline() {
        OutlineBuilder lines = new OutlineBuilder();
        appendTo(lines, 0, length());
        return lines.build();
    }

    /** Returns the first piece of a part. A piece that only ends at {@code from} does not belong to it. */
    int firstIndex(double from, double to) {
        int index = indexAt(from);
        boolean touchesOnly = pieces[index].length > 0 && pieces[index].end() <= from && to > from;
        return touchesOnly && index + 1 < pieces.length ? index + 1 : index;
    }

    int lastIndex(int first, double to) {
        return to >= length() ? pieces.length - 1 : Math.max(first, indexAt(to));
    }

    /** Returns the first piece that reaches a distance. */
    private int indexAt(double distance) {
        int low = 0;
        int high = pieces.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (pieces[middle].end() < distance) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
