package dev.gyre.task.state;

/** What tasks report to. */
public interface TaskHost {
    /** Returns the time on a monotonic clock, in nanoseconds. */
    long nanoTime();

    /**
     * Called once for each task and subtask, on the thread that ended it. For a subtask it is called under the locks of
     * {@link TaskEnd}, so it must not wait.
     *
     * @param removed whether it was taken away, and should leave no trace
     */
    void ended(TaskState task, boolean removed);

    /** Called under no lock after a subtask has ended. It may wait, so that unwritten ends do not fill the memory. */
    default void awaitRoomForEnds() {}

    /** Called on the first change to a task after its list has counted it. It must not wait. */
    void changed();

    /** Returns where its tasks register their loops. */
    AbandonedLoops abandonedLoops();

    /** Called when a user's code, named by {@code source}, threw and was set aside. */
    void fault(String source, Throwable fault);

    /** Called when a limit has kept something from being shown. */
    default void refused(String reason) {}

    /** Called when a pending step has started. It must not wait. */
    default void stepStarted() {}
}
