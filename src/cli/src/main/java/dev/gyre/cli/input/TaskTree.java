package dev.gyre.cli.input;

import dev.gyre.cli.input.json.TaskLine;
import dev.gyre.cli.input.report.Proof;
import dev.gyre.cli.input.report.Reading;
import dev.gyre.cli.input.report.Report;
import dev.gyre.cli.input.report.Update;
import dev.gyre.figure.Status;
import dev.gyre.task.Snapshot;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import dev.gyre.task.state.FollowedOutput;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The main task and its subtasks. It sends each report to the task that it speaks of. A command's two streams share one
 * tree. It also keeps the parsers that they share, and whoever uses those holds its lock.
 */
public final class TaskTree {
    /** A subtask at 100% stays open for its outcome, but only this many do, so that memory stays flat. */
    private static final int MOST_COMPLETE = 200;

    final InputOptions options;
    final LineParser parser;
    final NamedLines namedLines;

    private final Node main;
    private final Set<Node> complete = new LinkedHashSet<>();
    private @Nullable JsonTasks mirrored;
    private boolean failed;
    private boolean sawInput;
    private boolean sawFraction;
    private boolean sawOtherValue;
    private boolean scriptMovesMain;
    private long reports;
    private int openStreams;

    /** Whether the main task shows what was observed from outside, since the program reports nothing. */
    private boolean showsObserved;

    private boolean endsWhenComplete;

    /** Whether the last tool finished. Results that it prints afterwards may look like progress, but do not undo that. */
    private boolean toolFinished;

    /** The main task's state before the lone lines that have moved it since, or null if its numbers are proven. */
    private @Nullable Report beforeUnproven;

    private static final class Node {
        final TaskUpdater updater;
        final @Nullable Node parent;
        final String key;
        final Map<String, Node> children = new HashMap<>();

        Node(TaskUpdater updater, @Nullable Node parent, String key) {
            this.updater = updater;
            this.parent = parent;
            this.key = key;
        }
    }

    /** Takes the main task. */
    public TaskTree(Task task, InputOptions options) {
        FollowedOutput.start(task);
        this.options = options;
        main = new Node(new TaskUpdater(task, options), null, "");
        parser = new LineParser(options, false);
        namedLines = new NamedLines(this, options);
    }

