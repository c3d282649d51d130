package dev.gyre.figure;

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
    BOUNCE
}
