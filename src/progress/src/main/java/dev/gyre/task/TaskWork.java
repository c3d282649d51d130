package dev.gyre.task;

import org.jspecify.annotations.Nullable;

/**
 * Work that reports to a task, and gives a result.
 *
 * @param <T> the result
 * @param <E> what it may throw
 */
@FunctionalInterface
public interface TaskWork<T extends @Nullable Object, E extends Exception> {
    /** Does the work. */
    T call(Task task) throws E;
}
