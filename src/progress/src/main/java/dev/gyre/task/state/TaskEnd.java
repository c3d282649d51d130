package dev.gyre.task.state;

import dev.gyre.figure.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Ends a task and its subtasks, once. A task ends under this object's lock, and takes the locks of its subtasks while it
 * holds its own. So a parent waits for a subtask that is ending on another thread, and sees its outcome. No user's code
 * runs under these locks, and nothing waits for a frame.
 */
final class TaskEnd {
    /** The task as it ended, or null while it is open. */
    volatile @Nullable TaskSnapshot last;

    private final TaskState task;

    TaskEnd(TaskState task) {
        this.task = task;
    }

    /**
     * Ends the task, unless it has ended, and then tells the host.
     *
     * @param given the outcome, or null for the one that the task has earned
     * @param fills whether the task moves to its total
     */
    void end(@Nullable Status given, @Nullable String reason, boolean fills, boolean removed) {
        if (!endUnderLock(given, reason, fills, removed)) {
            return;
        }
        if (task.hasParent()) {
            task.host.awaitRoomForEnds();
        } else {
            task.host.ended(task, removed);
        }
    }

    private synchronized boolean endUnderLock(
            @Nullable Status given, @Nullable String reason, boolean fills, boolean removed) {
        if (last != null) {
            return false;
        }
        Subtasks family = task.subtasks;
        for (TaskState subtask : family == null ? List.<TaskState>of() : family.seal()) {
            Status inherited = inherited(given, subtask.isComplete());
            subtask.end.endUnderLock(inherited, null, inherited == Status.DONE, removed);
        }
        task.updateClock();
        Status worst = family == null ? Status.DONE : family.worst();
        boolean complete = fills && (given != null || worst != Status.FAILED);
        if (complete) {
            task.counter.fill();
        }
        Position position = task.position(complete);
        Status outcome = given != null ? given : earned(position, worst, task.counter.failed.sum());
        // A note on the work in hand is stale once that is complete. Otherwise it tells where things stopped.
        if (reason != null || outcome == Status.DONE) {
            task.message(reason);
        }
        task.watch.change(outcome);
        double rate = task.rates.forecast != null
                ? Double.NaN
                : position.origin().meanRate(task.watch.seconds(), position.worked());
        last = new TaskSnapshot(
                task, position, new RateTracker.Estimate(rate, position.complete() ? 0 : Double.NaN, false));
        TaskState parent = task.parent;
        if (parent != null) {
            // The host is told while the parent still lists this task, so the parent's end line cannot come first.
            task.host.ended(task, removed);
            parent.family().remove(task, removed ? null : position, outcome, parent.counter.unit);
            parent.moved();
        }
        return true;
    }

    /** Returns how a subtask ends when its parent does, or null if it ends as it has earned. */
    private static @Nullable Status inherited(@Nullable Status parents, boolean isComplete) {
        if (parents == Status.DONE || parents == Status.WARNED) {
            return Status.DONE;
        }
        if (parents == null || isComplete) {
            return null;
        }
        return parents == Status.SKIPPED ? parents : Status.STOPPED;
    }

    /** Returns how a task ends when nobody has said. {@code worst} is the worst outcome among its subtasks. */
    private static Status earned(Position position, Status worst, long failedSteps) {
        if (worst == Status.FAILED) {
            return worst;
        }
        if (!position.complete() && (position.share() != null || !Double.isNaN(position.total()))) {
            return Status.STOPPED;
        }
        return failedSteps > 0 ? Status.WARNED : worst;
    }
}
