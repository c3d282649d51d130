package dev.gyre.task.state;

import dev.gyre.figure.Moment;
import dev.gyre.figure.Status;
import dev.gyre.syntax.SafeText;
import dev.gyre.task.Snapshot;
import dev.gyre.task.Unit;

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
        followsForecast = task.rates.forecast != null;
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

    /** Tells whether the task has a {@link Forecast}. */
    public boolean followsForecast() {
        return followsForecast;
    }

    /** Tells whether the time left is only a guess. */
    public boolean isGuess() {
        return estimate.isGuess();
    }

    /** Tells whether the value counts subtasks. */
    public boolean countsSubtasks() {
        return unit().equals(Position.SUBTASKS);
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
