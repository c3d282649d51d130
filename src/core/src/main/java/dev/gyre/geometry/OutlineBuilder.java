package dev.gyre.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Puts an {@link Outline} together. Coordinates are absolute; the pen starts at the origin. */
public final class OutlineBuilder {
    /** Beyond this, squaring a distance could overflow. */
    private static final double LARGEST_COORDINATE = 1e100;

    private static final double SAME_PLACE = 1e-9;

    private final List<Verb> verbs = new ArrayList<>();
    private double[] numbers = new double[64];
    private int count;
    private boolean inSubpath;
    private double startX;
    private double startY;
    private double penX;
    private double penY;

    OutlineBuilder() {}

    /** Starts a subpath. */
    public OutlineBuilder moveTo(double x, double y) {
        verbs.add(Verb.MOVE);
        add(x, y);
        startX = x;
        startY = y;
        inSubpath = true;
        return this;
    }

    /** Adds a straight line. */
    public OutlineBuilder lineTo(double x, double y) {
        continueWith(Verb.LINE);
        add(x, y);
        return this;
    }

    /** Adds a quadratic Bézier curve. */
    public OutlineBuilder quadTo(double controlX, double controlY, double x, double y) {
        double x1 = (penX + 2 * controlX) / 3;
        double y1 = (penY + 2 * controlY) / 3;
        return cubicTo(x1, y1, (x + 2 * controlX) / 3, (y + 2 * controlY) / 3, x, y);
    }

    /** Adds a cubic Bézier curve. */
    public OutlineBuilder cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
        continueWith(Verb.CUBIC);
        add(x1, y1);
        add(x2, y2);
        add(x, y);
        return this;
    }

    /** Adds an elliptical arc, with the arguments and corrections of SVG's {@code A} command. */
    public OutlineBuilder arcTo(
            double radiusX, double radiusY, double rotation, boolean large, boolean clockwise, double x, double y) {
        Point radii = new Point(Math.abs(radiusX), Math.abs(radiusY));
        ArcConverter.append(this, radii, rotation, large, clockwise, new Point(x, y));
        return this;
    }

    /** Adds an outline. If it starts where the pen is, it carries on the same subpath. */
    public OutlineBuilder append(Outline outline) {
        double[] p = outline.numbers;
        int at = 0;
        for (Verb verb : outline.verbs) {
            switch (verb) {
                case MOVE -> {
                    if (at > 0 || !inSubpath || Math.abs(p[0] - penX) + Math.abs(p[1] - penY) > SAME_PLACE) {
                        moveTo(p[at], p[at + 1]);
                    }
                }
                case LINE -> lineTo(p[at], p[at + 1]);
                case CUBIC, MORE_OF_ARC -> cubicTo(p, at, 2);
                case CLOSE -> close();
            }
            at += verb.numbers;
        }
        return this;
    }

    /** Ends the subpath with a line back to its start. */
    public OutlineBuilder close() {
        if (inSubpath) {
            verbs.add(Verb.CLOSE);
            penX = startX;
            penY = startY;
            inSubpath = false;
        }
        return this;
    }

    /** Returns the outline so far. */
    public Outline build() {
        return new Outline(verbs.toArray(new Verb[0]), Arrays.copyOf(numbers, count));
    }

    /** Adds a curve whose three points lie {@code step} apart in an array of coordinates. */
    void cubicTo(double[] p, int at, int step) {
        cubicTo(p[at], p[at + 1], p[at + step], p[at + step + 1], p[at + 2 * step], p[at + 2 * step + 1]);
    }

    void markAsMoreOfArc() {
        verbs.set(verbs.size() - 1, Verb.MORE_OF_ARC);
    }

    int segmentCount() {
        return verbs.size();
    }

    double penX() {
        return penX;
    }

    double penY() {
        return penY;
    }

    private void continueWith(Verb verb) {
        if (!inSubpath) {
            moveTo(penX, penY);
        }
        verbs.add(verb);
    }

    private void add(double x, double y) {
        if (!(Math.abs(x) <= LARGEST_COORDINATE && Math.abs(y) <= LARGEST_COORDINATE)) {
            throw new IllegalArgumentException("the point " + x + ", " + y + " is out of range");
        }
        if (count == numbers.length) {
            numbers = Arrays.copyOf(numbers, count * 2);
        }
        numbers[count++] = x;
        numbers[count++] = y;
        penX = x;
        penY = y;
    }
}
