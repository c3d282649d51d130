package dev.gyre.display;

/** What a top-level task leaves on a live display. */
public enum Ending {
    /** One line with its outcome. */
    SUMMARY,
    /** Its whole figure, as it ended. */
    KEEP,
    /** Nothing. */
    CLEAR
}
