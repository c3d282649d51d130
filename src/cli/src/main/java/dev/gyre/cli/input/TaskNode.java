package dev.gyre.cli.input;

import dev.gyre.task.Task;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A task's place among the {@link TaskNodes}. */
final class TaskNode {
    final Task task;
    final TaskUpdater updater;
    final @Nullable TaskNode parent;

    /** Its name in lower case. */
    final String key;

    /** The open subtasks that a line can name. */
    final Map<String, TaskNode> children = new HashMap<>();

    /** The subtasks whose work is under way, in the order in which it began. Those that a tool's own meters have made are not among them. */
    final Set<TaskNode> running = new LinkedHashSet<>();

    boolean isStep;

    /** Whether it is a step or was told to start. It then runs until its outcome, and not only until 100%. */
    boolean isStarted;

    /** Whether any progress has been reported for it, or for a task below it. */
    boolean hasReported;

    /** Whether an inner Gyre program reports its progress, so that a meter in the output could only repeat that. */
    boolean isMovedByInner;

    boolean hasForecast;

    TaskNode(Task task, InputOptions options, @Nullable TaskNode parent, String key) {
        this.task = task;
        updater = new TaskUpdater(task, options);
        this.parent = parent;
        this.key = key;
    }
}
