package dev.gyre.task;

import dev.gyre.figure.Moment;
import dev.gyre.figure.Status;
import dev.gyre.syntax.SafeText;

/** A task at one instant. Numbers that are unknown are NaN, times are seconds, and texts are safe to print. */
public final class Snapshot {
    private final String path;
    private final String label;
    private final String message;
    private final Position position;
    private final Status status;
    private final double statusAge;
    private final double elapsed;
    private final Forecaster.Forecast forecast;
    private final long failed;
    private final long skipped;

    Snapshot(Task task, Position position, Stopwatch watch, Forecaster.Forecast forecast, Counter counter) {
        path = task.path;
        label = SafeText.of(task.label);
        message = SafeText.of(task.message);
        this.position = position;
        status = watch.status();
        statusAge = watch.statusAge();
        elapsed = watch.seconds();
        this.forecast = forecast;
        failed = counter.failed.sum();
        skipped = counter.skipped.sum();
    }

    /** Returns the labels that the task and its parents were made with, joined by slashes. */
    public String path() {
        return path;
    }

    /** Returns the label. */
    public String label() {
        return label;
    }

    /** Returns the message, which may be empty. */
    public String message() {
        return message;
    }

    /** Returns the amount that is done, which may be past the total. */
    public double value() {
        return position.value();
    }

    /** Returns the whole amount. */
    public double total() {
        return position.total();
    }

    /** Returns the unit of the value, the total and the rate. */
    public Unit unit() {
        return position.unit();
    }

    /** Tells whether the value says more than the percent does. */
    public boolean isCounted() {
        return !unit().equals(Unit.PERCENT) && (value() > 0 || !Double.isNaN(total()));
    }

    /** Returns the progress from 0 to 100, unrounded. It is 100 only when the work is complete. */
    public double percent() {
        return position.percent();
    }

    /** Returns the percent at which this run began, which is above 0 for a resumed job. */
    public double startPercent() {
        return position.startPercent();
    }

    /** Returns where the task stands. */
    public Status status() {
        return status;
    }

    /** Returns the running time, without pauses. */
    public double elapsed() {
        return elapsed;
    }

    /** Returns the amount per second: of late while the task is open, and over the whole run once it has ended. */
    public double rate() {
        return unit().equals(Unit.SUBTASKS) ? Double.NaN : forecast.rate();
    }

    /** Returns the time left. */
    public double eta() {
        return forecast.eta();
    }

    /** Tells whether the task has not advanced for much longer than is usual for it. */
    public boolean isStalled() {
        return forecast.stalled();
    }

    /** Returns the steps that neither failed nor were skipped. */
    public long passed() {
        return Math.max(0, count() - failed - skipped);
    }

    /** Returns the steps that failed. */
    public long failed() {
        return failed;
    }

    /** Returns the steps that were skipped. */
    public long skipped() {
        return skipped;
    }

    /** Returns the progress from 0 to 1. It is 1 only when the work is complete. */
    public double fraction() {
        return position.complete() ? 1 : Math.min(Math.nextDown(1.0), percent() / 100);
    }

    /** Returns what a figure needs in order to draw this snapshot as a still. */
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

    /** Returns the value as an exact whole number. */
    public long count() {
        return position.count();
    }
}
