package dev.gyre.terminal.frame;

/** The escape sequences that take no parameter. */
final class Sequences {
    static final String BEGIN_SYNCHRONIZED = "\033[?2026h";
    static final String END_SYNCHRONIZED = "\033[?2026l";
    static final String SAVE_CURSOR = "\0337";
    static final String RESTORE_CURSOR = "\0338";
    static final String WRAP_OFF = "\033[?7l";
    static final String WRAP_ON = "\033[?7h";
    static final String ERASE_LINE = "\033[K";
    static final String ERASE_BELOW = "\033[J";
    static final String RESET_STYLE = "\033[m";

    /** Down one row in the same column, scrolling at the bottom. */
    static final String INDEX = "\033D";

    /** Lets the whole window scroll. Setting a region sends the cursor home, so it is put back. */
    static final String RESET_SCROLL_REGION = SAVE_CURSOR + "\033[r" + RESTORE_CURSOR;

    private Sequences() {}
}
