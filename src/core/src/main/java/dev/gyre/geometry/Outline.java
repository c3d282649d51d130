package dev.gyre.geometry;

import dev.gyre.syntax.Numbers;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable path of lines and curves, in one or more subpaths. Distances run along all subpaths in order; the jumps
 * between them have no length.
 */
public final class Outline {
    /** Flattening to this share of the outline's size keeps lengths within about 0.001%. */
    private static final double MEASURING_TOLERANCE = 2e-6;

    final Verb[] verbs;
    final double[] numbers;
    /**
     * The finely flattened outline. The reference is soft because it can be a hundred times the size of the outline.
     */
    private volatile @Nullable SoftReference<Polyline> measured;

    Outline(Verb[] verbs, double[] numbers) {
        this.verbs = verbs;
        this.numbers = numbers;
    }

    /**
     * Parses SVG path data, the value of a {@code d} attribute.
     *
     * @throws IllegalArgumentException with the position of the first mistake, counted from 1
     */
    public static Outline parse(String data) {
        return new PathParser(data).parse();
    }

    /** Starts an outline that is put together piece by piece. */
    public static OutlineBuilder builder() {
        return new OutlineBuilder();
    }

    /** Returns a straight line. */
    public static Outline line(double fromX, double fromY, double toX, double toY) {
        return builder().moveTo(fromX, fromY).lineTo(toX, toY).build();
    }

    /** Returns a circle that starts at 12 o'clock and runs clockwise. */
    public static Outline circle(Point center, double radius) {
        return arc(center, radius, 0, 360);
    }

    /**
     * Returns part of a circle. A negative sweep runs anticlockwise; a whole turn or more gives a closed circle.
     *
     * @param start degrees clockwise from 12 o'clock
     */
    public static Outline arc(Point center, double radius, double start, double sweep) {
        Point first = center.toward(start, radius);
        OutlineBuilder builder = builder().moveTo(first.x(), first.y());
        Transform place = new Transform(radius, 0, 0, radius, center.x(), center.y());
        Point last = Math.abs(sweep) >= 360 ? first : center.toward(start + sweep, radius);
        ArcConverter.append(
                builder, place, Math.toRadians(start - 90), Math.toRadians(Numbers.clamp(sweep, -360, 360)), last);
        return (Math.abs(sweep) >= 360 ? builder.close() : builder).build();
    }

    /** Returns the length of all subpaths together. */
    public double length() {
        return measured().length();
    }

    /** Returns the point at a fraction of the length. The fraction is clamped to 0..1. */
    public Point pointAt(double fraction) {
        return measured().pointAt(fraction * length());
    }

    /** Returns the smallest box around the lines and curves. */
    public Box bounds() {
        return measured().bounds();
    }

    /** Returns the part between two fractions of the length, which are clamped to 0..1 and put in order. */
    public Outline trim(double from, double to) {
        OutlineBuilder part = builder();
        measured().appendTo(part, Math.min(from, to) * length(), Math.max(from, to) * length());
        return part.build();
    }

    /**
     * Cuts the outline into dashes as SVG does: the pattern gives dash and gap lengths in turn, and starts afresh on
     * each subpath, {@code offset} into it.
     *
     * @throws IllegalArgumentException if a length is negative, or there would be over 100,000 dashes
     */
    public Outline dash(double[] pattern, double offset) {
        return Dasher.dash(this, pattern, offset);
    }

    /** Returns the outline with every point mapped. */
    public Outline transform(Transform transform) {
        double[] mapped = new double[numbers.length];
        for (int i = 0; i < numbers.length; i += 2) {
            mapped[i] = transform.x(numbers[i], numbers[i + 1]);
            mapped[i + 1] = transform.y(numbers[i], numbers[i + 1]);
        }
        return new Outline(verbs, mapped);
    }

    /** Returns the same lines and curves, run from the end to the start. */
    public Outline reverse() {
        OutlineBuilder reversed = builder();
        List<Outline> subpaths = subpaths();
        for (int i = subpaths.size() - 1; i >= 0; i--) {
            subpaths.get(i).appendBackwards(reversed);
        }
        return reversed.build();
    }

    /** Returns the number of moves, lines and curves. An arc counts once for each 45 degrees. */
    public int segmentCount() {
        return verbs.length;
    }

