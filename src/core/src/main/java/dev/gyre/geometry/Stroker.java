package dev.gyre.geometry;

import dev.gyre.syntax.Numbers;

/**
 * Turns a line and a pen into the edges of the area that the pen covers.
 *
 * <p>Each straight piece becomes a four-sided band as wide as the pen. A join fills the wedge between two bands, and a
 * cap closes each open end. All of these shapes wind in the same direction, so filling their edges by the non-zero rule
 * gives their union, and no intersections need to be computed. The sides that two neighbours share would cancel, so
 * they are left out.
 *
 * <p>For a direction (x, y), "left" is the offset (y, -x). Edges run forwards on the left and backwards on the right.
 */
@SuppressWarnings("deprecation") // EdgeSink is deprecated for other modules only.
final class Stroker {
    /** Round corners use about this many edges in all, at most. A line of very many pieces gets coarser corners. */
    private static final int ROUND_EDGES_IN_ALL = 200_000;

    private final Stroke stroke;
    private final double half;
    private final double roundStep;
    private final EdgeSink sink;

    Stroker(Stroke stroke, double tolerance, int pieces, EdgeSink sink) {
        this.stroke = stroke;
        this.sink = sink;
        half = stroke.width() / 2;
        roundStep = Math.max(
                Numbers.clamp(Math.sqrt(8 * tolerance / half), 0.02, Math.PI / 4),
                Math.PI * pieces / ROUND_EDGES_IN_ALL);
    }

    void stroke(Polyline line, double from, double to) {
        int first = line.firstIndex(from, to);
        int last = line.lastIndex(first, to);
        Piece opening = line.pieces[first];
        for (int i = first; i <= last; i++) {
            Piece piece = line.pieces[i];
            if (piece.startsSubpath) {
                opening = piece;
            }
            band(piece, piece.shareAt(from), piece.shareAt(to));
            if (i < last && !line.pieces[i + 1].startsSubpath) {
                join(piece, line.pieces[i + 1]);
            } else if (piece.closesTo != null && piece.closesTo.start >= from && piece.end() <= to) {
                join(piece, piece.closesTo);
            } else {
                cap(opening, opening.shareAt(from), -half);
                cap(piece, piece.shareAt(to), half);
            }
        }
    }

    private void band(Piece piece, double from, double to) {
        double x0 = piece.x(from);
        double y0 = piece.y(from);
        double x1 = piece.x(to);
        double y1 = piece.y(to);
        double leftX0 = piece.directionY(from) * half;
        double leftY0 = -piece.directionX(from) * half;
        double leftX1 = piece.directionY(to) * half;
        double leftY1 = -piece.directionX(to) * half;
        sink.edge(x0 + leftX0, y0 + leftY0, x1 + leftX1, y1 + leftY1);
        sink.edge(x1 - leftX1, y1 - leftY1, x0 - leftX0, y0 - leftY0);

        // Where the curve is tighter than the pen, the band's two ends cross, and the part beyond the crossing winds
        // the wrong way. Adding that triangle twice the right way turns its -1 into +1.
        double bend = leftX0 * leftY1 - leftY0 * leftX1;
        double crossing = ((x1 - x0) * leftY1 - (y1 - y0) * leftX1) / bend;
        if (Math.abs(crossing) < 1) {
            double side = Math.signum(crossing);
            double x = x0 + crossing * leftX0;
            double y = y0 + crossing * leftY0;
            for (int i = 0; i < 2; i++) {
                triangle(x, y, x0 + side * leftX0, y0 + side * leftY0, x1 + side * leftX1, y1 + side * leftY1);
            }
        }
    }

    private void triangle(double ax, double ay, double bx, double by, double cx, double cy) {
        if ((bx - ax) * (cy - ay) - (by - ay) * (cx - ax) >= 0) {
            sink.edge(ax, ay, bx, by);
            sink.edge(bx, by, cx, cy);
            sink.edge(cx, cy, ax, ay);
        } else {
            sink.edge(ax, ay, cx, cy);
            sink.edge(cx, cy, bx, by);
            sink.edge(bx, by, ax, ay);
        }
    }

