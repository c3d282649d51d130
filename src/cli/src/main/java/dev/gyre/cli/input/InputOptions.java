package dev.gyre.cli.input;

import dev.gyre.task.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about how to read lines.
 *
 * @param total negative if a bare number is a percent
 * @param countsLines whether every line is one step, whatever it says
 * @param isCommand whether the lines come from a command under {@code gyre run}
 */
public record InputOptions(
        long total, Unit unit, @Nullable UserPattern pattern, boolean countsLines, Read read, boolean isCommand) {
    /** The values of {@code --read}. */
    public enum Read {
        /** Meters, tools and the plain forms. */
        AUTO,
        /** The plain forms alone. */
        SCRIPT,
        /** Nothing but the user's pattern. */
        NONE
    }

    boolean hasTotal() {
        return total >= 0;
    }

    /** Tells whether the plain forms were written for Gyre. A command that Gyre runs may know nothing of it. */
    boolean plainFormsAreAddressed() {
        return !isCommand || read == Read.SCRIPT;
    }
}
