package dev.gyre.task.state;

import dev.gyre.figure.Moment;
import dev.gyre.figure.Status;
import dev.gyre.paint.Color;
import dev.gyre.syntax.SafeText;
import dev.gyre.task.Snapshot;
import dev.gyre.task.Unit;
import dev.gyre.task.template.TemplatePiece;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Snapshot}, with the further numbers that views need. */
public final class TaskSnapshot implements Snapshot {
    private final String path;
    private final String label;
    private final String message;
    private final Position position;
    private final Status status;
    private final double statusAge;
    private final double elapsed;
    private final RateTracker.Estimate estimate;
    private final long failed;
    private final long skipped;
    private final boolean followsForecast;
    private final boolean followsOutput;
    private final boolean late;
    private final boolean pending;
    private final boolean working;
    private final boolean outcomeUnknown;
    private final @Nullable List<TemplatePiece> format;
    private final @Nullable Color color;
    private final Parts parts;
    private final Steps.Count steps;

    /** The numbers of a task's subtasks: those that have finished, those that have failed, and all that are known of. */
    public record Parts(long finished, long failed, long all) {
        static final Parts NONE = new Parts(0, 0, 0);
    }

    TaskSnapshot(TaskState task, Position position, RateTracker.Estimate estimate) {
        path = task.path;
        label = SafeText.of(task.label);
        message = SafeText.of(task.message);
        this.position = position;
        status = task.watch.status();
        statusAge = task.watch.statusAge();
        elapsed = task.watch.seconds();
        this.estimate = estimate;
        failed = task.counter.failed.sum();
        skipped = task.counter.skipped.sum();
        format = task.hints.format;
        color = task.hints.color;
        Forecast forecast = task.rates.forecast;
        followsForecast = forecast != null;
        followsOutput = task.hints.followsOutput;
        // An ended task's snapshot is taken under a lock, where no forecast may be asked.
        late = forecast != null && !status.hasEnded() && forecast.isLate();
        pending = task.isPending();
        working = task.watch.isWorking();
        outcomeUnknown = task.end.isOutcomeUnknown;
        Subtasks family = task.subtasks;
        parts = family == null ? Parts.NONE : family.parts();
        steps = Steps.count(task);
    }

    @Override
    public String path() {
        return path;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String message() {
        return message;
    }

    @Override
    public double value() {
        return position.value();
    }

    @Override
    public double total() {
        return position.total();
    }

    @Override
    public Unit unit() {
        return position.unit();
    }

    @Override
    public boolean isCounted() {
        return !unit().equals(Position.PERCENT) && (value() > 0 || !Double.isNaN(total()));
    }

    @Override
    public double percent() {
        return position.percent();
    }

    @Override
    public double startPercent() {
        return position.startPercent();
    }

    @Override
    public Status status() {
        return status;
    }

    @Override
    public double elapsed() {
        return elapsed;
    }

    @Override
    public double rate() {
        return countsSubtasks() ? Double.NaN : estimate.rate();
    }

    @Override
    public double eta() {
        return estimate.eta();
    }

    @Override
    public boolean isStalled() {
        return estimate.stalled();
    }

    @Override
    public long passed() {
        return Math.max(0, count() - failed - skipped);
    }

    @Override
    public long failed() {
        return failed;
    }

    @Override
    public long skipped() {
        return skipped;
    }

    @Override
    public double fraction() {
        return position.complete() ? 1 : Math.min(Math.nextDown(1.0), percent() / 100);
    }

    @Override
    public Moment moment() {
        boolean succeeded = status == Status.DONE || status == Status.WARNED;
        return Moment.of(succeeded ? 1 : fraction())
                .withStatus(status)
                .withAmounts(value(), total())
                .withParts(failed / value(), skipped / value());
    }

    /** Returns the value without what was added by ending the task, or its subtasks, before the total. */
    public double reached() {
        return value() - position.filled();
    }

    /** Tells whether this is a step that has not started, or that ended before it did. */
    public boolean isPending() {
        return pending;
    }

    /** Tells whether somebody has said that the work is under way, although it may have made no progress. */
    public boolean isWorking() {
        return working;
    }

    /** Tells whether the task was closed with nothing to show how its work ended. Its status is then only what it earned. */
    public boolean isOutcomeUnknown() {
        return outcomeUnknown;
    }

    /** Returns the status for a figure to draw. A tick needs knowledge of success. */
    public Status drawnStatus() {
        return outcomeUnknown ? Status.STOPPED : status;
    }

    /** Returns the task's own template, or null. */
    public @Nullable List<TemplatePiece> format() {
        return format;
    }

    /** Returns the task's own colour, or null. */
    public @Nullable Color color() {
        return color;
    }

    /** Returns the numbers of its subtasks. */
    public Parts parts() {
        return parts;
    }

    /** Returns the numbers of its steps. */
    public Steps.Count steps() {
        return steps;
    }

    /** Tells whether the task has a {@link Forecast}. */
    public boolean followsForecast() {
        return followsForecast;
    }

    /** Tells whether the task only follows what another program prints. */
    public boolean followsOutput() {
        return followsOutput;
    }

    /** Tells whether its forecast says that the work is taking longer than usual. */
    public boolean isLate() {
        return late;
    }

    /** Tells whether the time left is only a guess. */
    public boolean isGuess() {
        return estimate.isGuess();
    }

    /** Tells whether the value is the sum of the subtasks' amounts. */
    public boolean sumsSubtasks() {
        return position.sumsSubtasks();
    }

    /** Tells whether the value counts subtasks. */
    public boolean countsSubtasks() {
        return position.countsSubtasks();
    }

    /** Returns the seconds for which the status has held. */
    public double statusAge() {
        return statusAge;
    }

    @Override
    public long count() {
        return position.count();
    }
}
