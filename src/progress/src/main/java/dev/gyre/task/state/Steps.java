package dev.gyre.task.state;

import dev.gyre.figure.Status;
import dev.gyre.task.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The steps of a job: subtasks that are declared in advance, have no clock until they start, and are kept when they end. */
public final class Steps {
    /**
     * How far a list of steps is.
     *
     * @param begun the steps that have started or were skipped
     * @param running those of them that have not ended
     */
    public record Count(int all, int begun, int running) {
        static final Count NONE = new Count(0, 0, 0);
    }

    private Steps() {}

    /** Adds pending steps to a task. */
    public static List<Task> declare(TaskState job, String... names) {
        List<Task> steps = new ArrayList<>();
        for (String name : List.of(Objects.requireNonNull(names, "names"))) {
            steps.add(Subtasks.add(job, name, Task.UNKNOWN, true));
        }
        return List.copyOf(steps);
    }

    /** Says that a task's work is under way. A pending step starts, and so do the pending steps that it belongs to. */
    public static void start(TaskState task) {
        TaskState parent = task.parent;
        if (parent != null && parent.isPending()) {
            start(parent);
        }
        boolean wasPending = task.watch.start(parent != null && parent.watch.status() == Status.PAUSED);
        task.touch();
        if (wasPending) {
            task.host.stepStarted();
        }
    }

    /** Returns a task's steps, with those that have ended, in the order in which they were declared. */
    public static List<TaskState> of(TaskState job) {
        Subtasks family = job.subtasks;
        return family == null ? List.of() : family.steps();
    }

    /** Tells whether a task is a step that the end line of its top-level task will list. */
    public static boolean isListed(TaskState task) {
        TaskState parent = task.parent;
        return task.isStep && parent != null && (!parent.hasParent() || isListed(parent));
    }

    static Count count(TaskState job) {
        List<TaskState> steps = of(job);
        if (steps.isEmpty()) {
            return Count.NONE;
        }
        int begun = 0;
        int running = 0;
        for (TaskState step : steps) {
            begun += !step.isPending() || step.watch.status() == Status.SKIPPED ? 1 : 0;
            running += step.isPending() || step.hasEnded() ? 0 : 1;
        }
        return new Count(steps.size(), begun, running);
    }
}
