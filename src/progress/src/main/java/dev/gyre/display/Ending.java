package dev.gyre.display;

/** What a top-level task leaves on a live display. */
public enum Ending {
    /** One line with its outcome. */
    SUMMARY,
    /** Its whole figure as it ended, and under it the line with its outcome unless it is simply done. */
    KEEP,
    /** Nothing, even of a task that failed. {@code Task.clearAtEnd} keeps failures and warnings. */
    CLEAR
}
