package dev.gyre.view.text;

import dev.gyre.figure.Status;
import dev.gyre.task.Snapshot;
import dev.gyre.view.Field;

/** What the default looks say about a task. A phrase that does not apply is empty. */
public final class Phrases {
    private Phrases() {}

    /** For example "62%". */
    public static String percent(Snapshot task) {
        return Double.isNaN(task.percent()) ? "" : Field.PERCENT.text(task);
    }

    /** For example "65/120 files". */
    public static String amount(Snapshot task) {
        return task.isCounted() ? Field.AMOUNT.text(task) : "";
    }

    /** For example "48 MiB/s". */
    public static String rate(Snapshot task) {
        return task.isCounted() && task.rate() > 0 && task.status() != Status.PAUSED ? Field.RATE.text(task) : "";
    }

    /** For example "0:16 left", "stalled" or "paused". */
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

    /** For example "2 failed, 1 skipped". */
    public static String counts(Snapshot task) {
        if (task.failed() == 0 && task.skipped() == 0) {
            return "";
        }
        return join(
                ", ",
                task.failed() > 0 ? task.failed() + " failed" : "",
                task.skipped() > 0 ? task.skipped() + " skipped" : "");
    }

    /** For example "2.0 GiB in 0:42 (49 MiB/s)" or "failed at 62% (65/120) after 0:26". */
    public static String outcome(Snapshot task) {
        String time = Field.ELAPSED.text(task);
        if (isComplete(task)) {
            String what = task.isCounted() ? task.unit().format(task.value()) : percent(task);
            return (what.isEmpty() ? "done" : what) + " in " + time + inParentheses(rate(task));
        }
        String status = Field.STATUS.text(task);
        if (task.status() == Status.SKIPPED) {
            return task.percent() > 0 ? status + " at " + percent(task) : status;
        }
        String place = percent(task).isEmpty() ? amount(task) : percent(task) + inParentheses(amount(task));
        return status + (place.isEmpty() ? "" : " at " + place) + " after " + time;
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

    private static String inParentheses(String text) {
        return text.isEmpty() ? "" : " (" + text + ")";
    }
}
