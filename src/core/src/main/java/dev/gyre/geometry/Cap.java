package dev.gyre.geometry;

/** How a stroke ends. */
public enum Cap {
    /** Straight across, at the end. */
    BUTT,
    /** With a half circle past the end. */
    ROUND,
    /** Straight across, half the width past the end. */
    SQUARE
}
