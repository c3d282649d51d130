package dev.gyre.cli.input;

import dev.gyre.cli.input.report.Report;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies reports to one task. A script may change between percents and counts as it goes. */
final class TaskUpdater {
    final Task task;

    private final InputOptions options;

    /** The kind of the last number, which increments add to. */
    private Report.@Nullable Kind measure;

    private double amount;
    private long total;
    private double percent = Double.NaN;
    private boolean pulsating;
    private @Nullable String message;

    TaskUpdater(Task task, InputOptions options) {
        this.task = task;
        this.options = options;
        total = options.total();
    }

    boolean hasNumbers() {
        return measure != null;
    }

    /** Tells whether the task has the baseline for its rate, and would read a bare number as it read the last one. */
    boolean isSettledOnNumbers() {
        return measure == (options.hasTotal() ? Report.Kind.COUNT : Report.Kind.PERCENT) && !pulsating;
    }

    /** Returns a report that brings back the present numbers and message. */
    Report state() {
        if (measure == null) {
            return Report.of(Report.Kind.ROLL_UP, 0, (double) total).withMessage(message);
        }
        boolean isPercent = measure == Report.Kind.PERCENT;
        return new Report(measure, isPercent ? percent : amount, (double) total, percent, message, List.of());
    }

    /** Goes back to such a state. */
    void restore(Report state) {
        if (state.kind() == Report.Kind.ROLL_UP) {
            rollUp();
            task.total(task.subtasks().isEmpty() ? (long) state.total() : Task.UNKNOWN);
        } else {
            apply(state);
        }
        task.message(state.message());
    }

    /** Drops the task's own numbers, so that it adds up its subtasks. */
    void rollUp() {
        if (measure != null) {
            task.percent(Double.NaN);
            task.startAt(0).unit(options.unit()).message(null);
            measure = null;
        }
        task.total(Task.UNKNOWN);
    }

    /** Applies another Gyre's report, whose numbers {@code --total} does not concern. */
    void applyExactly(Report report) {
        if (report.kind() == Report.Kind.PERCENT) {
            apply(Report.nothing().withMessage(report.message()));
            move(Report.Kind.PERCENT, 0, Task.UNKNOWN, report.amount());
        } else {
            apply(report);
        }
    }

    void apply(Report report) {
        if (report.message() != null) {
            message = report.message();
            task.message(message);
        }
        long usualTotal = Double.isNaN(report.percent()) ? options.total() : Task.UNKNOWN;
        switch (report.kind()) {
            case NUMBER -> number(report.amount(), report.amount());
            case PERCENT -> number(report.amount(), report.amount() * options.total() / 100);
            case COUNT, FILES, BYTES ->
                move(
                        report.kind(),
                        report.amount(),
                        report.total() >= 0 ? (long) report.total() : usualTotal,
                        report.percent());
            case DONE -> task.done(report.message());
            case FAIL -> task.fail(report.message());
            case WARN -> task.warn(report.message());
            case SKIP -> task.skip(report.message());
            case WEIGHT -> task.weight(report.amount());
            case FAILED_ITEM -> task.stepFailed();
            case INCREMENT -> increment(report.amount());
            case PULSATE -> {
                pulsating = report.amount() > 0;
                show();
            }
            default -> {
                // The message is set above, and the other kinds concern the tree.
            }
        }
    }

    private void number(double asPercent, double asCount) {
        if (options.hasTotal()) {
            move(Report.Kind.COUNT, asCount, options.total(), Double.NaN);
        } else {
            move(Report.Kind.PERCENT, 0, Task.UNKNOWN, asPercent);
        }
    }

    private void increment(double more) {
        if (measure == null) {
            // Like a first number, it is the rate's baseline. Counted from zero, it would seem to have taken no time.
            move(Report.Kind.COUNT, more, total, Double.NaN);
        } else if (measure == Report.Kind.PERCENT) {
            percent += more;
        } else {
            amount += more;
        }
        show();
    }

    private void move(Report.Kind kind, double newAmount, long newTotal, double newPercent) {
        amount = newAmount;
        total = newTotal;
        percent = newPercent;
        if (kind != measure) {
            measure = kind;
            task.unit(
                    switch (kind) {
                        case BYTES -> Unit.BYTES;
                        case FILES -> Unit.of("file", "files");
                        default -> options.unit();
                    });
            task.startAt((long) amount);
        }
        // As in zenity, a number alone does not end a pulse; but a job that reports its end has ended.
        pulsating &= !(percent >= 100 || (total >= 0 && amount >= total));
        show();
    }

    private void show() {
        task.total(pulsating ? Task.UNKNOWN : total);
        task.set(amount);
        task.percent(pulsating ? Double.NaN : percent);
    }
}
