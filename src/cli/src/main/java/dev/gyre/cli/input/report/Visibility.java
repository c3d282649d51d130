package dev.gyre.cli.input.report;

/** Whether a line that was read as progress still reaches the user, and why not. */
public enum Visibility {
    /** It is passed on, because it may hold a result. */
    SHOWN,
    /** It is hidden, because it was written for Gyre. */
    ADDRESSED,
    /** It is hidden, because it is a meter or a tool's status line. */
    METER,
    /** It is hidden if a tool's status line follows at once, and passed on otherwise. */
    UNDECIDED
}
