package dev.gyre.task;

import dev.gyre.task.rate.MeanRate;
import dev.gyre.task.rate.SmoothedRate;

/**
 * Works out a task's rate, from which its time left follows. Each task has its own, which is called by one thread at a
 * time and never by {@link Task#step()}. Baselines, pauses and stalls are dealt with before it is called.
 *
 * <pre>{@code
 * task.estimator(() -> (seconds, amount) -> amount / seconds);
 * }</pre>
 */
@FunctionalInterface
public interface Estimator {
    /**
     * Takes one more advance, and returns the rate now, per second.
     *
     * @param seconds the running time since the advance before; above 0
     * @param amount what was gained in that time; above 0
     */
    double advance(double seconds, double amount);

    /**
     * Returns the rate when nothing has been gained for some seconds since the last advance. By default this is NaN,
     * which keeps the last rate and lets a long silence show as a stall.
     */
    default double afterSilence(double seconds) {
        return Double.NaN;
    }

    /** Returns a new estimator of the default kind, which follows changes of pace. */
    static Estimator smoothed() {
        return new SmoothedRate();
    }

    /**
     * Returns a new estimator that takes the mean of the whole run, and never sees a stall. It suits steps that differ
     * widely in size, such as those of a build.
     */
    static Estimator mean() {
        return new MeanRate();
    }
}
