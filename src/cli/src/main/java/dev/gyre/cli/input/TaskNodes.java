package dev.gyre.cli.input;

import dev.gyre.cli.input.report.Proof;
import dev.gyre.cli.input.report.Reading;
import dev.gyre.cli.input.report.Report;
import dev.gyre.figure.Status;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import dev.gyre.task.state.FollowedOutput;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The tasks of a {@link TaskTree}: which exist, which are steps, and which are running. */
final class TaskNodes {
    /** A subtask at 100% stays open for its outcome, but only this many do, so that memory stays flat. */
    private static final int MOST_COMPLETE = 200;

    /** Steps are kept after their end, so only this many can be added to those that were declared. */
    private static final int MOST_ADDED_STEPS = 1000;

    final TaskNode main;

    private final InputOptions options;
    private final Set<TaskNode> complete = new LinkedHashSet<>();

    /** The last step of each declared name, also after its end. */
    private final Map<String, TaskNode> declared = new HashMap<>();

    private int addedSteps;
    private @Nullable Predicate<Task> forecaster;
    private boolean hadForecast;

    TaskNodes(Task task, InputOptions options) {
        this.options = options;
        main = new TaskNode(task, options, null, "");
    }

    /** Adds a pending step to the main task, and returns it. */
    Task declare(DeclaredStep step) {
        TaskNode node = add(main, step.name(), true, options);
        declared.put(node.key, node);
        main.children.put(node.key, node);
        return node.task.weight(step.weight());
    }

    boolean hasDeclaredSteps() {
        return !declared.isEmpty();
    }

    /** Tells whether the last run of any declared step has failed. */
    boolean hasFailedStep() {
        for (TaskNode step : declared.values()) {
            if (step.task.snapshot().status() == Status.FAILED) {
                return true;
            }
        }
        return false;
    }

    /** Returns the last step that has a declared name, which may have ended, or null. */
    @Nullable
    TaskNode declared(String name) {
        return declared.get(keyOf(name));
    }

    /** See {@link TaskTree#forecastBy}. */
    void forecastBy(Predicate<Task> source) {
        forecaster = source;
        main.hasForecast = source.test(main.task);
        hadForecast = main.hasForecast;
    }

    /** Gives the main task its forecast again if a tool or an inner program has taken its place, and is over. */
    void resumeForecast() {
        boolean isOver = main.running.isEmpty() && !(main.task.snapshot().percent() < 100);
        if (forecaster != null && hadForecast && !main.hasForecast && isOver) {
            main.updater.rollUp();
            main.hasForecast = forecaster.test(main.task);
        }
    }

    /** Returns the task at a path below another. One that is missing is made, or with {@code makes} false gives null. */
    @Nullable
    TaskNode find(TaskNode from, List<String> path, boolean makes) {
        TaskNode node = from;
        for (int i = 0; i < path.size() && node != null; i++) {
            String key = keyOf(path.get(i));
            TaskNode child = node.children.get(key);
            if (child == null && makes) {
                TaskNode earlier = node == main ? declared.get(key) : null;
                child = add(node, path.get(i), earlier != null && mayAddStep(), options);
                node.children.put(key, child);
                if (earlier != null) {
                    declared.put(key, child);
                }
            }
            node = child;
        }
        return node;
    }

    /** Makes a subtask or a pending step that no line can name yet. Declared steps are the whole, so others weigh nothing. */
    TaskNode add(TaskNode parent, String label, boolean isStep, InputOptions reading) {
        if (!parent.updater.hasNumbers()) {
            parent.updater.rollUp();
        }
        Task task = isStep ? parent.task.steps(label).get(0) : parent.task.subtask(label);
        if (parent == main && hasDeclaredSteps()) {
            task.weight(0);
        }
        TaskNode node = new TaskNode(task.unit(Unit.COUNT), reading, parent, keyOf(label));
        node.isStep = isStep;
        return node;
    }

    /** Tells whether there is room for one more step, and takes it. */
    boolean mayAddStep() {
        addedSteps = Math.min(addedSteps, MOST_ADDED_STEPS) + 1;
        return addedSteps <= MOST_ADDED_STEPS;
    }

    /** Starts a task, which then runs until its outcome. */
    void start(TaskNode node) {
        if (!node.isStarted) {
            node.isStarted = true;
            node.hasForecast |= forecaster != null && node != main && forecaster.test(node.task);
            node.task.start();
        }
        noteRunning(node);
    }