    /** Ends every task, as the input has ended. */
    public synchronized void finish() {
        if (!sawInput) {
            main.updater.task.stop();
        } else if (toolFinished && !failed) {
            main.updater.task.done();
        } else {
            main.updater.task.close();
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

    /** Shows progress that was observed from outside, or with null takes it away. What the program reports wins. */
    public synchronized void showObserved(@Nullable Report observed) {
        if (reports > 0) {
            return;
        }
        if (observed == null || !observed.hasProgress()) {
            dropObserved();
        }
        if (observed != null) {
            main.updater.apply(observed);
            showsObserved = true;
        }
    }

    /** Applies a JSON line of another Gyre. {@code source} names an inner process, and is empty for a line of the input. */
    public synchronized void applyJson(String source, TaskLine line) {
        if (source.isEmpty() && line.path().isEmpty()) {
            applyJsonToMain(line);
        } else {
            if (mirrored == null) {
                mirrored = new JsonTasks(main.updater.task);
            }
            rollUp();
            mirrored.apply(source, line);
        }
        // What an inner program's failure means is for the command to say, by its exit status.
        failed |= source.isEmpty() && line.status().equals("failed");
    }

    /** Tells whether any task failed. */
    public synchronized boolean hasFailed() {
        return failed;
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

    /** Tells whether the task at a path is open. */
    boolean has(List<String> path) {
        return find(path, false) != null;
    }

    /** Tells whether the main task has ended because it was complete. */
    boolean hasEndedEarly() {
        return endsWhenComplete && main.updater.task.snapshot().status().hasEnded();
    }

    synchronized void noteStream() {
        openStreams++;
    }

    synchronized void noteInput() {
        sawInput = true;
    }

    /** Makes the changes of a reading. */
    synchronized void apply(Reading reading) {
        boolean isOfScript = reading.proof().isOfScript() || reading.pending() != null;
        boolean isProven = true;
        for (int i = 0; i < reading.updates().size(); i++) {
            Update update = reading.updates().get(i);
            if (update instanceof TaskLine line) {
                applyJson("", line);
            } else if (update instanceof Report report) {
                isProven &= report.kind() != Report.Kind.UNPROVEN;
                if (report.hasProgress()) {
                    noteProgress(report, isOfScript, isProven);
                    // A number after a tool's last frame may be its result.
                    toolFinished &= !isProven || (reading.proof() == Proof.NONE && report.kind() == Report.Kind.NUMBER);
                }
                apply(report);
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
        if (before != null && (before.hasProgress() || !main.updater.task.isComplete())) {
            main.updater.restore(before);
        }
    }

    /** Tells whether input that was piped in has failed, or ends short of its total. A command has its status. */
    synchronized boolean endsBadly() {
        Snapshot now = main.updater.task.snapshot();
        boolean stopsShort = !toolFinished && now.status() == Status.RUNNING && now.percent() < 100;
        return !options.isCommand() && (failed || stopsShort);
    }

    private void noteProgress(Report report, boolean isOfScript, boolean isProven) {
        boolean isFraction = report.kind() == Report.Kind.NUMBER && report.amount() <= 1;
        sawFraction |= isFraction && report.amount() > 0;
        sawOtherValue |= !isFraction;
        dropObserved();
        reports++;
        if (report.path().isEmpty()) {
            scriptMovesMain |= isOfScript;
            beforeUnproven = isProven ? null : beforeUnproven != null ? beforeUnproven : main.updater.state();
        }
    }

    private void apply(Report report) {
        Node node = find(report.path(), report.kind() != Report.Kind.GONE);
        if (node == null) {
            return;
        }
        Task task = node.updater.task;
        node.updater.apply(report);
        switch (report.kind()) {
            case ROLL_UP -> rollUp();
            case FINISHED -> {
                toolFinished |= node == main;
                node.updater.apply(node == main ? Report.nothing() : Report.of(Report.Kind.PERCENT, 100));
            }
            case GONE -> {
                if (task.isComplete()) {
                    task.done();
                } else {
                    task.remove();
                }
                forget(node);
            }
            case DONE, FAIL, WARN, SKIP -> {
                failed |= report.kind() == Report.Kind.FAIL;
                toolFinished = false;
                forget(node);
            }
            default -> limitComplete(node);
        }
        if (endsWhenComplete && node == main && beforeUnproven == null && task.isComplete()) {
            task.done();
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
        Task task = main.updater.task;
        if (task.snapshot().label().isEmpty()) {
            task.label(line.label());
        }
        boolean isDone = line.status().equals("done");
        apply(Reading.of(line.report(), Proof.FOR_GYRE).finishing(isDone));
        if (!isDone && !line.status().equals("stopped")) {
            JsonTasks.setStatus(task, line.status(), line.report().message());
        }
    }

    private void dropObserved() {
        if (showsObserved) {
            main.updater.rollUp();
            main.updater.task.message(null);
            showsObserved = false;
        }
    }

    private void limitComplete(Node node) {
        if (node.parent == null) {
            return;
        }
        if (!node.children.isEmpty() || !node.updater.task.isComplete()) {
            complete.remove(node);
        } else if (complete.add(node) && complete.size() > MOST_COMPLETE) {
            Node oldest = complete.iterator().next();
            oldest.updater.task.close();
            forget(oldest);
        }
    }

    /** A name that is used again after its outcome is a new subtask. */
    private void forget(Node node) {
        complete.remove(node);
        if (node.parent != null) {
            node.parent.children.remove(node.key, node);
        }
    }

    /** Returns the task at a path. One that is missing is made, or with {@code makes} false gives null. */
    private @Nullable Node find(List<String> path, boolean makes) {
        Node node = main;
        for (int i = 0; i < path.size() && node != null; i++) {
            String key = path.get(i).toLowerCase(Locale.ROOT);
            Node child = node.children.get(key);
            if (child == null && makes) {
                if (!node.updater.hasNumbers()) {
                    node.updater.rollUp();
                }
                Task subtask = node.updater.task.subtask(path.get(i)).unit(Unit.COUNT);
                child = new Node(new TaskUpdater(subtask, options), node, key);
                node.children.put(key, child);
            }
            node = child;
        }
        return node;
    }
}
