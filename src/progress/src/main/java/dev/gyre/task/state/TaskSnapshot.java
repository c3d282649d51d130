package dev.gyre.task.state;

import dev.gyre.figure.Moment;
import dev.gyre.figure.Status;
import dev.gyre.syntax.SafeText;
import dev.gyre.task.Snapshot;
import dev.gyre.task.Unit;

/** What was read off a task at one instant. */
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

    TaskSnapshot(TaskState task, Position position, Stopwatch watch, RateTracker.Estimate estimate, Counter counter) {
        path = task.path;
        label = SafeText.of(task.label);
        message = SafeText.of(task.message);
        this.position = position;
        status = watch.status();
        statusAge = watch.statusAge();
        elapsed = watch.seconds();
        this.estimate = estimate;
        failed = counter.failed.sum();
        skipped = counter.skipped.sum();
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
        return unit().equals(Position.SUBTASKS) ? Double.NaN : estimate.rate();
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

    /** Returns the seconds for which the status has held. */
    public double statusAge() {
        return statusAge;
    }

    @Override
    public long count() {
        return position.count();
    }
}
