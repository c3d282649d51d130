package dev.gyre.cli.input;

import dev.gyre.cli.input.report.Proof;
import dev.gyre.cli.input.report.Reading;
import dev.gyre.cli.input.report.Report;
import dev.gyre.cli.input.report.TaskLine;
import dev.gyre.cli.input.report.Update;
import dev.gyre.figure.Status;
import dev.gyre.task.Snapshot;
import dev.gyre.task.Task;
import dev.gyre.task.state.FollowedOutput;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The main task and its subtasks. It sends each report to the task that it speaks of. A command's two streams share one
 * tree. It also keeps the parsers that they share, and whoever uses those holds its lock.
 */
public final class TaskTree {
    final InputOptions options;
    final LineParser parser;
    final NamedLines namedLines;

    private final TaskNodes nodes;
    private final TaskNode main;
    private @Nullable JsonTasks mirrored;
    private boolean failed;
    private boolean sawInput;
    private boolean sawFraction;
    private boolean sawOtherValue;
    private boolean scriptMovesMain;
    private boolean scriptReportedLast;
    private long reports;
    private int openStreams;

    /** The task that shows what was observed from outside, since the program reports nothing for it. */
    private @Nullable TaskNode observed;

    private boolean endsWhenComplete;

    /** Whether the last tool finished. Results that it prints afterwards may look like progress, but do not undo that. */
    private boolean toolFinished;

    /** The main task's state before the lone lines that have moved it since, or null if its numbers are proven. */
    private @Nullable Report beforeUnproven;

    /** Takes the main task. */
    public TaskTree(Task task, InputOptions options) {
        FollowedOutput.start(task);
        this.options = options;
        nodes = new TaskNodes(task, options);
        main = nodes.main;
        parser = new LineParser(options, false);
        namedLines = new NamedLines(this, options);
    }

    /** Gives the main task its steps, and returns them. */
    public synchronized List<Task> declare(List<DeclaredStep> steps) {
        List<Task> tasks = new ArrayList<>();
        for (DeclaredStep step : steps) {
            tasks.add(nodes.declare(step));
        }
        return tasks;
    }

    /** Offers the main task now, and others as they start, to one who may give them a forecast and tells whether it did. */
    public synchronized void forecastBy(Predicate<Task> forecaster) {
        nodes.forecastBy(forecaster);
    }

    /** Goes back to the forecast if the last progress was a tool's or an inner program's, and that is over. */
    public synchronized void resumeForecast() {
        if (!scriptReportedLast) {
            nodes.resumeForecast();
        }
    }

    /** Ends every task, as the input has ended. */
    public synchronized void finish() {
        if (!sawInput) {
            FollowedOutput.endUnknown(main.task, false);
        } else if (toolFinished && !failed) {
            main.task.done();
        } else {
            nodes.endStarted();
            main.task.close();
        }
    }

    /** Gives the main task the state that it has before any input. */
    public synchronized void start(Report initial) {
        main.updater.apply(initial);
    }

    /** Makes the main task end as soon as it is complete. The input is still read to its end. */
    public synchronized void endWhenComplete() {
        endsWhenComplete = true;
    }

    /** Tells whether any task lacks progress that could be observed from outside. */
    public synchronized boolean wantsObserved() {
        return nodeToObserve() != null;
    }

    /** Shows progress that was observed from outside, or with null takes it away. What the program reports wins. */
    public synchronized void showObserved(@Nullable Report report) {
        TaskNode node = nodeToObserve();
        if (report == null || !report.hasProgress() || node != observed) {
            dropObserved();
        }
        if (report != null && node != null) {
            node.updater.apply(report);
            observed = node;
        }
    }

    /** Applies a JSON line of another Gyre. {@code source} names an inner process, and is empty for a line of the input. */
    public synchronized void applyJson(String source, TaskLine line) {

        if (source.isEmpty() && line.path().isEmpty() && nodes.declared(line.label()) == null) {
            applyJsonToMain(line);
        } else {
            if (mirrored == null) {
                mirrored = new JsonTasks(nodes);
            }
            rollUp();
            mirrored.apply(source, line);
        }
        // What an inner program's failure means is for the command to say, by its exit status.
        failed |= source.isEmpty() && line.status().equals("failed");
    }

    /** Tells whether any task failed. An inner program counts only if it was the last to run a declared step. */
    public synchronized boolean hasFailed() {
        return failed || nodes.hasFailedStep();
    }

    /** Returns the number of reports so far that had progress. */
    public synchronized long reports() {
        return reports;
    }

    /** Tells whether every value was a bare number from 0 to 1, read as a percent. */
    public synchronized boolean looksLikeFractions() {
        return sawFraction && !sawOtherValue && !options.hasTotal();
    }

    /** Tells whether a bare number can do nothing but move the main task, so that the next one undoes all of it. */
    boolean isSettledOnNumbers() {
        return (sawOtherValue || options.hasTotal()) && main.updater.isSettledOnNumbers();
    }

    /** Tells whether the task at a path is open, or is a declared step. */
    boolean has(List<String> path) {
        return nodes.find(main, path, false) != null || isStep(path);
    }

    boolean isStep(List<String> path) {
        return path.size() == 1 && nodes.declared(path.get(0)) != null;
    }

    /** Tells whether the main task has ended because it was complete. */
    boolean hasEndedEarly() {
        return endsWhenComplete && main.task.snapshot().status().hasEnded();
    }

    synchronized void noteStream() {
        openStreams++;
    }

    synchronized void noteInput() {
        sawInput = true;
    }

