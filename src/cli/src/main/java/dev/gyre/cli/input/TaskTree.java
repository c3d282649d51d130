package dev.gyre.cli.input;

import dev.gyre.cli.input.json.TaskLine;
import dev.gyre.cli.input.report.Report;
import dev.gyre.cli.input.report.Visibility;
import dev.gyre.syntax.Call;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The main task and its subtasks. It sends each report to the task that it speaks of. A command's two streams share one
 * tree, so whoever uses it or its parsers holds its lock.
 */
public final class TaskTree {
    private static final int DEEPEST = 16;

    /** A subtask at 100% stays open for its outcome, but only this many do, so that memory stays flat. */
    private static final int MOST_COMPLETE = 200;

    private static final List<String> OUTCOMES = List.of("done", "fail", "warn", "skip");

    final InputOptions options;

    private final Node main;
    private final Set<Node> complete = new LinkedHashSet<>();
    private @Nullable JsonTasks mirrored;
    private boolean failed;
    private boolean sawInput;
    private boolean sawFraction;
    private boolean sawOtherValue;
    private boolean scriptMovesMain;
    private long reports;

    /** Whether the main task shows what was observed from outside, since the program reports nothing. */
    private boolean showsObserved;

    private boolean endsWhenComplete;

    /** Whether the last tool finished. Results that it prints afterwards may look like progress, but do not undo that. */
    private boolean toolFinished;

    private static final class Node {
        final TaskUpdater updater;
        final LineParser parser;
        final @Nullable Node parent;
        final String key;
        final Map<String, Node> children = new HashMap<>();

        Node(TaskUpdater updater, LineParser parser, @Nullable Node parent, String key) {
            this.updater = updater;
            this.parser = parser;
            this.parent = parent;
            this.key = key;
        }
    }

