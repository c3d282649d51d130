package dev.gyre.figure;

/** A sign inside a figure. */
public enum Icon {
    /** No icon. */
    NONE,
    /** A check when done, a cross when failed, a warning, or pause; otherwise the running icon or the text. */
    STATUS,
    /** A triangle that points right. */
    PLAY,
    /** Two bars. */
    PAUSE,
    /** A square. */
    STOP,
    /** A check mark. */
    CHECK,
    /** A diagonal cross. */
    CROSS,
    /** An exclamation mark. */
    EXCLAMATION,
    /** An exclamation mark in a triangle; in a small figure, a solid triangle. */
    WARNING
}
