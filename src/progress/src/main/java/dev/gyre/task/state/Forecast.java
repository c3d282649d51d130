package dev.gyre.task.state;

/**
 * A task's progress according to somebody who knows more than its count, as a build does that remembers how long its goals
 * took. The figure, the percent and the time left follow it, while the value and the total still count steps. Those
 * differ too much in length to have a rate.
 *
 * <p>Each snapshot of the task calls both methods once, on the thread that takes it and under none of Gyre's locks.
 */
public interface Forecast {
    /** Returns the progress from 0 to 1, or NaN to go by the count. The task shows 100% only when its count is complete. */
    double fraction();

    /** Returns the time left, or NaN if it is unknown. */
    double secondsLeft();

    /** Tells whether the time left is only a guess, and must be shown as one. */
    default boolean isGuess() {
        return false;
    }

    /** Tells whether the work is taking longer than it usually does. */
    default boolean isLate() {
        return false;
    }
}
