package dev.gyre.motion;

import dev.gyre.syntax.Numbers;

/** A number on its way to a target, as an immutable function of time. Times are seconds on any one clock. */
public final class Tween {
    /** Speeds are measured over this share of the duration, which works for any easing function. */
    private static final double PROBE = 1e-4;

    private final Manner manner;
    private final double from;
    private final double to;
    private final double start;

    /** The speed taken over from an interrupted tween, less the easing's own, in distance per duration. */
    private final double momentum;

    /** {@code steps} is 0 if targets are taken as they are. */
    private record Manner(double duration, Easing easing, double delay, int steps) {}

    private Tween(Manner manner, double from, double to, double start, double momentum) {
        this.manner = manner;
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
        return new Tween(new Manner(duration, easing, 0, 0), value, value, Double.NEGATIVE_INFINITY, 0);
    }

    /** Returns a tween that waits some seconds whenever it sets out from rest. */
    public Tween withDelay(double seconds) {
        return new Tween(
                new Manner(manner.duration(), manner.easing(), Math.max(0, seconds), manner.steps()),
                from,
                to,
                start,
                momentum);
    }

    /** Returns a tween that rounds this and every later target down to a multiple of 1/{@code steps}. */
    public Tween inSteps(int steps) {
        Manner stepped = new Manner(manner.duration(), manner.easing(), manner.delay(), steps);
        return new Tween(stepped, round(from, steps), round(to, steps), start, momentum);
    }

    /** Returns a tween that sets out for a new target at {@code now}, from this one's place and at its speed. */
    public Tween toward(double target, double now) {
        double goal = round(target, manner.steps());
        if (goal == to) {
            return this;
        }
        double here = valueAt(now);
        if (isSettled(now) || now <= start) {
            return new Tween(manner, here, goal, isSettled(now) ? now + manner.delay() : start, 0);
        }
        double speed = (here - valueAt(now - PROBE * manner.duration())) / PROBE;
        double ownSpeed =
                (goal - here) * (manner.easing().apply(PROBE) - manner.easing().apply(0)) / PROBE;
        return new Tween(manner, here, goal, now, speed - ownSpeed);
    }

    /** Returns the value at a time. It passes the target only if the easing itself overshoots. */
    public double valueAt(double now) {
        if (isSettled(now)) {
            return to;
        }
        if (now <= start) {
            return from;
        }
        double t = (now - start) / manner.duration();
        double eased = from + (to - from) * manner.easing().apply(t);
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
        return now >= start + manner.duration();
    }

    private static double round(double value, int steps) {
        return steps <= 0 ? value : Numbers.floor(value, steps) / (double) steps;
    }
}
