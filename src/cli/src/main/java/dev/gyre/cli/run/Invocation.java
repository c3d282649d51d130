package dev.gyre.cli.run;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A command to run.
 *
 * @param words the program and its arguments
 * @param variables what is added to the user's environment
 */
public record Invocation(List<String> words, Map<String, String> variables) {
    /** The command could not be started. */
    public static final class NotStarted extends IOException {
        private static final long serialVersionUID = 1;

        /** Whether there is no such program, and not just one that cannot be run. */
        public final boolean isMissing;

        NotStarted(boolean isMissing) {
            super(isMissing ? "command not found" : "cannot be run");
            this.isMissing = isMissing;
        }
    }

    /** Returns the same command with one more variable. */
    public Invocation with(String name, String value) {
        Map<String, String> more = new HashMap<>(variables);
        more.put(name, value);
        return new Invocation(words, more);
    }
}
