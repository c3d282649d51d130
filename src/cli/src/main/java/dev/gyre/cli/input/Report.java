package dev.gyre.cli.input;

import org.jspecify.annotations.Nullable;

/**
 * What one line says about a task.
 *
 * @param amount the number that the kind speaks of
 * @param total for a count, the whole; for a transfer, the percent
 * @param message null if the line leaves the message as it is
 * @param subtask the name of the subtask that the line speaks of, or empty
 */
record Report(
        Kind kind, double amount, double total, @Nullable String message, String subtask) {
    enum Kind {
        /** A number alone: a percent, or a count if the user gave a total. */
        NUMBER,
        PERCENT,
        COUNT,
        FILES,
        /** Bytes and a percent, with no total. */
        TRANSFER,
        /** Bytes out of the user's total, if there is one. */
        BYTES,
        INCREMENT,
        MESSAGE,
        /** The task is complete. */
        DONE,
        /** The length of the work is unknown from here on, or (with 0) known again. */
        PULSATE
    }

    static Report of(Kind kind, double amount) {
        return of(kind, amount, Double.NaN);
    }

    static Report of(Kind kind, double amount, double total) {
        return new Report(kind, amount, total, null, "");
    }

    /** Bytes, with a percent that may be NaN. */
    static Report ofBytes(double bytes, double percent) {
        return of(Double.isNaN(percent) ? Kind.BYTES : Kind.TRANSFER, bytes > 0 ? bytes : 0, percent);
    }

    /** A line that is progress output, but says nothing new. */
    static Report nothing() {
        return of(Kind.MESSAGE, 0);
    }

    Report withMessage(@Nullable String text) {
        return new Report(kind, amount, total, text, subtask);
    }

    Report about(String name) {
        return new Report(kind, amount, total, message, name);
    }
}
