package dev.gyre.view.text;

import dev.gyre.figure.Status;
import dev.gyre.task.Snapshot;
import dev.gyre.task.state.TaskSnapshot;
import dev.gyre.view.Field;

/** What the default text says about a task, in one of two styles. A phrase that does not apply is empty. */
public enum Phrases {
    /** For lines that programs read too. Their wording is a promise, and their numbers are those of {@link Field}. */
    PLAIN,
    /** For a live screen, with {@link ReadableNumbers} and what is known of subtasks. */
    SCREEN;

    /** An ended task that took less than this is timed in fractions of a second. */
    static final double SHORT_SECONDS = 9.95;

    /** Returns, for example, "62%". */
    public static String percent(Snapshot task) {
        return Double.isNaN(task.percent()) ? "" : Field.PERCENT.text(task);
    }

    /** Returns, for example, "96/1,200 files". On a screen, a task that has ended early tells of the work that was done. */
    public String amount(TaskSnapshot task) {
        if (this == PLAIN || !task.isCounted()) {
            return task.isCounted() ? Field.AMOUNT.text(task) : "";
        }
        if (countsSteps(task)) {
            return StepPhrases.place(task);
        }
        return endedEarly(task)
                ? ReadableNumbers.part(task.unit(), task.reached(), task.total())
                : ReadableNumbers.amount(task.unit(), task.value(), task.total());
    }

    /** Returns how many subtasks are finished, such as "3/8" or "step 4 of 5", unless the amount says so already. */
    public static String parts(TaskSnapshot task) {
        if (task.countsSubtasks()) {
            return "";
        }
        if (task.steps().all() > 0) {
            return StepPhrases.place(task);
        }
        return task.sumsSubtasks() && !task.followsForecast()
                ? task.parts().finished() + "/" + task.parts().all()
                : "";
    }

    /** Returns, for example, "48 MiB/s". */
    public String rate(Snapshot task) {
        if (!(task.isCounted() && task.rate() > 0) || task.status() == Status.PAUSED) {
            return "";
        }
        return this == PLAIN ? Field.RATE.text(task) : ReadableNumbers.rate(task.unit(), task.rate());
    }

    /** Returns, for example, "0:26". On a screen a short task that has ended has "0.8 s", or nothing if it took no time. */
    public String elapsed(Snapshot task) {
        return this == SCREEN && task.status().hasEnded() && task.elapsed() < SHORT_SECONDS
                ? ReadableNumbers.shortTime(task.elapsed())
                : Field.ELAPSED.text(task);
    }

    /** Returns, for example, "0:16 left", "~0:29 left" for a guess, "stalled" or "paused". */
    public String timeLeft(TaskSnapshot task) {
        // A build's plain lines were released without the marks.
        boolean hasMarks = this == SCREEN || task.followsOutput() || !task.followsForecast();
        String left = "";
        if (task.status() == Status.PAUSED) {
            left = "paused";
        } else if (task.percent() == 100 || task.status().hasEnded()) {
            left = "";
        } else if (task.isStalled()) {
            left = "stalled";
        } else if (!Double.isNaN(task.eta())) {
            left = (hasMarks && task.isGuess() ? "~" : "") + Field.ETA.text(task) + " left";
        }
        return hasMarks && task.isLate() ? join(", ", left, "longer than usual") : left;
    }

    /** Returns, for example, "2 failed, 1 skipped". A screen counts failed subtasks too, unless other text tells of them. */
    public String counts(TaskSnapshot task) {
        if (task.failed() > 0 || task.skipped() > 0) {
            return join(
                    ", ",
                    task.failed() > 0 ? task.failed() + " failed" : "",
                    task.skipped() > 0 ? task.skipped() + " skipped" : "");
        }
        boolean tellsOfSubtasks = this == SCREEN
                && task.parts().failed() > 0
                && task.steps().all() == 0
                && !task.followsForecast()
                && !(task.status().hasEnded() && task.message().endsWith(" failed"));
        return tellsOfSubtasks ? task.parts().failed() + " failed" : "";
    }

    /** Returns, for example, "2.0 GiB in 0:42 (49 MiB/s)" or "failed at 62% (65/120) after 0:26". */
    public String outcome(TaskSnapshot task) {
        String time = elapsed(task);
        if (this == SCREEN && task.isOutcomeUnknown()) {
            String amount = task.percent() == 100 && task.countsSubtasks() ? "" : amount(task);
            return task.percent() < 100
                    ? endedAt("ended", percent(task) + inParentheses(amount), time)
                    : endedAt("ended", amount, time) + inParentheses(rate(task));
        }
        if (task.status() == Status.SKIPPED) {
            return endedAt(Field.STATUS.text(task), task.percent() > 0 ? percent(task) : "", "");
        }
        if (!isComplete(task)) {
            String place = percent(task).isEmpty() ? amount(task) : percent(task) + inParentheses(amount(task));
            return endedAt(Field.STATUS.text(task), place, time);
        }
        String work = work(task);
        if (time.isEmpty()) {
            return join(" ", work, "done");
        }
        return (work.isEmpty() ? "done" : work) + " in " + time + inParentheses(rate(task));
    }

    /** Joins the parts that are not empty. */
    public static String join(String separator, String... parts) {
        StringBuilder text = new StringBuilder();
        for (String part : parts) {
            text.append(text.isEmpty() || part.isEmpty() ? "" : separator).append(part);
        }
        return text.toString();
    }

    /** Returns what a complete task has done, such as "1,200 files". */
    String work(TaskSnapshot task) {
        if (!task.isCounted()) {
            return percent(task);
        }
        if (this == PLAIN) {
            return task.unit().format(endedEarly(task) ? task.reached() : task.value());
        }
        if (countsSteps(task)) {
            return "";
        }
        if (endedEarly(task)) {
            return amount(task);
        }
        return task.reached() < task.value() ? "" : ReadableNumbers.exact(task.unit(), task.value());
    }

    static boolean isComplete(Snapshot task) {
        return task.status() == Status.DONE || task.status() == Status.WARNED;
    }

    private static boolean countsSteps(TaskSnapshot task) {
        return task.countsSubtasks() && task.steps().all() > 0;
    }

    /** Tells whether a task counted some of its work, and was then ended as complete before its total. */
    private static boolean endedEarly(TaskSnapshot task) {
        return isComplete(task) && task.reached() > 0 && task.reached() < task.value();
    }

    private static String endedAt(String status, String place, String time) {
        return status + (place.isEmpty() ? "" : " at " + place) + (time.isEmpty() ? "" : " after " + time);
    }

    private static String inParentheses(String text) {
        return text.isEmpty() ? "" : " (" + text + ")";
    }
}
