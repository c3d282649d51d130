package dev.gyre.task;

/**
 * Work that gives no result.
 *
 * @param <E> what it may throw
 */
@FunctionalInterface
public interface Action<E extends Exception> {
    /** Does the work. */
    void run() throws E;
}