    /** Makes the changes of a reading. */
    synchronized void apply(Reading reading) {
        boolean isProven = true;
        for (int i = 0; i < reading.updates().size(); i++) {
            Update update = reading.updates().get(i);
            if (update instanceof TaskLine line) {
                applyJson("", line);
            } else if (update instanceof Report report) {
                isProven &= report.kind() != Report.Kind.UNPROVEN;
                TaskNode base = nodes.baseOf(reading, report);
                // A lone line is less to go by than a forecast.
                if (base != null && (isProven || !base.hasForecast)) {
                    if (report.hasProgress()) {
                        noteProgress(reading, report, base == main, isProven);
                    }
                    apply(base, report, reading.origin() == Reading.Origin.NAMED);
                }
            }
        }
    }

    /** Notes the end of a stream. After the last, lone lines are undone, but for a complete one with no other progress. */
    synchronized void takeBackUnproven() {
        // The second line may still come on a command's other stream.
        if (--openStreams > 0) {
            return;
        }
        Report before = beforeUnproven;
        beforeUnproven = null;
        if (before != null && (before.hasProgress() || !main.task.isComplete())) {
            main.updater.restore(before);
        }
    }

    /** Tells whether input that was piped in has failed, or ends short of its total. A command has its status. */
    synchronized boolean endsBadly() {
        Snapshot now = main.task.snapshot();
        boolean stopsShort = !toolFinished && now.status() == Status.RUNNING && now.percent() < 100;
        return !options.isCommand() && (failed || stopsShort);
    }

    private @Nullable TaskNode nodeToObserve() {
        TaskNode only = nodes.onlyRunning();
        TaskNode node = only != null ? only : reports == 0 && !nodes.hasDeclaredSteps() ? main : null;
        boolean isSilent = node != null && !node.hasReported && !node.isMovedByInner && !node.hasForecast;
        return node != null && isSilent && (node == main || node.isStarted) ? node : null;
    }

    private void noteProgress(Reading reading, Report report, boolean isFromMain, boolean isProven) {
        boolean isFraction = report.kind() == Report.Kind.NUMBER && report.amount() <= 1;
        sawFraction |= isFraction && report.amount() > 0;
        sawOtherValue |= !isFraction;
        scriptReportedLast = reading.origin() != Reading.Origin.TOOL;
        dropObserved();
        reports++;
        if (isFromMain && report.path().isEmpty()) {
            scriptMovesMain |= reading.proof().isOfScript() || reading.pending() != null;
            beforeUnproven = isProven ? null : beforeUnproven != null ? beforeUnproven : main.updater.state();
        }
        // A number after a tool's last frame may be its result.
        toolFinished &= !isProven || (reading.proof() == Proof.NONE && report.kind() == Report.Kind.NUMBER);
    }

    private void apply(TaskNode base, Report report, boolean isNamed) {
        TaskNode node = isNamed && nodes.comesTooLate(report)
                ? null
                : nodes.find(base, report.path(), report.kind() != Report.Kind.GONE);
        if (node == null) {
            return;
        }
        if (report.kind() == Report.Kind.START) {
            dropObserved();
            reports++;
            toolFinished = false;
            nodes.start(node);
        } else if (isNamed && showsWork(report, node)) {
            nodes.noteRunning(node);
        }
        if (report.hasProgress()) {
            nodes.noteProgress(node);
        }
        node.updater.apply(report);
        follow(node, report, isNamed);
        if (endsWhenComplete && node == main && beforeUnproven == null && node.task.isComplete()) {
            node.task.done();
        }
    }

    /** A message makes a subtask, whose clock then runs. It does not start a step. */
    private static boolean showsWork(Report report, TaskNode node) {
        return report.hasProgress()
                || report.kind() == Report.Kind.PULSATE
                || (!node.isStep && report.kind() == Report.Kind.MESSAGE);
    }

    /** Makes the changes to the tree that follow from a report. */
    private void follow(TaskNode node, Report report, boolean isNamed) {
        switch (report.kind()) {
            case ROLL_UP -> {
                if (node == main || isNamed) {
                    rollUp();
                } else {
                    node.updater.rollUp();
                }
            }
            case FINISHED -> {
                toolFinished |= node == main;
                if (node != main && !node.task.isComplete()) {
                    node.updater.apply(Report.of(Report.Kind.PERCENT, 100));
                }
            }
            case GONE -> {
                if (node.task.isComplete()) {
                    node.task.done();
                } else {
                    node.task.remove();
                }
                nodes.forget(node);
            }
            case DONE, FAIL, WARN, SKIP -> {
                failed |= report.kind() == Report.Kind.FAIL;
                toolFinished = false;
                nodes.forget(node);
            }
            default -> nodes.noteMoved(node, isNamed);
        }
    }

    private void rollUp() {
        dropObserved();
        reports++;
        if (!scriptMovesMain) {
            main.updater.rollUp();
            beforeUnproven = null;
            toolFinished = false;
        }
    }

    /** Another program may follow one that is done or has stopped, so only the end of the input ends the task then. */
    private void applyJsonToMain(TaskLine line) {
        Task task = main.task;
        if (task.snapshot().label().isEmpty()) {
            task.label(line.label());
        }
        boolean isDone = line.status().equals("done");
        apply(Reading.of(line.report(), Proof.FOR_GYRE)
                .from(Reading.Origin.NAMED)
                .finishing(isDone));
        if (!isDone && !line.status().equals("stopped")) {
            JsonTasks.setStatus(task, line);
        }
    }

    private void dropObserved() {
        if (observed != null) {
            observed.updater.rollUp();
            observed.task.message(null);
            observed = null;
        }
    }
}
