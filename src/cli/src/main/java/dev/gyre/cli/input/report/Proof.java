package dev.gyre.cli.input.report;

/** Why some of a program's output may be hidden. Bytes that have no proof are passed on. */
public enum Proof {
    /** There is none. */
    NONE,
    /** It is written for Gyre: a number alone, a line of {@code #}, {@code @} or {@code XXX}, or Gyre's JSON. */
    FOR_GYRE,
    /** The user has said that such lines are progress, by {@code --count} or {@code --pattern}. */
    DECLARED,
    /** It has a number and words, and belongs to a rising series, or to a script that {@code --read script} names. */
    SERIES,
    /** It is a frame of a meter. */
    METER,
    /** It is a row of a block, and is hidden only if the program draws over it. */
    REDRAWN,
    /** It is a known tool's status line, or the sequence that sets the progress of a terminal's tab. */
    STATUS,
    /** It has no text, and only places or erases something that is hidden. */
    CURSOR;

    /** Tells whether the hidden text is a script's line, which a log of the whole output would hold. */
    public boolean isOfScript() {
        return this == FOR_GYRE || this == DECLARED || this == SERIES;
    }
}
