package dev.gyre.cli.input;

import org.jspecify.annotations.Nullable;

/**
 * What one line says about a task.
 *
 * @param amount the number that the kind speaks of
 * @param total for a count, the whole; for a transfer, the percent
 * @param message null if the line leaves the message as it is
 */
record Report(
        Kind kind, double amount, double total, @Nullable String message) {
    enum Kind {
        /** A number alone: a percent, or a count if the user gave a total. */
        NUMBER,
        PERCENT,
        COUNT,
        FILES,
        /** Bytes and a percent, with no total. */
        TRANSFER,
        INCREMENT,
        MESSAGE,
        /** The length of the work is unknown from here on, or (with 0) known again. */
        PULSATE
    }

    static Report of(Kind kind, double amount) {
        return new Report(kind, amount, Double.NaN, null);
    }

    /** A line that is progress output, but says nothing new. */
    static Report nothing() {
        return of(Kind.MESSAGE, 0);
    }

    Report withMessage(String text) {
        return new Report(kind, amount, total, text);
    }
}
