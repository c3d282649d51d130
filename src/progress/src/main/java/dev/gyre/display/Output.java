package dev.gyre.display;

/** How a display shows progress. */
public enum Output {
    /** Live on a terminal, and plain anywhere else. */
    AUTO,
    /** An animated area below the program's output. */
    LIVE,
    /** A few lines of words. */
    PLAIN,
    /** One JSON object per line. */
    JSON,
    /** Nothing. */
    OFF
}
