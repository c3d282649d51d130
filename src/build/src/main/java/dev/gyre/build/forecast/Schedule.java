package dev.gyre.build.forecast;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * Plays the rest of a build through on its threads, as the build tool would run it, to find when it ends. A job is ready when
 * all that it needs have ended. Maven starts the job that has been ready for longest, and Gradle the first in its plan.
 */
final class Schedule {
    private final ToDoubleFunction<Job> seconds;
    private final PriorityQueue<Entry> ready = new PriorityQueue<>();
    private final PriorityQueue<Entry> running = new PriorityQueue<>();

    private final Set<String> heldLocks = new HashSet<>();
    private final Map<String, PriorityQueue<Entry>> waitingForLock = new HashMap<>();
    private double now;

    /** A job that is waiting for a thread since some time, or is running until some time. */
    private record Entry(double time, Job job) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            int byTime = Double.compare(time, other.time);
            return byTime != 0 ? byTime : Integer.compare(job.index, other.job.index);
        }
    }

    private Schedule(ToDoubleFunction<Job> seconds) {
        this.seconds = seconds;
    }

    /** Returns the time until the last job ends, if each has the given seconds left. */
    static double secondsLeft(List<Job> jobs, int threads, ToDoubleFunction<Job> seconds) {
        return new Schedule(seconds).play(jobs, threads);
    }

    private double play(List<Job> jobs, int threads) {
        int[] unmetNeeds = new int[jobs.size()];
        for (Job job : jobs) {
            if (job.isRunning()) {
                start(job);
            } else if (job.needs == 0) {
                makeReady(job);
            } else {
                unmetNeeds[job.index] = job.needs;
            }
        }
        while (!ready.isEmpty() || !running.isEmpty()) {
            if (!ready.isEmpty() && (running.size() < threads || isIdle(ready.element().job))) {
                startOrWaitForLock(ready.remove());
                continue;
            }
            Entry ended = running.remove();
            now = ended.time;
            releaseLock(ended.job);
            for (Job dependent : ended.job.dependents) {
                if (--unmetNeeds[dependent.index] == 0) {
                    makeReady(dependent);
                }
            }
        }
        return now;
    }

    private void makeReady(Job job) {
        ready.add(new Entry(isIdle(job) ? -1 : job.startsInPlanOrder ? 0 : now, job));
    }

    private void startOrWaitForLock(Entry next) {
        if (!isIdle(next.job) && heldLocks.contains(next.job.lock)) {
            waitingForLock
                    .computeIfAbsent(next.job.lock, lock -> new PriorityQueue<>())
                    .add(next);
        } else {
            start(next.job);
        }
    }

    private void releaseLock(Job ended) {
        if (!isIdle(ended) && heldLocks.remove(ended.lock)) {
            PriorityQueue<Entry> waiting = waitingForLock.get(ended.lock);
            if (waiting != null && !waiting.isEmpty()) {
                ready.add(waiting.remove());
            }
        }
    }

    private void start(Job job) {
        running.add(new Entry(now + seconds.applyAsDouble(job), job));
        if (!job.lock.isEmpty() && !isIdle(job)) {
            heldLocks.add(job.lock);
        }
    }

    /** A job with nothing left to do needs no thread and no lock. */
    private boolean isIdle(Job job) {
        return seconds.applyAsDouble(job) == 0;
    }
}
