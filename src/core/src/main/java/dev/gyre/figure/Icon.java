package dev.gyre.figure;

/** A sign inside a figure. */
public enum Icon {
    /** No icon. */
    NONE,
    /** A check when done, a cross when failed, an exclamation mark when warned, bars when paused; else the text. */
    STATUS
}
