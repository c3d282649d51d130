package dev.gyre.task.state;

import dev.gyre.task.Task;

/** Lets the command do with a task what the API does not offer. */
public final class EndedSubtasks {
    private EndedSubtasks() {}

    /** Takes the subtasks that have ended out of a task's progress. Their outcomes still decide how it closes. */
    public static void forget(Task parent) {
        if (parent instanceof TaskState state) {
            Subtasks subtasks = state.subtasks;
            if (subtasks != null) {
                subtasks.forgetEnded();
                state.touch();
            }
        }
    }
}
