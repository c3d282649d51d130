package dev.gyre.task;

/**
 * Work that reports to a task, and gives no result.
 *
 * @param <E> what it may throw
 */
@FunctionalInterface
public interface TaskAction<E extends Exception> {
    /** Does the work. */
    void run(Task task) throws E;
}
