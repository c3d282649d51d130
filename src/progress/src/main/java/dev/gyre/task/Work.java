package dev.gyre.task;

import org.jspecify.annotations.Nullable;

/**
 * Work that gives a result.
 *
 * @param <T> the result
 * @param <E> what it may throw
 */
@FunctionalInterface
public interface Work<T extends @Nullable Object, E extends Exception> {
    /** Does the work. */
    T call() throws E;
}
