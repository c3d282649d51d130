package dev.gyre.cli.input.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one line says about a task. A number that the line does not give is NaN.
 *
 * @param amount the number that the kind speaks of
 * @param total the whole that a count or an amount of bytes is part of
 * @param percent the percent that a tool printed beside an amount of bytes
 * @param message null if the line leaves the message as it is
 * @param path the names that lead to the subtask that the line speaks of; empty for the main task
 */
public record Report(
        Kind kind,
        double amount,
        double total,
        double percent,
        @Nullable String message,
        List<String> path) implements Update {
    /** What a report says. */
    public enum Kind {
        /** A number alone: a percent, or a count if the user gave a total. */
        NUMBER,
        PERCENT,
        COUNT,
        FILES,
        BYTES,
        INCREMENT,
        /** There is nothing but the message. */
        MESSAGE,
        /** With 1, the length of the work is unknown from here on. With 0, it is known again. */
        PULSATE,
        /** The next report is of a lone line. It is taken back at the end, unless other progress has followed. */
        UNPROVEN,
        /** One of the counted items has failed. */
        FAILED_ITEM,
        /** A tool's work is over, whatever its last percent was. */
        FINISHED,
        /** The task drops its own numbers and adds up its subtasks, unless a script reports numbers for it. */
        ROLL_UP,
        /** The subtask's meter is no longer drawn. Unless it was complete, it leaves no trace. */
        GONE,
        /** A script says that the task's work begins. */
        START,
        /** The amount is the subtask's weight in its parent. */
        WEIGHT,
        /** This and the next three are outcomes, whose message is the reason. */
        DONE,
        FAIL,
        WARN,
        SKIP
    }

    /** Returns a report that has no number. */
    public static Report of(Kind kind) {
        return of(kind, 0);
    }

    /** Returns a report of one number. */
    public static Report of(Kind kind, double amount) {
        return of(kind, amount, Double.NaN);
    }

    /** Returns a report of a part of a whole. */
    public static Report of(Kind kind, double amount, double total) {
        return new Report(kind, amount, total, Double.NaN, null, List.of());
    }

    /** Returns a report of bytes. */
    public static Report ofBytes(double bytes, double total, double percent) {
        return new Report(Kind.BYTES, bytes > 0 ? bytes : 0, total, percent, null, List.of());
    }

    /** Returns the report of a status line that says nothing new. */
    public static Report nothing() {
        return of(Kind.MESSAGE);
    }

    /** Tells whether the report can move a gauge. */
    public boolean hasProgress() {
        return switch (kind) {
            case NUMBER, PERCENT, COUNT, FILES, BYTES, INCREMENT -> true;
            default -> false;
        };
    }

    /** Tells whether the report ends its task. */
    public boolean isOutcome() {
        return kind == Kind.DONE || kind == Kind.FAIL || kind == Kind.WARN || kind == Kind.SKIP;
    }

    /** Returns a copy with another message. */
    public Report withMessage(@Nullable String text) {
        return new Report(kind, amount, total, percent, text, path);
    }

    /** Returns a copy that speaks of a subtask of the main task, or with an empty name of that task itself. */
    public Report about(String name) {
        return about(name.isEmpty() ? List.of() : List.of(name));
    }

    /** Returns a copy that speaks of the task at a path. */
    public Report about(List<String> names) {
        return new Report(kind, amount, total, percent, message, names);
    }
}