    /** Takes the main task. */
    public TaskTree(Task task, InputOptions options) {
        this.options = options;
        main = new Node(new TaskUpdater(task, options), new LineParser(options, false), null, "");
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
            dropObserved();
            reports++;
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

    LineParser mainParser() {
        return main.parser;
    }

    /** Tells whether a bare percent can do nothing but move the main task, so that the next one undoes all of it. */
    boolean needsOnlyTheLastNumber() {
        return (sawOtherValue || options.hasTotal())
                && !options.countsLines()
                && options.pattern() == null
                && main.updater.isSettledOnNumbers()
                && main.parser.script.hidesEveryNumber();
    }

    void noteInput() {
        sawInput = true;
    }

    /** Applies a report to the main task, or to the subtask that it names. */
    void apply(Report report) {
        apply(main, report);
    }

    /** Notes that a meter has filled the main task. */
    void noteToolFinished() {
        toolFinished = true;
    }

    /** Makes the main task add up its subtasks, unless the script reports numbers for it. */
    void rollUp() {
        if (!scriptMovesMain) {
            main.updater.rollUp();
            toolFinished = false;
        }
    }

    /** Ends the subtask of a meter that is no longer drawn. Unless it was complete, it leaves no trace. */
    void endSubtask(String name) {
        Node node = find(List.of(name));
        if (node != null) {
            if (node.updater.task.isComplete()) {
                node.updater.task.done();
            } else {
                node.updater.task.remove();
            }
            forget(node);
        }
    }

    /** Applies a line such as {@code @name 42%}. Returns null if it is the program's own output. */
    @Nullable
    Visibility readNamed(String line) {
        int space = line.indexOf(' ');
        if (space < 0 || !line.startsWith("@") || options.read() == InputOptions.Read.NONE) {
            return null;
        }
        List<String> names = Call.words(line.substring(1, space).replace('/', ' '));
        return names.size() > DEEPEST
                ? null
                : readNamed(names, line.substring(space + 1).strip());
    }

    private @Nullable Visibility readNamed(List<String> names, String rest) {
        Node known = find(names);
        int space = (rest + " ").indexOf(' ');
        String word = rest.substring(0, space).toLowerCase(Locale.ROOT).replace(":", "");
        if (OUTCOMES.contains(word)) {
            // An outcome that comes too late to end its task is shown, so that its reason is not lost.
            boolean isLate =
                    endsWhenComplete && main.updater.task.snapshot().status().hasEnded();
            end(
                    make(names, null),
                    word,
                    space < rest.length() ? rest.substring(space).strip() : null);
            boolean isAddressed = known != null || options.plainFormsAreAddressed();
            return isAddressed && !isLate ? Visibility.ADDRESSED : Visibility.SHOWN;
        }
        LineParser parser = known != null ? known.parser : new LineParser(options, true);
        Report report = known == main ? readForMain(rest) : parser.read(rest);
        if (report == null || report.visibility() == Visibility.UNDECIDED) {
            return null;
        }
        main.parser.script.beStrict();
        Node node = known != null ? known : make(names, parser);
        apply(node, report);
        if (report.finishes() && node != main) {
            node.updater.apply(Report.of(Report.Kind.PERCENT, 100));
        }
        return report.visibility();
    }

    /** A bare {@code @} counts whatever came before it, so it gets a reader with no memory of tools. */
    private @Nullable Report readForMain(String rest) {
        Report named = new ScriptReader(options, true).strict(rest);
        if (named == null) {
            return main.parser.read(rest);
        }
        boolean isHidden = named.kind() != Report.Kind.MESSAGE || options.plainFormsAreAddressed();
        return named.with(isHidden ? Visibility.ADDRESSED : Visibility.SHOWN);
    }

    private void apply(Node node, Report report) {
        if (report.kind() == Report.Kind.NUMBER && report.amount() <= 1) {
            sawFraction |= report.amount() > 0;
        } else {
            sawOtherValue |= report.hasProgress();
        }
        if (report.hasProgress()) {
            dropObserved();
            reports++;
            scriptMovesMain |=
                    node == main && report.subtask().isEmpty() && report.visibility() == Visibility.ADDRESSED;
            boolean mayBeResult = report.visibility() == Visibility.SHOWN && report.kind() == Report.Kind.NUMBER;
            toolFinished &= mayBeResult;
        }
        toolFinished |= report.finishes() && node == main;
        Node subject = report.subtask().isEmpty() ? node : child(node, report.subtask(), null);
        subject.updater.apply(report);
        if (endsWhenComplete && subject == main && main.updater.task.isComplete()) {
            main.updater.task.done();
        }
        if (report.kind() == Report.Kind.DONE) {
            forget(subject);
        } else {
            limitComplete(subject);
        }
    }

    /** Another program may follow one that is done or has stopped, so only the end of the input ends the task then. */
    private void applyJsonToMain(TaskLine line) {
        Task task = main.updater.task;
        if (task.snapshot().label().isEmpty()) {
            task.label(line.label());
        }
        boolean isDone = line.status().equals("done");
        apply(main, line.report().finishing(isDone));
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

    private void end(Node node, String outcome, @Nullable String reason) {
        Task task = node.updater.task;
        switch (outcome) {
            case "fail" -> task.fail(reason);
            case "warn" -> task.warn(reason);
            case "skip" -> task.skip(reason);
            default -> task.done(reason);
        }
        failed |= outcome.equals("fail");
        toolFinished = false;
        forget(node);
    }

    private void limitComplete(Node node) {
        if (node.parent == null || !node.children.isEmpty() || !node.updater.task.isComplete()) {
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

    private @Nullable Node find(List<String> names) {
        Node node = main;
        for (int i = 0; i < names.size() && node != null; i++) {
            node = node.children.get(names.get(i).toLowerCase(Locale.ROOT));
        }
        return node;
    }

    private Node make(List<String> names, @Nullable LineParser parser) {
        Node node = main;
        for (int i = 0; i < names.size(); i++) {
            node = child(node, names.get(i), i == names.size() - 1 ? parser : null);
        }
        return node;
    }

    private Node child(Node parent, String name, @Nullable LineParser parser) {
        String key = name.toLowerCase(Locale.ROOT);
        Node child = parent.children.get(key);
        if (child == null) {
            if (!parent.updater.hasNumbers()) {
                parent.updater.rollUp();
            }
            Task subtask = parent.updater.task.subtask(name).unit(Unit.COUNT);
            child = new Node(
                    new TaskUpdater(subtask, options),
                    parser != null ? parser : new LineParser(options, true),
                    parent,
                    key);
            parent.children.put(key, child);
        }
        return child;
    }
}
