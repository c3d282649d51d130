package dev.gyre.view.text;

import dev.gyre.figure.Status;
import dev.gyre.task.Snapshot;
import dev.gyre.task.state.TaskSnapshot;
import dev.gyre.view.Field;

/** What the default looks say about a task. A phrase that does not apply is empty. */
public final class Phrases {
    private Phrases() {}

    /** Returns, for example, "62%". */
    public static String percent(Snapshot task) {
        return Double.isNaN(task.percent()) ? "" : Field.PERCENT.text(task);
    }

    /** Returns, for example, "65/120 files". */
    public static String amount(Snapshot task) {
        return task.isCounted() ? Field.AMOUNT.text(task) : "";
    }

    /** Returns, for example, "48 MiB/s". */
    public static String rate(Snapshot task) {
        return hasRate(task) ? Field.RATE.text(task) : "";
    }

    /** Returns, for example, "0:16 left", "stalled" or "paused". */
    public static String timeLeft(Snapshot task) {
        if (task.status() == Status.PAUSED) {
            return "paused";
        }
        if (task.percent() == 100 || task.status().hasEnded()) {
            return "";
        }
        return task.isStalled()
                ? "stalled"
                : Double.isNaN(task.eta()) ? "" : Field.ETA.text(task).concat(" left");
    }

    /** Returns, for example, "2 failed, 1 skipped". */
    public static String counts(Snapshot task) {
        if (task.failed() == 0 && task.skipped() == 0) {
            return "";
        }
        return join(
                ", ",
                task.failed() > 0 ? task.failed() + " failed" : "",
                task.skipped() > 0 ? task.skipped() + " skipped" : "");
    }

    /** Returns, for example, "2.0 GiB in 0:42 (49 MiB/s)" or "failed at 62% (65/120) after 0:26". */
    static String outcome(TaskSnapshot task) {
        String time = Field.ELAPSED.text(task);
        if (!isComplete(task)) {
            return incomplete(task, amount(task), time);
        }
        String what =
                task.isCounted() ? task.unit().format(endedEarly(task) ? task.reached() : task.value()) : percent(task);
        return (what.isEmpty() ? "done" : what) + " in " + time + inParentheses(rate(task));
    }

    /** Returns the outcome of a task that failed, stopped or was skipped, with its amount and time as they are given. */
    static String incomplete(Snapshot task, String amount, String time) {
        String status = Field.STATUS.text(task);
        if (task.status() == Status.SKIPPED) {
            return task.percent() > 0 ? status + " at " + percent(task) : status;
        }
        String place = percent(task).isEmpty() ? amount : percent(task) + inParentheses(amount);
        return status + (place.isEmpty() ? "" : " at " + place) + after(time);
    }

    /** Joins the parts that are not empty. */
    public static String join(String separator, String... parts) {
        StringBuilder text = new StringBuilder();
        for (String part : parts) {
            text.append(text.isEmpty() || part.isEmpty() ? "" : separator).append(part);
        }
        return text.toString();
    }

    static boolean isComplete(Snapshot task) {
        return task.status() == Status.DONE || task.status() == Status.WARNED;
    }

    /** Tells whether a task counted some of its work, and was then ended as complete before its total. */
    static boolean endedEarly(TaskSnapshot task) {
        return isComplete(task) && task.reached() > 0 && task.reached() < task.value();
    }

    static boolean hasRate(Snapshot task) {
        return task.isCounted() && task.rate() > 0 && task.status() != Status.PAUSED;
    }

    static String after(String time) {
        return time.isEmpty() ? "" : " after " + time;
    }

    static String inParentheses(String text) {
        return text.isEmpty() ? "" : " (" + text + ")";
    }
}
