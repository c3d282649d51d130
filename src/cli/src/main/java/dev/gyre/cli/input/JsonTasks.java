package dev.gyre.cli.input;

import dev.gyre.cli.input.json.TaskLine;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import dev.gyre.task.state.FollowedOutput;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Mirrors the tasks of other Gyre programs, as their JSON lines tell of them, as subtasks of one task. */
final class JsonTasks {
    /** Tasks whose end never comes would otherwise fill the memory. */
    private static final int MOST_OPEN = 10_000;

    private static final InputOptions NO_TOTAL =
            new InputOptions(Task.UNKNOWN, Unit.COUNT, null, false, InputOptions.Read.AUTO, false);

    private final Task root;

    /** The open tasks by their process and key, and by their process and path. Two tasks may have one path. */
    private final Map<String, TaskUpdater> byKey = new HashMap<>();

    private final Map<String, TaskUpdater> byPath = new HashMap<>();

    JsonTasks(Task root) {
        this.root = root;
    }

    /** Applies a line of the process that {@code source} names. */
    void apply(String source, TaskLine line) {
        String key = source + " " + line.key();
        TaskUpdater updater = byKey.get(key);
        if (updater == null && byKey.size() < MOST_OPEN) {
            updater = new TaskUpdater(parentOf(source, line.path()).subtask(line.label()), NO_TOTAL);
            byKey.put(key, updater);
            byPath.put(source + " " + line.path(), updater);
        }
        if (updater == null) {
            return;
        }
        updater.apply(line.report());
        updater.task.label(line.label()).unit(unitOf(line.unit()));
        if (setStatus(updater.task, line.status(), line.report().message())) {
            byKey.remove(key);
            byPath.remove(source + " " + line.path(), updater);
            // The end of an inner program says nothing about the rest of the command, so the loader comes back.
            if (!source.isEmpty() && root.subtasks().isEmpty()) {
                FollowedOutput.forgetEndedSubtasks(root);
            }
        }
    }

    /** Gives a task the status that a line names, and returns whether that has ended it. */
    static boolean setStatus(Task task, String status, @Nullable String reason) {
        switch (status) {
            case "running" -> task.resume();
            case "paused" -> task.pause();
            case "done" -> task.done();
            case "warned" -> task.warn(reason);
            case "failed" -> task.fail(reason);
            case "skipped" -> task.skip(reason);
            default -> task.stop();
        }
        return !status.equals("running") && !status.equals("paused");
    }

    /** A label may have slashes of its own, so the parent is the open task with the longest path that leads here. */
    private Task parentOf(String source, String path) {
        for (int end = path.length(); end > 0; ) {
            end = Math.max(0, path.lastIndexOf('/', end - 1));
            TaskUpdater parent = byPath.get(source + " " + path.substring(0, end));
            if (parent != null) {
                return parent.task;
            }
        }
        return root;
    }

    private static Unit unitOf(String name) {
        return name.equals("si-bytes") ? Unit.SI_BYTES : Unit.of(name);
    }
}
