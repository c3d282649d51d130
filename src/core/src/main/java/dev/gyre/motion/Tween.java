package dev.gyre.motion;

import dev.gyre.syntax.Numbers;

/** A number on its way to a target, as an immutable function of time. Times are seconds on any one clock. */
public final class Tween {
    /** Speeds are measured over this share of the duration, which works for any easing function. */
    private static final double PROBE = 1e-4;

    private final double duration;
    private final Easing easing;
    private final double delay;

    /** Targets are rounded down to multiples of one over this, unless it is 0. */
    private final int steps;

    private final double from;
    private final double to;
    private final double start;

    /**
     * The speed of the tween that this one interrupted, minus the easing's own starting speed, in distance per
     * duration.
     */
    private final double momentum;

    private Tween(
            double duration,
            Easing easing,
            double delay,
            int steps,
            double from,
            double to,
            double start,
            double momentum) {
        this.duration = duration;
        this.easing = easing;
        this.delay = delay;
        this.steps = steps;
        this.from = from;
        this.to = to;
        this.start = start;
        this.momentum = momentum;
    }

    /** Returns a tween that rests at a value, and takes {@code duration} seconds to reach each later target. */
    public static Tween resting(double value, double duration, Easing easing) {
        if (!(duration >= 0)) {
            throw new IllegalArgumentException("a duration must be 0 or more, not " + duration);
        }
        return new Tween(duration, easing, 0, 0, value, value, Double.NEGATIVE_INFINITY, 0);
    }

    /** Returns a tween that waits some seconds whenever it starts from rest. */
    public Tween withDelay(double seconds) {
        return new Tween(duration, easing, Math.max(0, seconds), steps, from, to, start, momentum);
    }

    /** Returns a tween that rounds this and every later target down to a multiple of 1/{@code steps}. */
    public Tween inSteps(int steps) {
        return new Tween(duration, easing, delay, steps, round(from, steps), round(to, steps), start, momentum);
    }

    /** Returns a tween that starts toward a new target at {@code now}, with this one's value and speed. */
    public Tween toward(double target, double now) {
        double goal = round(target, steps);
        if (goal == to) {
            return this;
        }
        double here = valueAt(now);
        if (isSettled(now) || now <= start) {
            return new Tween(duration, easing, delay, steps, here, goal, isSettled(now) ? now + delay : start, 0);
        }
        double speed = (here - valueAt(now - PROBE * duration)) / PROBE;
        double ownSpeed = (goal - here) * (easing.apply(PROBE) - easing.apply(0)) / PROBE;
        return new Tween(duration, easing, delay, steps, here, goal, now, speed - ownSpeed);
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
        // The added term carries the old speed on. It is zero at both ends, with slope 1 at first and 0 at last.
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

    private static double round(double value, int steps) {
        return steps <= 0 ? value : Numbers.floor(value, steps) / (double) steps;
    }
}
