package dev.gyre.task;

import org.jspecify.annotations.Nullable;

/**
 * The body of a loop, which may throw a checked exception.
 *
 * @param <T> the type of the elements
 * @param <E> what it may throw
 */
@FunctionalInterface
public interface ElementAction<T extends @Nullable Object, E extends Exception> {
    /** Does the work for one element. */
    void run(T element) throws E;
}
