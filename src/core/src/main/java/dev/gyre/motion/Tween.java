package dev.gyre.motion;

import dev.gyre.syntax.Numbers;

/** A number on its way to a target, as an immutable function of time. Times are seconds on any one clock. */
public final class Tween {
    /** Speeds are measured over this share of the duration, which works for any easing function. */
    private static final double PROBE = 1e-4;

    private final double from;
    private final double to;
    private final double start;
    private final double duration;
    private final Easing easing;

    /** The speed taken over from an interrupted tween, less the easing's own, in distance per duration. */
    private final double momentum;

    private Tween(double from, double to, double start, double duration, Easing easing, double momentum) {
        this.from = from;
        this.to = to;
        this.start = start;
        this.duration = duration;
        this.easing = easing;
        this.momentum = momentum;
    }

    /** Returns a tween that rests at a value, and takes {@code duration} seconds to reach each later target. */
    public static Tween resting(double value, double duration, Easing easing) {
        if (!(duration >= 0)) {
            throw new IllegalArgumentException("a duration must be 0 or more, not " + duration);
        }
        return new Tween(value, value, Double.NEGATIVE_INFINITY, duration, easing, 0);
    }

    /** Returns a tween that sets out for a new target at {@code now}, from this one's place and at its speed. */
    public Tween toward(double target, double now) {
        if (target == to) {
            return this;
        }
        double here = valueAt(now);
        double carried = 0;
        if (now > start && !isSettled(now)) {
            double speed = (here - valueAt(now - PROBE * duration)) / PROBE;
            double ownSpeed = (target - here) * (easing.apply(PROBE) - easing.apply(0)) / PROBE;
            carried = speed - ownSpeed;
        }
        return new Tween(here, target, now, duration, easing, carried);
    }

    /** Returns the value at a time. It passes the target only if the easing itself overshoots. */
    public double valueAt(double now) {
        if (isSettled(now)) {
            return to;
        }
        if (now <= start) {
            return from;
        }
        double t = (now - start) / duration;
        double eased = from + (to - from) * easing.apply(t);
        // This term starts at zero with slope 1, and ends at zero with slope 0.
        double value = eased + momentum * t * (1 - t) * (1 - t);
        return Numbers.clamp(value, Math.min(eased, Math.min(from, to)), Math.max(eased, Math.max(from, to)));
    }

    /** Returns where the tween ends. */
    public double target() {
        return to;
    }

    /** Tells whether the target has been reached. */
    public boolean isSettled(double now) {
        return now >= start + duration;
    }
}
