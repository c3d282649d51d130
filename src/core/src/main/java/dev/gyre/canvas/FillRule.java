package dev.gyre.canvas;

/** Which parts of an outline that crosses itself are inside. */
public enum FillRule {
    /** Those that it winds round, on balance. */
    NON_ZERO,
    /** Those that lie an odd number of crossings from the outside. */
    EVEN_ODD
}
