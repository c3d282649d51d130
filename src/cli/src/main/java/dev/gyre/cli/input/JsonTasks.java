package dev.gyre.cli.input;

import dev.gyre.cli.input.report.Report;
import dev.gyre.cli.input.report.TaskLine;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import dev.gyre.task.state.FollowedOutput;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Mirrors the tasks of other Gyre programs, as their JSON lines tell of them. One with a declared step's name is that step. */
final class JsonTasks {
    /** Tasks whose end never comes would otherwise fill the memory. */
    private static final int MOST_OPEN = 10_000;

    private static final InputOptions NO_TOTAL =
            new InputOptions(Task.UNKNOWN, Unit.COUNT, null, false, InputOptions.Read.AUTO, false);

    private final TaskNodes nodes;

    /** The open tasks by their process and key, and by their process and path. Two tasks may have one path. */
    private final Map<String, Mirror> byKey = new HashMap<>();

    private final Map<String, Mirror> byPath = new HashMap<>();

    private static final class Mirror {
        TaskNode node;
        boolean isDeclared;
        boolean hasSteps;
        boolean hasNumbers;

        Mirror(TaskNode node) {
            this.node = node;
        }
    }

    JsonTasks(TaskNodes nodes) {
        this.nodes = nodes;
    }

    /** Applies a line of the process that {@code source} names. */
    void apply(String source, TaskLine line) {
        String key = source + " " + line.key();
        Mirror mirror = byKey.get(key);
        if (mirror == null && byKey.size() < MOST_OPEN) {
            mirror = open(parentOf(source, line.path()), line);
            byKey.put(key, mirror);
            byPath.put(source + " " + line.path(), mirror);
        }
        if (mirror == null || (line.isPending() && !line.hasEnded())) {
            return;
        }
        if (!line.isPending()) {
            move(mirror, line);
        }
        if (line.hasEnded() && !source.isEmpty()) {
            // Its first line may have come long after its start.
            FollowedOutput.extendTime(mirror.node.task, line.elapsed());
        }
        setStatus(mirror.node.task, line);
        if (line.hasEnded()) {
            byKey.remove(key);
            byPath.remove(source + " " + line.path(), mirror);
            close(mirror.node, !source.isEmpty());
        }
    }

    /** Gives a task the status that a line names. */
    static void setStatus(Task task, TaskLine line) {
        String reason = line.report().message();
        if (line.isOutcomeUnknown()) {
            FollowedOutput.endUnknown(task, line.status().equals("done"));
        }
        switch (line.status()) {
            case "running" -> task.resume();
            case "paused" -> task.pause();
            case "done" -> task.done(line.isStep() ? reason : null);
            case "warned" -> task.warn(reason);
            case "failed" -> task.fail(reason);
            case "skipped" -> task.skip(reason);
            default -> task.stop();
        }
    }

    private Mirror open(@Nullable Mirror parent, TaskLine line) {
        if (parent != null) {
            boolean isStep = line.isStep() && nodes.mayAddStep();
            if (isStep && !parent.hasSteps) {
                keepAfterEnd(parent);
            }
            parent.hasSteps |= isStep;
            return new Mirror(nodes.add(parent.node, line.label(), isStep, NO_TOTAL));
        }
        TaskNode step = nodes.declared(line.label());
        // A second program of that name, as in a pipeline, cannot be the step too.
        if (step != null && !(step.isMovedByInner && nodes.main.running.contains(step))) {
            Mirror mirror = new Mirror(Objects.requireNonNull(nodes.find(nodes.main, List.of(line.label()), true)));
            mirror.isDeclared = true;
            return mirror;
        }
        TaskNode only =
                nodes.main.running.size() == 1 ? nodes.main.running.iterator().next() : null;
        boolean isInStep = only != null && nodes.declared(only.key) == only;
        return new Mirror(nodes.add(only != null && isInStep ? only : nodes.main, line.label(), false, NO_TOTAL));
    }

    /** An ordinary subtask would vanish at its end, and take its list of steps with it. So it is made again as a step. */
    private void keepAfterEnd(Mirror job) {
        TaskNode old = job.node;
        if (!old.isStep && old.parent == nodes.main && old.task.subtasks().isEmpty()) {
            job.node = nodes.add(nodes.main, old.task.snapshot().label(), true, NO_TOTAL);
            old.task.remove();
            nodes.forget(old);
            nodes.start(job.node);
        }
    }

    private void move(Mirror mirror, TaskLine line) {
        TaskNode node = mirror.node;
        Report report = line.report();
        if (node.isStep || line.path().isEmpty()) {
            nodes.start(node);
        } else {
            nodes.noteRunning(node);
        }
        node.isMovedByInner |= report.hasProgress() || line.path().isEmpty();
        if (report.hasProgress()) {
            nodes.noteProgress(node);
        } else if (mirror.hasNumbers) {
            node.updater.rollUp();
        }
        mirror.hasNumbers = report.hasProgress();
        // The list shows how many steps are done. Only the percent knows their weights.
        boolean showsPercent = mirror.hasSteps && report.percent() >= 0;
        node.updater.applyExactly(
                showsPercent ? Report.of(Report.Kind.PERCENT, report.percent()).withMessage(report.message()) : report);
        if (mirror.hasNumbers && !showsPercent) {
            node.task.unit(unitOf(line.unit()));
        }
        if (!mirror.isDeclared) {
            node.task.label(line.label());
        }
    }

    /** The end of an inner program says nothing about the rest of the command or the step, so the loader comes back. */
    private void close(TaskNode node, boolean isInner) {
        nodes.forget(node);
        TaskNode parent = node.parent;
        boolean isAboveProgram = nodes.hasDeclaredSteps()
                ? parent != null && nodes.declared(parent.key) == parent && !parent.isMovedByInner
                : parent == nodes.main;
        if (isInner
                && parent != null
                && isAboveProgram
                && parent.task.subtasks().isEmpty()) {
            FollowedOutput.forgetEndedSubtasks(parent.task);
        }
    }

    /** A label may have slashes of its own, so the parent is the open task with the longest path that leads here. */
    private @Nullable Mirror parentOf(String source, String path) {
        for (int end = path.length(); end > 0; ) {
            end = Math.max(0, path.lastIndexOf('/', end - 1));
            Mirror parent = byPath.get(source + " " + path.substring(0, end));
            if (parent != null) {
                return parent;
            }
        }
        return null;
    }

    private static Unit unitOf(String name) {
        return name.equals("si-bytes") ? Unit.SI_BYTES : Unit.of(name);
    }
}
