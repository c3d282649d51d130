package dev.gyre.view.live;

/** How much a picture changes with time alone. */
public enum Motion {
    /** It stands still. */
    NONE,
    /** It moves by no more than a dot in a tenth of a second, so more frames would show nothing more. */
    SLOW,
    /** It moves visibly, and needs the full frame rate to look smooth. */
    FAST;

    /** Numbers, and shapes that barely move, get a frame only this often, unless the user has asked for a rate. */
    public static final double SLOW_FRAME_SECONDS = 0.1;

    /** Returns the greater of two. */
    Motion or(Motion other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
