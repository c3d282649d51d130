package dev.gyre.task.state;

import dev.gyre.task.Unit;
import dev.gyre.task.rate.Pace;
import org.jspecify.annotations.Nullable;

/**
 * How far a task is, read at one instant.
 *
 * @param count the value's whole part, which a double cannot hold exactly when it is huge
 * @param total NaN if it is unknown
 * @param skipped the part of the value that consists of skipped steps
 * @param filled the part of the value that was added by ending the task, or its subtasks, before the total
 * @param origin where the value's rate is measured from
 * @param portion the progress, where that is not simply the value over the total
 */
record Position(
        long count,
        double value,
        double total,
        double skipped,
        double filled,
        Unit unit,
        Pace.Origin origin,
        boolean complete,
        @Nullable Portion portion) {
    /** The unit of a task that knows its percent and nothing else. */
    static final Unit PERCENT = Unit.of("%");

    /** The unit of a task that counts its subtasks. They differ in size, so it has no rate. */
    static final Unit SUBTASKS = Unit.of("subtask", "subtasks");

    static final Unit STEPS = Unit.of("step", "steps");

    /** The origin of whatever comes from subtasks. */
    static final Pace.Origin START_OF_SUBTASKS = Pace.Origin.start();

    /** A part of a whole. {@code skipped} is included in {@code done}, and took no work. */
    record Portion(double done, double whole, double skipped, Pace.Origin origin) {}

    /** A user's unit may have the same word, so this goes by identity. */
    @SuppressWarnings("ReferenceEquality")
    boolean countsSubtasks() {
        return unit == SUBTASKS || unit == STEPS;
    }

    @SuppressWarnings("ReferenceEquality")
    boolean sumsSubtasks() {
        return origin == START_OF_SUBTASKS && !countsSubtasks();
    }

    /** Returns the part of the value that took work, which is the only part that counts toward a rate. */
    double worked() {
        return Math.max(0, value - skipped - filled);
    }

    /** Returns 0..100, and 100 only when complete; NaN if it is unknown. */
    double percent() {
        return complete ? 100 : Math.min(Math.nextDown(100.0), percentOf(portion != null ? portion.done() : value));
    }

    /** Returns the part of the percent that was skipped. */
    double skippedPercent() {
        double percent = percentOf(portion != null ? portion.skipped() : skipped);
        return percent > 0 ? Math.min(percent, 100) : 0;
    }

    double startPercent() {
        return Math.min(
                percent(), total == 0 ? 100 : percentOf((portion != null ? portion.origin() : origin).amount()));
    }

    private double percentOf(double amount) {
        double whole = portion != null ? portion.whole() : total;
        return whole == 100 ? amount : amount * 100 / whole;
    }
}
