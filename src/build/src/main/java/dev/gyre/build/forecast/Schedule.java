package dev.gyre.build.forecast;

import java.util.List;
import java.util.PriorityQueue;

/** Plays the rest of a build through on its threads, as Maven would run it, to find when it ends. */
final class Schedule {
    /** A job that is waiting for a thread since some time, or is running until some time. */
    private record Entry(double time, Job job) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            int byTime = Double.compare(time, other.time);
            return byTime != 0 ? byTime : Integer.compare(job.index, other.job.index);
        }
    }

    private Schedule() {}

    /** Gives each free thread the job that has been ready for longest. A job is ready when all that it needs have ended. */
    static double secondsLeft(List<Job> jobs, int threads) {
        int[] unmetNeeds = new int[jobs.size()];
        PriorityQueue<Entry> ready = new PriorityQueue<>();
        PriorityQueue<Entry> running = new PriorityQueue<>();
        for (Job job : jobs) {
            if (job.isRunning()) {
                running.add(new Entry(job.secondsLeft, job));
            } else if (job.needs == 0) {
                ready.add(new Entry(0, job));
            } else {
                unmetNeeds[job.index] = job.needs;
            }
        }
        double now = 0;
        while (!ready.isEmpty() || !running.isEmpty()) {
            // A job with nothing left to do needs no thread.
            if (!ready.isEmpty() && (running.size() < threads || ready.element().job.secondsLeft == 0)) {
                Job started = ready.remove().job;
                running.add(new Entry(now + started.secondsLeft, started));
                continue;
            }
            Entry ended = running.remove();
            now = ended.time;
            for (Job dependent : ended.job.dependents) {
                if (--unmetNeeds[dependent.index] == 0) {
                    ready.add(new Entry(now, dependent));
                }
            }
        }
        return now;
    }
}
