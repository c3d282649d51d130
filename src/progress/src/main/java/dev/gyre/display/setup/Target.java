package dev.gyre.display.setup;

import dev.gyre.display.print.Prompt;
import dev.gyre.terminal.Environment;
import dev.gyre.terminal.Size;
import java.io.OutputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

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

    /** Tells whether this is the process's own stderr. */
    default boolean isStandardError() {
        return false;
    }

    /** Tells whether this is the terminal that the process runs in, which {@code System.out} may lead to as well. */
    default boolean isOwnTerminal() {
        return isStandardError();
    }

    /** Returns the reader that prompts there, or null. */
    default @Nullable Prompt prompt() {
        return null;
    }

    /** Tells whether it takes only whole lines of text, so that not even the user can ask for a live picture. */
    default boolean takesOnlyLines() {
        return false;
    }

    /** Tells whether the first call of {@link #size} will take long, because it has to load a native library. */
    default boolean isSizeSlow() {
        return false;
    }
}