    /** Notes that a script has named a task, so that it and those above it are running. Steps among them start. */
    void noteRunning(TaskNode node) {
        if (node.isStep && !node.isStarted) {
            start(node);
        } else if (node.parent != null) {
            node.parent.running.add(node);
            noteRunning(node.parent);
        }
    }

    /** Returns the one step or subtask that is running, or the one below that. Null if there is none, or more than one. */
    @Nullable
    TaskNode onlyRunning() {
        TaskNode node = main;
        while (node.running.size() == 1) {
            node = node.running.iterator().next();
        }
        return node != main && node.running.isEmpty() ? node : null;
    }

    /**
     * Returns the task that a report's path starts from, or null if it is to be ignored. A tool knows nothing of the job, so its
     * progress is that of the one task that is running, and never that of a job with steps.
     */
    @Nullable
    TaskNode baseOf(Reading reading, Report report) {
        boolean isPlain = reading.origin() == Reading.Origin.PLAIN;
        boolean isAddressed = reading.proof() == Proof.FOR_GYRE && options.plainFormsAreAddressed();
        if (reading.origin() == Reading.Origin.NAMED
                || (isPlain && (isAddressed || report.kind() == Report.Kind.MESSAGE))) {
            return main;
        }
        TaskNode only = onlyRunning();
        if (only != null && (!isPlain || hasDeclaredSteps() || (only.isStarted && !only.isMovedByInner))) {
            return only.isMovedByInner ? null : only;
        }
        return hasDeclaredSteps() ? null : main;
    }

    /**
     * Tells whether a report is of a declared step that has ended, and is no second run of it. After {@code gyre run -N copy}, a
     * script may well say {@code @copy done} too.
     */
    boolean comesTooLate(Report report) {
        TaskNode step = report.path().size() == 1 && !report.hasProgress()
                ? declared(report.path().get(0))
                : null;
        if (step == null || main.children.get(step.key) == step || report.kind() == Report.Kind.START) {
            return false;
        }
        return !report.isOutcome()
                || report.kind() == Report.Kind.DONE
                || step.task.snapshot().status() == Status.FAILED;
    }

    /** Real progress takes the place of the forecasts above it. But one step's says little about a job of several. */
    void noteProgress(TaskNode node) {
        for (TaskNode each = node; each != null; each = each.parent) {
            each.hasReported = true;
            if (each.hasForecast && (each == node || each != main || !hasDeclaredSteps())) {
                each.hasForecast = false;
                FollowedOutput.dropForecast(each.task);
            }
        }
    }

    /** Notes a change of a task's numbers. A subtask that a script has taken to 100% is no longer running. */
    void noteMoved(TaskNode node, boolean isByScript) {
        if (node.parent == null || node.isStarted) {
            return;
        }
        if (!node.task.isComplete()) {
            complete.remove(node);
            return;
        }
        for (TaskNode each = node; isByScript && each.parent != null && !each.isStarted; each = each.parent) {
            if (each.running.isEmpty() && each.task.isComplete()) {
                each.parent.running.remove(each);
            }
        }
        if (!node.children.isEmpty() || (!isByScript && node.parent.running.contains(node))) {
            complete.remove(node);
        } else if (complete.add(node) && complete.size() > MOST_COMPLETE) {
            TaskNode oldest = complete.iterator().next();
            oldest.task.close();
            forget(oldest);
        }
    }

    /** Ends what was started and has neither an outcome nor all of its progress. The script may have died in it. */
    void endStarted() {
        for (TaskNode node : main.running) {
            if (node.isStarted && !node.task.isComplete()) {
                FollowedOutput.endUnknown(node.task, false);
            }
        }
    }

    /** Notes a task's end. A name that is used again after that is a new subtask or step. */
    void forget(TaskNode node) {
        complete.remove(node);
        TaskNode parent = node.parent;
        if (parent != null) {
            parent.children.remove(node.key, node);
            parent.running.remove(node);
            // A task that was named only as part of a path runs no longer than those below it.
            if (parent.parent != null
                    && parent.running.isEmpty()
                    && !parent.isStarted
                    && !parent.updater.hasNumbers()) {
                parent.parent.running.remove(parent);
            }
        }
    }

    private static String keyOf(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
