package dev.gyre.figure;

import dev.gyre.motion.Easing;

/** How a gauge first fills to its value. */
public enum Entry {
    /** It grows from nothing. */
    GROW,
    /** It is full at half time, then goes back. */
    OVERSHOOT,
    /** It is full at a third of the time, its tail catches up by two thirds, and then it grows. */
    LOOP,
    /** It fills from the far end, then shrinks to the value. */
    BACKWARD,
    /** It grows, and bounces on the value. */
    BOUNCE;

    /** Returns where the stretch starts, 0..1, when a share of the time has passed. */
    double tail(double time, Easing easing) {
        return switch (this) {
            case LOOP -> time > 1.0 / 3 && time < 2.0 / 3 ? easing.apply(3 * time - 1) : 0;
            case BACKWARD -> time < 0.5 ? 1 - easing.apply(2 * time) : 0;
            default -> 0;
        };
    }

    /** Returns where the stretch ends. */
    double head(double time, double value, Easing easing) {
        return switch (this) {
            case GROW -> value * easing.apply(time);
            case BOUNCE -> value * Easing.parse("easeOutBounce").apply(time);
            case LOOP -> time < 2.0 / 3 ? easing.apply(Math.min(1, 3 * time)) : value * easing.apply(3 * time - 2);
            case OVERSHOOT, BACKWARD -> {
                double first = this == BACKWARD ? 1 : easing.apply(Math.min(1, 2 * time));
                yield time < 0.5 ? first : 1 + (value - 1) * easing.apply(2 * time - 1);
            }
        };
    }
}
