package dev.gyre.cli.option;

import org.jspecify.annotations.Nullable;

/** A mistake in what the user typed. Its message is the whole report. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Takes the line that names the mistake. */
    public UsageException(@Nullable String message) {
        super(message);
    }
}
