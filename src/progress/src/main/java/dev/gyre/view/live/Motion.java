package dev.gyre.view.live;

/** How much a picture changes with time alone. */
public enum Motion {
    /** It stands still. */
    NONE,
    /** It moves by no more than a dot in a tenth of a second, so more frames would show nothing more. */
    SLOW,
    /** It moves visibly, and needs the full frame rate to look smooth. */
    FAST;

    /** Returns the greater of two. */
    Motion or(Motion other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
