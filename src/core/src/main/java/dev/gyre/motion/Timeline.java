package dev.gyre.motion;

import java.util.Arrays;

/** Spans of time that run in turn, together or staggered. Immutable. Times are seconds from its start. */
public final class Timeline {
    /** A timeline with no spans. */
    public static final Timeline EMPTY = new Timeline(new double[0], new double[0]);

    private final double[] starts;
    private final double[] lengths;

    private Timeline(double[] starts, double[] lengths) {
        this.starts = starts;
        this.lengths = lengths;
    }

    /** Adds a span that starts at a time. */
    public Timeline at(double start, double seconds) {
        if (!(start >= 0 && seconds >= 0)) {
            throw new IllegalArgumentException("a span's start and length must be 0 or more");
        }
        Timeline longer = new Timeline(Arrays.copyOf(starts, size() + 1), Arrays.copyOf(lengths, size() + 1));
        longer.starts[size()] = start;
        longer.lengths[size()] = seconds;
        return longer;
    }

    /** Adds a span that starts when all the others have ended. */
    public Timeline then(double seconds) {
        return at(seconds(), seconds);
    }

    /** Adds a span that starts a while after the last one did; with 0, together with it. */
    public Timeline staggered(double after, double seconds) {
        return at(size() == 0 ? 0 : starts[size() - 1] + after, seconds);
    }

    /** Returns the number of spans. */
    public int size() {
        return starts.length;
    }

    /** Returns the time at which the last span ends. */
    public double seconds() {
        double end = 0;
        for (int i = 0; i < size(); i++) {
            end = Math.max(end, starts[i] + lengths[i]);
        }
        return end;
    }

    /** Returns how much of a span has passed at a time, 0..1. */
    public double progress(int span, double time) {
        return progress(starts[span], lengths[span], time);
    }

    /** Returns how much of any span has passed at a time, 0..1. One of no length is over as soon as it has begun. */
    public static double progress(double start, double seconds, double time) {
        return time <= start ? 0 : time >= start + seconds - 1e-12 ? 1 : (time - start) / seconds;
    }
}
