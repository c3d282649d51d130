package dev.gyre.task.state;

import dev.gyre.figure.Status;

/** A task's status, and its running time, in which pauses do not count. */
final class Stopwatch {
    private final TaskHost host;
    private volatile Status status = Status.RUNNING;
    final long createdAt;
    private long changedAt;
    private long runningBefore;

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
        return (runningBefore + (status == Status.RUNNING ? host.nanoTime() - changedAt : 0)) / 1e9;
    }

    synchronized double statusAge() {
        return (host.nanoTime() - changedAt) / 1e9;
    }

    /** An end is final. */
    synchronized void change(Status next) {
        if (!status.hasEnded() && next != status) {
            long now = host.nanoTime();
            runningBefore += status == Status.RUNNING ? now - changedAt : 0;
            changedAt = now;
            status = next;
        }
    }

    synchronized void restart() {
        if (!status.hasEnded()) {
            changedAt = host.nanoTime();
            runningBefore = 0;
            status = Status.RUNNING;
        }
    }
}