    /** Returns each subpath as an outline of its own. */
    public List<Outline> subpaths() {
        List<Outline> subpaths = new ArrayList<>();
        int firstVerb = 0;
        int firstNumber = 0;
        int number = 0;
        for (int verb = 1; verb <= verbs.length; verb++) {
            number += verbs[verb - 1].numbers;
            if (verb == verbs.length || verbs[verb] == Verb.MOVE) {
                subpaths.add(new Outline(
                        Arrays.copyOfRange(verbs, firstVerb, verb), Arrays.copyOfRange(numbers, firstNumber, number)));
                firstVerb = verb;
                firstNumber = number;
            }
        }
        return List.copyOf(subpaths);
    }

    /** Returns each line, curve and arc that has a length as an outline of its own. */
    public List<Outline> pieces() {
        List<OutlineBuilder> pieces = new ArrayList<>();
        int start = 0;
        int at = 0;
        for (Verb verb : verbs) {
            if (verb == Verb.MOVE) {
                start = at;
            } else if (verb != Verb.MORE_OF_ARC) {
                pieces.add(builder().moveTo(numbers[at - 2], numbers[at - 1]));
            }
            int end = verb == Verb.CLOSE ? start : at;
            if (verb.numbers == 6) {
                pieces.get(pieces.size() - 1).cubicTo(numbers, at, 2);
            } else if (verb != Verb.MOVE) {
                pieces.get(pieces.size() - 1).lineTo(numbers[end], numbers[end + 1]);
            }
            at += verb.numbers;
        }
        return pieces.stream()
                .map(OutlineBuilder::build)
                .filter(piece -> piece.flatten(Double.MAX_VALUE).length() > 0)
                .toList();
    }

    /** Replaces the curves by straight pieces that stray from them by no more than {@code tolerance}. */
    public Polyline flatten(double tolerance) {
        return flatten(tolerance, verbs.length);
    }

    /**
     * Flattens one of several outlines that are kept together. If they have very many segments in all, each is
     * flattened more coarsely than the tolerance asks, so that their memory stays bounded.
     */
    public Polyline flatten(double tolerance, int segmentsInAll) {
        if (!(tolerance > 0)) {
            throw new IllegalArgumentException("the tolerance must be above 0, not " + tolerance);
        }
        return new Flattener(tolerance).flatten(this, Math.max(segmentsInAll, verbs.length));
    }

    /** Returns SVG path data that parses to the same outline. */
    @Override
    public String toString() {
        StringBuilder data = new StringBuilder();
        int number = 0;
        for (Verb verb : verbs) {
            data.append(data.isEmpty() ? "" : " ").append(verb.letter);
            for (int i = 0; i < verb.numbers; i++) {
                data.append(i == 0 ? "" : " ").append(Numbers.plain(numbers[number++]));
            }
        }
        return data.toString();
    }

    Polyline measured() {
        SoftReference<Polyline> kept = measured;
        Polyline result = kept == null ? null : kept.get();
        if (result == null) {
            double extent = 0;
            for (int i = 2; i < numbers.length; i++) {
                extent = Math.max(extent, Math.abs(numbers[i] - numbers[i % 2]));
            }
            result = flatten(Math.max(extent * MEASURING_TOLERANCE, Double.MIN_NORMAL));
            measured = new SoftReference<>(result);
        }
        return result;
    }

    /** Appends this outline, which must be one subpath, in reverse. A closed one keeps its starting point. */
    private void appendBackwards(OutlineBuilder to) {
        boolean closed = verbs[verbs.length - 1] == Verb.CLOSE;
        int at = numbers.length - 2;
        to.moveTo(numbers[closed ? 0 : at], numbers[closed ? 1 : at + 1]);
        if (closed) {
            to.lineTo(numbers[at], numbers[at + 1]);
        }
        for (int i = verbs.length - (closed ? 2 : 1); i > 0; i--) {
            at -= verbs[i].numbers;
            if (verbs[i] == Verb.LINE) {
                to.lineTo(numbers[at], numbers[at + 1]);
            } else {
                to.cubicTo(numbers, at + 4, -2);
            }
        }
        if (closed) {
            to.close();
        }
    }
}
