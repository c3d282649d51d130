package dev.gyre.view.text;

import dev.gyre.figure.Status;
import dev.gyre.syntax.Numbers;
import dev.gyre.task.Snapshot;
import dev.gyre.task.state.TaskSnapshot;
import dev.gyre.view.Field;

/** Lines for logs and screen readers: words, with no art and no escape. */
public final class PlainLine {
    private PlainLine() {}

    /** Returns the line that says that a task has begun. */
    public static String start(TaskSnapshot task, boolean isStep, Format format) {
        String custom = String.join(" ", format.rows(task));
        if (!custom.isEmpty()) {
            return task.status().hasEnded() ? "" : custom;
        }
        double percent = task.startPercent();
        return name(task, isStep) + "started"
                + (percent > 0 || (percent == 0 && !isStep) ? " at " + Numbers.wholePercent(percent / 100) + "%" : "");
    }

    /** Returns the line for a task that is under way or has ended. {@code title} is what its figure says. */
    public static String of(TaskSnapshot task, boolean isSubtask, Format format, String title) {
        boolean ended = task.status().hasEnded();
        String endLine = format.endLine(task);
        if (!endLine.isEmpty()) {
            return endLine;
        }
        String custom = String.join(" ", format.rows(task));
        if (!custom.isEmpty()) {
            return ended && task.status() != Status.DONE ? custom + " (" + Field.STATUS.text(task) + ")" : custom;
        }
        if (task.isPending() && task.status() == Status.STOPPED) {
            return name(task, isSubtask) + task.message();
        }
        String facts = Phrases.join(", ", title, ended ? end(task) : progress(task), Phrases.PLAIN.counts(task));
        return name(task, isSubtask) + Phrases.join(" - ", facts, task.message());
    }

    private static String progress(TaskSnapshot task) {
        return Phrases.join(
                ", ",
                Phrases.percent(task),
                Phrases.PLAIN.amount(task),
                Phrases.PLAIN.rate(task),
                Field.ELAPSED.text(task) + " elapsed",
                Phrases.PLAIN.timeLeft(task));
    }

    /** Returns the outcome with the status and the percent in words, where a screen would have a mark. */
    private static String end(TaskSnapshot task) {
        String status = Field.STATUS.text(task);
        if (task.status() == Status.SKIPPED && task.percent() == 0) {
            return status + " at 0%";
        }
        if (!Phrases.isComplete(task)) {
            return Phrases.PLAIN.outcome(task);
        }
        if (!task.isCounted() && Double.isNaN(task.percent())) {
            return status + " in " + Field.ELAPSED.text(task);
        }
        return Phrases.join(", ", status, task.isCounted() ? Phrases.percent(task) : "", Phrases.PLAIN.outcome(task));
    }

    private static String name(Snapshot task, boolean isSubtask) {
        String name = isSubtask ? task.path() : task.label();
        return (name.isEmpty() ? "Progress" : name) + ": ";
    }
}
