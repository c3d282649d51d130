package dev.gyre.cli.input.text;

/** What follows the text of a {@link Segment}. */
public enum Ending {
    /** A line feed, with any carriage returns before it. */
    LINE,
    /** The cursor goes to the start of its row. */
    RETURN,
    /** The cursor goes left. */
    BACK,
    /** The cursor goes up. */
    UP,
    /** The cursor goes down. */
    DOWN,
    /** The cursor's position is saved. */
    SAVE,
    /** The cursor goes to the saved position. */
    RESTORE,
    /** The segment is the sequence {@code OSC 9;4}, taken out of its line. */
    TASKBAR,
    /** Nothing has followed yet. */
    UNFINISHED,
    /** The stream has ended. */
    END_OF_INPUT;

    /** Tells whether the program moves the cursor, as it does to draw over what it has written. */
    public boolean redraws() {
        return this == RETURN || this == BACK || this == UP || this == DOWN || this == RESTORE;
    }

    /** Tells whether the text is a whole line. */
    public boolean endsLine() {
        return this == LINE || this == END_OF_INPUT;
    }
}
