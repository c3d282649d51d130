package dev.gyre.task.state;

import dev.gyre.figure.Status;

/** A task's status and its running time, which leaves out pauses. It also knows when the counting came to an end. */
final class Stopwatch {
    private final TaskHost host;
    private final long createdAt;
    private volatile Status status = Status.RUNNING;
    private long changedAt;
    private long runningBefore;

    /** Whether this is a step that has not started. Its status is paused. */
    private volatile boolean pending;

    /** Whether somebody has said that the work is under way, so that all of its time counts. */
    private volatile boolean working;

    /** The running time at which the task came to its total or its loop was left, or NaN; and the count then. */
    private volatile double reachedAt = Double.NaN;

    private long reachedCount;

    /** Whether the task has been told anything since then. */
    private volatile boolean usedSince;

    /** The time that an ended task reports, or NaN. */
    private double finalSeconds = Double.NaN;

    Stopwatch(TaskHost host) {
        this.host = host;
        createdAt = host.nanoTime();
        changedAt = createdAt;
    }

    double age() {
        return (host.nanoTime() - createdAt) / 1e9;
    }

    Status status() {
        return status;
    }

    boolean isPending() {
        return pending;
    }

    boolean isWorking() {
        return working;
    }

    synchronized double seconds() {
        return Double.isNaN(finalSeconds) ? running() : finalSeconds;
    }

    /** Returns the time that the steps took, from which rates are worked out. */
    synchronized double countingSeconds() {
        return Double.isNaN(reachedAt) ? running() : reachedAt;
    }

    synchronized double statusAge() {
        return (host.nanoTime() - changedAt) / 1e9;
    }

    /** Makes a new watch wait for {@link #start}. */
    synchronized void makePending() {
        pending = true;
        status = Status.PAUSED;
    }

    /** Says that the work is under way, and returns whether it was pending. */
    synchronized boolean start(boolean paused) {
        if (status.hasEnded()) {
            return false;
        }
        boolean wasPending = pending;
        working = true;
        pending = false;
        if (wasPending && !paused) {
            change(Status.RUNNING);
        }
        return wasPending;
    }

    /** Takes note that the counting has come to an end. A count that differs from the last means that it went on. */
    synchronized void reach(long count) {
        if (Double.isNaN(reachedAt) || count != reachedCount) {
            reachedCount = count;
            reachedAt = running();
            usedSince = false;
        }
    }

    /** Undoes that. */
    void goOn() {
        if (!Double.isNaN(reachedAt)) {
            reachedAt = Double.NaN;
        }
    }

    /** Takes note that the task is still in use, although it may be at its total. */
    void use() {
        if (!usedSince) {
            usedSince = true;
        }
    }

    /** Pauses or resumes, unless the task is pending or has ended. */
    synchronized void change(Status next) {
        if (!status.hasEnded() && next != status && (!pending || next.hasEnded())) {
            long now = host.nanoTime();
            if (status == Status.RUNNING) {
                runningBefore += now - changedAt;
            }
            changedAt = now;
            status = next;
        }
    }

    /**
     * Stops for good.
     *
     * @param isTidying whether the task is only being closed, so that the time since it came to its total was perhaps not work
     * @param wasLeft whether its loop was left at that moment, so that the time since was surely not
     */
    synchronized void end(Status outcome, boolean isTidying, boolean wasLeft) {
        change(outcome);
        finalSeconds = wasLeft || (isTidying && !working && !usedSince) ? countingSeconds() : running();
    }

    synchronized void extendTo(double seconds) {
        if (!status.hasEnded() && !pending && seconds > running()) {
            runningBefore += (long) ((seconds - running()) * 1e9);
        }
    }

    synchronized void restart() {
        if (!status.hasEnded() && !pending) {
            changedAt = host.nanoTime();
            runningBefore = 0;
            reachedAt = Double.NaN;
            status = Status.RUNNING;
        }
    }

    private double running() {
        return (runningBefore + (status == Status.RUNNING ? host.nanoTime() - changedAt : 0)) / 1e9;
    }
}
