package dev.gyre.cli.input.screen;

import dev.gyre.cli.input.report.Proof;
import java.io.IOException;

/** Where a program's output goes once its meters have been taken out. */
public interface Destination {
    /** Takes the program's own output, which may wait for the next {@link #flush}. */
    void write(byte[] bytes, int offset, int length) throws IOException;

    /** Takes the output of a program that has taken the whole screen. */
    default void writeFullScreen(byte[] bytes, int offset, int length) throws IOException {
        write(bytes, offset, length);
    }

    /** Takes bytes that are left out, with the proof for that. */
    default void hide(Proof proof, byte[] bytes, int offset, int length) throws IOException {}

    /**
     * Writes what is waiting.
     *
     * @param cursorIsAway whether that leaves the cursor above the end of the output or on the alternate screen, where
     *     nothing else may be drawn
     */
    void flush(boolean cursorIsAway) throws IOException;
}
