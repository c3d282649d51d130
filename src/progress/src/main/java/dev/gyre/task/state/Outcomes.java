package dev.gyre.task.state;

import dev.gyre.figure.Status;
import org.jspecify.annotations.Nullable;

/** The rules for how a task ends when nobody has said. */
final class Outcomes {
    private Outcomes() {}

    /** How a subtask ends when its parent does. Null lets it end as it has earned. */
    static @Nullable Status inherited(@Nullable Status parents, boolean isComplete) {
        if (parents == null || isComplete) {
            return null;
        }
        return parents == Status.SKIPPED ? parents : Status.STOPPED;
    }

    /** {@code worst} is the worst outcome among the subtasks. */
    static Status earned(Position position, Status worst, long failedSteps) {
        if (worst == Status.FAILED) {
            return worst;
        }
        if (!position.complete() && (position.share() != null || !Double.isNaN(position.total()))) {
            return Status.STOPPED;
        }
        return failedSteps > 0 ? Status.WARNED : worst;
    }
}
