package dev.gyre.cli;

import org.jspecify.annotations.Nullable;

/** A mistake in what the user typed. Its message is the whole report. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UsageException(@Nullable String message) {
        super(message);
    }
}
