package dev.gyre.task.state;

import dev.gyre.figure.Status;

/** A task's status and its running time. That time leaves out pauses, and is held while the task is at its total. */
final class Stopwatch {
    /** A total that is reached again this soon after it grew was raised to count work that had been done already. */
    private static final double AT_ONCE_SECONDS = 0.001;

    private final TaskHost host;
    private final long createdAt;
    private volatile Status status = Status.RUNNING;
    private long changedAt;
    private long runningBefore;

    /** The running time at which the clock is held, or NaN, and the task's count at that time. */
    private volatile double heldAt = Double.NaN;

    private long heldCount;

    /** The seconds that are left out because the task waited at its total: in all, and on the last occasion. */
    private double idle;

    private double lastIdle;
    private double wentOnAt;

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

    synchronized double seconds() {
        return Double.isNaN(heldAt) ? running() : heldAt;
    }

    synchronized double statusAge() {
        return (host.nanoTime() - changedAt) / 1e9;
    }

    /** Holds the clock. A count that differs from the last means that work has gone on, so the clock first catches up. */
    synchronized void hold(long count) {
        if (Double.isNaN(heldAt) || count != heldCount) {
            if (running() - wentOnAt < AT_ONCE_SECONDS) {
                idle -= lastIdle;
            }
            lastIdle = 0;
            heldCount = count;
            heldAt = running();
        }
    }

    /** Lets a held clock catch up, as if it had never been held. */
    void release() {
        if (!Double.isNaN(heldAt)) {
            heldAt = Double.NaN;
        }
    }

    /** Lets a held clock go on from where it stands, because the total has grown. */
    synchronized void goOn() {
        double held = heldAt;
        if (!Double.isNaN(held)) {
            lastIdle = running() - held;
            idle += lastIdle;
            wentOnAt = held;
            heldAt = Double.NaN;
        }
    }

    /** Changes the status, unless the task has ended. */
    synchronized void change(Status next) {
        if (!status.hasEnded() && next != status) {
            long now = host.nanoTime();
            if (status == Status.RUNNING) {
                runningBefore += now - changedAt;
            }
            changedAt = now;
            status = next;
        }
    }

    synchronized void restart() {
        if (!status.hasEnded()) {
            changedAt = host.nanoTime();
            runningBefore = 0;
            idle = 0;
            lastIdle = 0;
            heldAt = Double.NaN;
            status = Status.RUNNING;
        }
    }

    private double running() {
        return (runningBefore + (status == Status.RUNNING ? host.nanoTime() - changedAt : 0)) / 1e9 - idle;
    }
}
