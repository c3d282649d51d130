package dev.gyre.task;

/** What tasks report to. A display is one; implement this only to use tasks without any. */
public interface TaskHost {
    /** Returns the time on a monotonic clock, in nanoseconds. */
    long nanoTime();

    /**
     * Called once for each task and subtask, on the thread that ended it.
     *
     * @param removed whether it was taken away, and should leave no trace
     */
    void ended(Task task, boolean removed);

    /** Called when a user's code, named by {@code source}, threw and was set aside. */
    void fault(String source, Throwable fault);
}
