package dev.gyre.bench.jobs;

import java.util.concurrent.locks.LockSupport;

/** The arguments of every program here: TASKS, each of which gets UPDATES steps out of 500, evenly over MILLIS. */
final class Job {
    static final String LABEL = "Working";
    static final int TOTAL = 500;

    final int tasks;

    private final int updates;
    private final long nanos;

    Job(String[] args) {
        tasks = Integer.parseInt(args[0]);
        updates = Integer.parseInt(args[1]);
        nanos = Long.parseLong(args[2]) * 1_000_000;
    }

    /** Returns when the next update is due, or false when the job is over. It is no callback: a lambda costs start-up time. */
    boolean awaitUpdate(int update, long start) {
        long due = start + (update < updates ? nanos * (update + 1) / updates : nanos);
        while (due - System.nanoTime() > 0) {
            LockSupport.parkNanos(due - System.nanoTime());
        }
        return update < updates;
    }
}
