package dev.gyre.cli.input.screen;

import dev.gyre.cli.input.report.Proof;
import java.io.IOException;

/** Where a program's output goes once its meters have been taken out. */
public interface Destination {
    /** What some bytes are. */
    enum Kind {
        /** The program's own output. */
        TEXT,
        /** A line that was written for Gyre, which is usually dropped. */
        ADDRESSED,
        /** The output of a program that has taken the whole screen. */
        FULL_SCREEN
    }

    /** Takes bytes, which may wait for the next {@link #flush}. */
    void write(Kind kind, byte[] bytes, int offset, int length) throws IOException;

    /** Takes bytes that are left out, with the proof for that. */
    default void hide(Proof proof, byte[] bytes, int offset, int length) throws IOException {
        if (proof.isOfScript()) {
            write(Kind.ADDRESSED, bytes, offset, length);
        }
    }

    /**
     * Writes what is waiting.
     *
     * @param cursorIsAway whether that leaves the cursor above the end of the output or on the alternate screen, where
     *     nothing else may be drawn
     */
    void flush(boolean cursorIsAway) throws IOException;
}
