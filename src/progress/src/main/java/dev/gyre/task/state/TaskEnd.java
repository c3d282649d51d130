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

    /** Whether the task was only closed, with nothing to show how its work ended. It is set before {@link #last}. */
    boolean isOutcomeUnknown;

    /** Why the latest attempt at the work failed, or null. The task fails for it, unless the program names an outcome. */
    volatile @Nullable String attemptFailure;

    private final TaskState task;

    /** Who ends a task, and what they know. */
    enum Cause {
        /** The program has named the outcome. */
        TOLD,
        /** Its work has returned normally. */
        RETURNED,
        /** Its loop has run out. */
        RAN_OUT,
        /** It was closed, which also happens when its work throws. */
        CLOSED,
        /** It followed another program, whose outcome can only be guessed. */
        GUESSED,
        /** Its parent has ended. */
        PARENT,
        /** It was taken away. */
        REMOVED
    }

    TaskEnd(TaskState task) {
        this.task = task;
    }

    /**
     * Ends the task, unless it has ended, and then tells the host.
     *
     * @param given the outcome, or null for the one that the task has earned
     */
    void end(@Nullable Status given, @Nullable String reason, Cause cause) {
        boolean ran = given == Status.DONE || given == Status.WARNED || given == Status.FAILED;
        if (ran && task.isPending()) {
            Steps.start(task);
        }
        if (!endUnderLock(given, reason, cause)) {
            return;
        }
        if (task.hasParent()) {
            task.host.awaitRoomForEnds();
        } else {
            task.host.ended(task, cause == Cause.REMOVED);
        }
    }

    private synchronized boolean endUnderLock(@Nullable Status given, @Nullable String reason, Cause cause) {
        if (last != null) {
            return false;
        }
        String failure = attemptFailure;
        if (given == null && failure != null) {
            return endUnderLock(Status.FAILED, failure, Cause.TOLD);
        }
        Subtasks family = task.subtasks;
        if (family != null) {
            endSubtasks(family.seal(), given, cause);
        }
        task.updateClock();
        Status worst = family == null ? Status.DONE : family.worst();
        boolean complete = isComplete(given, cause, worst);
        if (complete) {
            task.counter.fill();
        }
        Position position = task.position(complete);
        boolean isTidying = cause == Cause.CLOSED || cause == Cause.PARENT;
        Status outcome = given != null ? given : earned(position, worst);
        isOutcomeUnknown =
                cause == Cause.GUESSED || (given == null && isTidying && isUnknown(outcome, position, family));
        setLastMessage(outcome, reason != null || given != null ? reason : earnedReason(outcome, family));
        task.watch.end(outcome, isTidying, task.hints.hidden);
        record(position, outcome, cause == Cause.REMOVED);
        return true;
    }

    private static boolean isComplete(@Nullable Status given, Cause cause, Status worst) {
        return given == Status.DONE || given == Status.WARNED || (cause == Cause.RETURNED && worst != Status.FAILED);
    }

    private void record(Position position, Status outcome, boolean removed) {
        double rate = task.rates.forecast != null
                ? Double.NaN
                : position.origin().meanRate(task.watch.countingSeconds(), position.worked());
        last = new TaskSnapshot(
                task, position, new RateTracker.Estimate(rate, position.complete() ? 0 : Double.NaN, false));
        TaskState parent = task.parent;
        if (parent != null) {
            // The host is told while the parent still lists this task, so the parent's end line cannot come first.
            task.host.ended(task, removed);
            parent.family().remove(task, removed ? null : position, outcome, parent.counter.unit);
            parent.moved();
        }
    }

    private void endSubtasks(List<TaskState> open, @Nullable Status parents, Cause cause) {
        // A job fails in its one running step, even if that step's count is complete.
        boolean failsInStep = parents == Status.FAILED
                && Steps.count(task).running() == 1
                && task.family().worst() != Status.FAILED;
        for (TaskState subtask : open) {
            Status inherited =
                    failsInStep && subtask.isStep && !subtask.isPending() ? Status.FAILED : inherited(parents, subtask);
            boolean passesOn =
                    cause == Cause.REMOVED || (cause == Cause.RETURNED && inherited == null && subtask.isStep);
            subtask.end.endUnderLock(inherited, null, passesOn ? cause : Cause.PARENT);
        }
    }

    /** Returns how a subtask ends when its parent does, or null if it ends as it has earned. */
    private static @Nullable Status inherited(@Nullable Status parents, TaskState subtask) {
        if (subtask.isPending()) {
            return parents == Status.SKIPPED ? parents : Status.STOPPED;
        }
        if (parents == Status.DONE || parents == Status.WARNED) {
            return Status.DONE;
        }
        if (parents == null || subtask.isComplete()) {
            return null;
        }
        return parents == Status.SKIPPED ? parents : Status.STOPPED;
    }

    /** Returns how a task ends when nobody has said. {@code worst} is the worst outcome among its subtasks. */
    private Status earned(Position position, Status worst) {
        long failedSteps = task.counter.failed.sum();
        if (worst == Status.FAILED || (task.counter.firstFailure != null && failedSteps == position.count())) {
            return Status.FAILED;
        }
        if (task.isPending()
                || (!position.complete() && (position.portion() != null || !Double.isNaN(position.total())))) {
            return Status.STOPPED;
        }
        return failedSteps > 0 ? Status.WARNED : worst;
    }

    private @Nullable String earnedReason(Status outcome, @Nullable Subtasks family) {
        if (family != null && family.worst() == Status.FAILED) {
            return task.message.isEmpty() && !task.hints.followsOutput ? family.describeFailures() : null;
        }
        return outcome == Status.FAILED || outcome == Status.WARNED ? task.counter.firstFailure : null;
    }

    /** A count that is complete shows success. A count that falls short shows the opposite, unless its source is unreliable. */
    private boolean isUnknown(Status outcome, Position position, @Nullable Subtasks family) {
        if (outcome == Status.STOPPED) {
            return task.hints.followsOutput && !task.isPending();
        }
        boolean restsOnUnknown = family != null
                && family.hasUnknownOutcome()
                && !task.counter.position().complete();
        return outcome == Status.DONE && (!position.complete() || restsOnUnknown);
    }

    /** A note on the work in hand is stale once that is complete. Otherwise it tells where things stopped. */
    private void setLastMessage(Status outcome, @Nullable String reason) {
        if (task.isPending() && outcome == Status.STOPPED) {
            task.message = "not run";
        } else if (reason != null || outcome == Status.DONE) {
            task.message = reason == null ? "" : reason;
        }
    }
}
