package dev.gyre.geometry;

import dev.gyre.syntax.Numbers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts an outline's curves into straight pieces. */
final class Flattener {
    private static final int FEWEST_PIECES = 4;
    private static final int MOST_PIECES = 1024;

    /** A curve needs no fewest pieces if it is this many tolerances long at most, and bends by this share of that. */
    private static final double LONGEST_SPECK = 32;

    private static final double STRAIGHT = 0.1;

    /** An outline of very many curves exceeds its tolerance, so that it stays within about this many pieces. */
    private static final int PIECES_IN_ALL = 200_000;

    /** The cosine of 12 degrees. A curve that leaves its chord more steeply has a cusp or a hairpin there. */
    private static final double SMOOTH = 0.978;

    private final double tolerance;
    private final List<Piece> pieces = new ArrayList<>();
    private int firstOfSubpath;
    private boolean subpathDraws;
    private boolean atSegmentStart;
    private double startX;
    private double startY;
    private double penX;
    private double penY;
    private double distance;
    private int mostPieces;

    Flattener(double tolerance) {
        this.tolerance = tolerance;
    }

    Polyline flatten(Outline outline, int segmentsInAll) {
        double[] numbers = outline.numbers;
        mostPieces = Math.max(2, Math.min(MOST_PIECES, PIECES_IN_ALL / Math.max(1, segmentsInAll)));
        int at = 0;
        for (Verb verb : outline.verbs) {
            atSegmentStart = true;
            if (verb == Verb.MOVE) {
                endSubpath();
                startX = numbers[at];
                startY = numbers[at + 1];
                penX = startX;
                penY = startY;
            } else if (verb == Verb.LINE) {
                lineTo(numbers[at], numbers[at + 1]);
            } else if (verb != Verb.CLOSE) {
                cubic(numbers, at - 2);
            } else {
                close();
            }
            at += verb.numbers;
        }
        endSubpath();
        Point origin = numbers.length > 0 ? new Point(numbers[0], numbers[1]) : new Point(0, 0);
        return new Polyline(pieces.toArray(new Piece[0]), origin, tolerance);
    }

    private void close() {
        // Relative coordinates seldom add up exactly, and a tiny closing line would add two false corners.
        if (Math.abs(startX - penX) + Math.abs(startY - penY) > tolerance * 1e-6) {
            lineTo(startX, startY);
        }
        subpathDraws = true;
        if (pieces.size() > firstOfSubpath) {
            pieces.get(pieces.size() - 1).closesTo = pieces.get(firstOfSubpath);
        }
    }

    /** A subpath of no length keeps one piece, because its caps still draw a dot. */
    private void endSubpath() {
        if (subpathDraws && pieces.size() == firstOfSubpath) {
            add(new Piece(penX, penY, penX, penY, distance));
        }
        firstOfSubpath = pieces.size();
        subpathDraws = false;
    }

    private @Nullable Piece lineTo(double x, double y) {
        subpathDraws = true;
        Piece piece = new Piece(penX, penY, x, y, distance);
        if (piece.length == 0) {
            return null;
        }
        add(piece);
        return piece;
    }

    private void add(Piece piece) {
        piece.startsSubpath = pieces.size() == firstOfSubpath;
        piece.startsSegment = atSegmentStart;
        atSegmentStart = false;
        pieces.add(piece);
        distance = piece.end();
        penX = piece.toX;
        penY = piece.toY;
    }

    /** Flattens the curve whose four points start at {@code at}. The first is the end of the previous segment. */
    private void cubic(double[] p, int at) {
        // Wang's bound: n equal steps stray by at most 3/4 of the largest second difference, over n squared.
        double bend = Math.max(secondDifference(p, at), secondDifference(p, at + 2));
        // The pieces of a tiny curve bend more tightly than a pen is wide, and each costs six more edges to stroke.
        double chord = Math.abs(p[at + 6] - p[at]) + Math.abs(p[at + 7] - p[at + 1]);
        boolean isSpeck = chord < LONGEST_SPECK * tolerance && bend < STRAIGHT * chord;
        int fewest = isSpeck ? 1 : Math.min(FEWEST_PIECES, mostPieces);
        int steps = (int) Numbers.clamp(Math.ceil(Math.sqrt(0.75 * bend / tolerance)), fewest, mostPieces);
        for (int step = 1; step <= steps; step++) {
            double t = (double) step / steps;
            Piece piece = step == steps ? lineTo(p[at + 6], p[at + 7]) : lineTo(value(p, at, t), value(p, at + 1, t));
            if (piece != null) {
                followCurve(piece, p, at, (step - 1.0) / steps, t);
            }
        }
    }

    private static void followCurve(Piece piece, double[] p, int at, double from, double to) {
        double inX = slope(p, at, from);
        double inY = slope(p, at + 1, from);
        double outX = slope(p, at, to);
        double outY = slope(p, at + 1, to);
        double in = Math.sqrt(inX * inX + inY * inY);
        double out = Math.sqrt(outX * outX + outY * outY);
        // The curve's direction replaces that of the piece's chord, where the two are close.
        if (inX * piece.inX + inY * piece.inY > SMOOTH * in) {
            piece.inX = inX / in;
            piece.inY = inY / in;
        }
        if (outX * piece.outX + outY * piece.outY > SMOOTH * out) {
            piece.outX = outX / out;
            piece.outY = outY / out;
        }
    }

    private static double secondDifference(double[] p, int at) {
        double x = p[at] - 2 * p[at + 2] + p[at + 4];
        double y = p[at + 1] - 2 * p[at + 3] + p[at + 5];
        return Math.sqrt(x * x + y * y);
    }

    private static double value(double[] p, int at, double t) {
        double u = 1 - t;
        double first = p[at];
        return first + t * (3 * u * (u * (p[at + 2] - first) + t * (p[at + 4] - first)) + t * t * (p[at + 6] - first));
    }

    private static double slope(double[] p, int at, double t) {
        double u = 1 - t;
        return u * u * (p[at + 2] - p[at]) + 2 * u * t * (p[at + 4] - p[at + 2]) + t * t * (p[at + 6] - p[at + 4]);
    }
}
