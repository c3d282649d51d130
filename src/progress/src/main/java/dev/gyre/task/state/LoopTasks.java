package dev.gyre.task.state;

import dev.gyre.task.Task;

/** What a tracked loop does to the task that it owns. */
public final class LoopTasks {
    private LoopTasks() {}

    /** Sets the loop's count. Only one thread does, so this needs no atomic addition. */
    public static void setCount(TaskState task, long count) {
        task.counter.loop = count;
        task.touch();
    }

    /** Ends the task when its loop has run out. The loop is complete even if its total was a guess or has changed. */
    public static void ranOut(TaskState task) {
        task.total(task.counter.total < 0 ? Task.UNKNOWN : task.counter.count());
        task.end.end(null, null, TaskEnd.Cause.RAN_OUT);
    }

    /** Takes the row of a loop that seems to have been left away, or gives it back. */
    public static void setHidden(TaskState task, boolean hidden) {
        task.hints.hidden = hidden;
        task.moved();
    }
}
