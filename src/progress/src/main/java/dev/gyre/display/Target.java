package dev.gyre.display;

import dev.gyre.task.state.TaskHost;
import dev.gyre.terminal.Environment;
import dev.gyre.terminal.Size;
import java.io.OutputStream;
import java.nio.charset.Charset;

/** Where a display writes. */
interface Target {
    boolean isTerminal();

    /** May be unknown in either direction. */
    Size size();

    Charset charset(Environment environment);

    /** The stream for frames, or for lines. */
    OutputStream stream(boolean live);

    /** Arranges for the host to hear of resizes as of a change, and returns false if that cannot be done. */
    default boolean reportsResizes(TaskHost host) {
        return false;
    }

    /** Whether this is the process's own stderr, which shares its screen with {@code System.out}. */
    default boolean isStandardError() {
        return false;
    }
}
