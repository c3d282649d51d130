package dev.gyre.display.setup;

import dev.gyre.terminal.Environment;
import dev.gyre.terminal.Size;
import java.io.OutputStream;
import java.nio.charset.Charset;

/** Where a display writes. */
public interface Target {
    /** Tells whether frames can be drawn there. */
    boolean isTerminal();

    /** Returns the window's size, which may be unknown in either direction. */
    Size size();

    /** Returns the charset that it expects. */
    Charset charset(Environment environment);

    /** Returns the stream for frames, or for plain lines. */
    OutputStream stream(boolean live);

    /** Tells whether this is the process's own stderr, which shares its screen with {@code System.out}. */
    default boolean isStandardError() {
        return false;
    }
}
