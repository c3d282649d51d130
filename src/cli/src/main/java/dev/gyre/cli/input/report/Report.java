package dev.gyre.cli.input.report;

import org.jspecify.annotations.Nullable;

/**
 * What one line says about a task. A number that the line does not give is NaN.
 *
 * @param amount the number that the kind speaks of
 * @param total the whole that a count or an amount of bytes is part of
 * @param percent the percent that a tool printed beside an amount of bytes
 * @param message null if the line leaves the message as it is
 * @param subtask the name of the subtask that the line speaks of, or empty
 * @param finishes whether the tool says that its work is over, whatever its last percent was
 */
public record Report(
        Kind kind,
        double amount,
        double total,
        double percent,
        @Nullable String message,
        String subtask,
        Visibility visibility,
        boolean finishes) {
    /** What the amount of a report is. */
    public enum Kind {
        /** A number alone: a percent, or a count if the user gave a total. */
        NUMBER,
        PERCENT,
        COUNT,
        FILES,
        BYTES,
        INCREMENT,
        /** There is no amount. */
        MESSAGE,
        /** The task is complete. */
        DONE,
        /** With 1, the length of the work is unknown from here on. With 0, it is known again. */
        PULSATE
    }

    /** Returns a report of one number. Its line is hidden as a meter. */
    public static Report of(Kind kind, double amount) {
        return of(kind, amount, Double.NaN);
    }

    /** Returns a report of a part of a whole. Its line is hidden as a meter. */
    public static Report of(Kind kind, double amount, double total) {
        return new Report(kind, amount, total, Double.NaN, null, "", Visibility.METER, false);
    }

    /** Returns a report of bytes. Its line is hidden as a meter. */
    public static Report ofBytes(double bytes, double total, double percent) {
        return new Report(Kind.BYTES, bytes > 0 ? bytes : 0, total, percent, null, "", Visibility.METER, false);
    }

    /** Returns the report of a status line that says nothing new. */
    public static Report nothing() {
        return of(Kind.MESSAGE, 0);
    }

    /** Tells whether the report can move a gauge. */
    public boolean hasProgress() {
        return kind != Kind.MESSAGE && kind != Kind.PULSATE;
    }

    /** Returns a copy with another message. */
    public Report withMessage(@Nullable String text) {
        return new Report(kind, amount, total, percent, text, subtask, visibility, finishes);
    }

    /** Returns a copy that speaks of a subtask. */
    public Report about(String name) {
        return new Report(kind, amount, total, percent, message, name, visibility, finishes);
    }

    /** Returns a copy with another visibility. */
    public Report with(Visibility other) {
        return new Report(kind, amount, total, percent, message, subtask, other, finishes);
    }

    /** Returns a copy that says whether the tool's work is over. */
    public Report finishing(boolean isOver) {
        return new Report(kind, amount, total, percent, message, subtask, visibility, isOver);
    }
}