    private void join(Piece before, Piece after) {
        double x = before.toX;
        double y = before.toY;
        if (before.outX == after.inX && before.outY == after.inY && x == after.fromX && y == after.fromY) {
            // Within a curve, two bands share a whole side.
            return;
        }
        double leftX0 = before.outY * half;
        double leftY0 = -before.outX * half;
        double leftX1 = after.inY * half;
        double leftY1 = -after.inX * half;
        double sin = before.outX * after.inY - before.outY * after.inX;
        double cos = before.outX * after.inX + before.outY * after.inY;
        if (Math.abs(sin) < 1e-6 && cos > 0) {
            sink.edge(x + leftX0, y + leftY0, after.fromX + leftX1, after.fromY + leftY1);
            sink.edge(after.fromX - leftX1, after.fromY - leftY1, x - leftX0, y - leftY0);
            return;
        }
        Join join = after.startsSegment ? stroke.join() : Join.ROUND;
        if (sin >= 0) {
            outerCorner(join, x, y, leftX0, leftY0, leftX1, leftY1, cos);
            sink.edge(after.fromX - leftX1, after.fromY - leftY1, x, y);
            sink.edge(x, y, x - leftX0, y - leftY0);
        } else {
            outerCorner(join, x, y, -leftX1, -leftY1, -leftX0, -leftY0, cos);
            sink.edge(x + leftX0, y + leftY0, x, y);
            sink.edge(x, y, after.fromX + leftX1, after.fromY + leftY1);
        }
    }

    /** Goes clockwise round (x, y) from the offset a to the offset b; {@code cos} is of the angle between them. */
    private void outerCorner(Join join, double x, double y, double ax, double ay, double bx, double by, double cos) {
        if (join == Join.ROUND) {
            round(x, y, ax, ay, bx, by, Math.acos(Numbers.clamp(cos, -1, 1)));
        } else if (join == Join.MITER && (1 + cos) * stroke.miterLimit() * stroke.miterLimit() >= 2) {
            double tipX = x + (ax + bx) / (1 + cos);
            double tipY = y + (ay + by) / (1 + cos);
            sink.edge(x + ax, y + ay, tipX, tipY);
            sink.edge(tipX, tipY, x + bx, y + by);
        } else {
            sink.edge(x + ax, y + ay, x + bx, y + by);
        }
    }

    /** Closes an open end. {@code reach} is half the width, positive at the end of a line and negative at its start. */
    private void cap(Piece piece, double share, double reach) {
        double x = piece.x(share);
        double y = piece.y(share);
        double aheadX = piece.directionX(share) * reach;
        double aheadY = piece.directionY(share) * reach;
        if (stroke.cap() == Cap.ROUND) {
            round(x, y, aheadY, -aheadX, -aheadY, aheadX, Math.PI);
        } else if (stroke.cap() == Cap.SQUARE) {
            sink.edge(x + aheadY, y - aheadX, x + aheadY + aheadX, y - aheadX + aheadY);
            sink.edge(x + aheadY + aheadX, y - aheadX + aheadY, x - aheadY + aheadX, y + aheadX + aheadY);
            sink.edge(x - aheadY + aheadX, y + aheadX + aheadY, x - aheadY, y + aheadX);
        } else {
            sink.edge(x + aheadY, y - aheadX, x - aheadY, y + aheadX);
        }
    }

    private void round(double x, double y, double ax, double ay, double bx, double by, double angle) {
        int steps = Math.max(1, (int) Math.ceil(angle / roundStep));
        double cos = Math.cos(angle / steps);
        double sin = Math.sin(angle / steps);
        double offsetX = ax;
        double offsetY = ay;
        for (int step = 1; step <= steps; step++) {
            double nextX = step == steps ? bx : offsetX * cos - offsetY * sin;
            double nextY = step == steps ? by : offsetX * sin + offsetY * cos;
            sink.edge(x + offsetX, y + offsetY, x + nextX, y + nextY);
            offsetX = nextX;
            offsetY = nextY;
        }
    }
}
