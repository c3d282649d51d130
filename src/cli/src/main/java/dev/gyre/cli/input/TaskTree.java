package dev.gyre.cli.input;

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

/** The main task and its {@code @name} subtasks. It sends each line to the task that it speaks of. */
public final class TaskTree {
    private static final int DEEPEST = 16;

    /** A subtask at 100% stays open for its outcome, but only this many do, so that memory stays flat. */
    private static final int MOST_COMPLETE = 200;

    private static final List<String> OUTCOMES = List.of("done", "fail", "warn", "skip");

    private final Scale scale;
    private final Node main;
    private final Set<Node> complete = new LinkedHashSet<>();
    private boolean failed;
    private boolean sawInput;
    private boolean sawFraction;
    private boolean sawOtherValue;

    private static final class Node {
        final Feed feed;
        final @Nullable Node parent;
        final String key;
        final Map<String, Node> children = new HashMap<>();

        Node(Feed feed, @Nullable Node parent, String key) {
            this.feed = feed;
            this.parent = parent;
            this.key = key;
        }
    }

    /** Takes the main task. */
    public TaskTree(Task task, Scale scale) {
        this.scale = scale;
        main = new Node(new Feed(task, scale, new Recognizer(scale)), null, "");
    }

    /** Ends every task, as the input has ended. */
    public synchronized void finish() {
        finishTools(main);
        if (sawInput) {
            main.feed.task.close();
        } else {
            main.feed.task.stop();
        }
    }

    /** Tells whether any task failed. */
    public synchronized boolean hasFailed() {
        return failed;
    }

    /** Tells whether every value was a bare number from 0 to 1, read as a percent. */
    public boolean looksLikeFractions() {
        return sawFraction && !sawOtherValue && !scale.hasTotal();
    }

    boolean countsLines() {
        return scale.countsLines();
    }

    /** Tells whether a bare number can do nothing but move the main task, so that the next one undoes all of it. */
    synchronized boolean needsOnlyTheLastNumber() {
        return (sawOtherValue || scale.hasTotal()) && !scale.countsLines() && main.feed.isSettledOnNumbers();
    }

    synchronized void noteInput() {
        sawInput = true;
    }

    /** Applies a whole line, and returns false if it is the script's own output. */
    synchronized boolean read(String line) {
        if (scale.countsLines()) {
            return apply(main, Report.of(Report.Kind.INCREMENT, 1));
        }
        if (line.startsWith("@") && !main.feed.recognizer.hasTool()) {
            int space = line.indexOf(' ');
            return space > 0
                    && readAddressed(
                            names(line.substring(1, space)),
                            line.substring(space + 1).strip());
        }
        return apply(main, main.feed.recognizer.read(line));
    }

    /**
     * Looks at a line whose end has not come. Tools start a line with the carriage return that ends the one before, so
     * without this the picture would always be one update behind.
     *
     * @return whether it is, or may become, progress
     */
    synchronized boolean peek(String start) {
        if (start.startsWith("@") || scale.countsLines() || main.feed.recognizer.awaitsRest(start)) {
            return true;
        }
        Report report = main.feed.recognizer.glance(start);
        if (report != null
                && report.kind() != Report.Kind.DONE
                && (main.feed.recognizer.hasTool() || report.kind() == Report.Kind.PERCENT)) {
            apply(main, report);
        }
        return report != null || start.chars().allMatch(c -> "0123456789 .,%/[+".indexOf(c) >= 0);
    }

    private boolean readAddressed(List<String> names, String rest) {
        if (names.size() > DEEPEST) {
            return false;
        }
        int space = (rest + " ").indexOf(' ');
        String word = rest.substring(0, space).toLowerCase(Locale.ROOT).replace(":", "");
        if (OUTCOMES.contains(word)) {
            end(
                    make(names, null),
                    word,
                    space < rest.length() ? rest.substring(space).strip() : null);
            return true;
        }
        Node known = find(names);
        Recognizer recognizer = known != null ? known.feed.recognizer : new Recognizer(scale);
        Report report = recognizer.read(rest);
        if (report == null) {
            return false;
        }
        main.feed.recognizer.beStrict();
        Node node = known != null ? known : make(names, recognizer);
        apply(node, report);
        return true;
    }

    private boolean apply(Node node, @Nullable Report report) {
        if (report == null) {
            return false;
        }
        if (report.kind() == Report.Kind.NUMBER && report.amount() <= 1) {
            sawFraction |= report.amount() > 0;
        } else {
            sawOtherValue |= report.kind() != Report.Kind.MESSAGE && report.kind() != Report.Kind.PULSATE;
        }
        Node subject = report.subtask().isEmpty() ? node : child(node, report.subtask(), null);
        subject.feed.apply(report);
        if (report.kind() == Report.Kind.DONE) {
            forget(subject);
        } else {
            retireComplete(subject);
        }
        return true;
    }

    private void end(Node node, String outcome, @Nullable String reason) {
        Task task = node.feed.task;
        switch (outcome) {
            case "fail" -> task.fail(reason);
            case "warn" -> task.warn(reason);
            case "skip" -> task.skip(reason);
            default -> task.done(reason);
        }
        failed |= outcome.equals("fail");
        forget(node);
    }

    private void retireComplete(Node node) {
        if (node.parent == null || !node.children.isEmpty() || !node.feed.task.isComplete()) {
            complete.remove(node);
        } else if (complete.add(node) && complete.size() > MOST_COMPLETE) {
            Node oldest = complete.iterator().next();
            oldest.feed.task.close();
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

    private void finishTools(Node node) {
        for (Node child : node.children.values()) {
            finishTools(child);
        }
        if (node.feed.recognizer.toolHasFinished()) {
            node.feed.task.done();
        }
    }

    private @Nullable Node find(List<String> names) {
        Node node = main;
        for (int i = 0; i < names.size() && node != null; i++) {
            node = node.children.get(names.get(i).toLowerCase(Locale.ROOT));
        }
        return node;
    }

    private Node make(List<String> names, @Nullable Recognizer recognizer) {
        Node node = main;
        for (int i = 0; i < names.size(); i++) {
            node = child(node, names.get(i), i == names.size() - 1 ? recognizer : null);
        }
        return node;
    }

    private Node child(Node parent, String name, @Nullable Recognizer recognizer) {
        String key = name.toLowerCase(Locale.ROOT);
        Node child = parent.children.get(key);
        if (child == null) {
            // A task that reports no numbers of its own rolls up its subtasks.
            if (!parent.feed.hasNumbers()) {
                parent.feed.task.total(Task.UNKNOWN);
            }
            Task subtask = parent.feed.task.subtask(name).unit(Unit.COUNT);
            child = new Node(
                    new Feed(subtask, scale, recognizer != null ? recognizer : new Recognizer(scale)), parent, key);
            parent.children.put(key, child);
        }
        return child;
    }

    private static List<String> names(String path) {
        return Call.words(path.replace('/', ' '));
    }
}
