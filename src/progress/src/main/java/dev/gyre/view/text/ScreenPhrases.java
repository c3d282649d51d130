package dev.gyre.view.text;

import dev.gyre.task.Snapshot;
import dev.gyre.task.state.TaskSnapshot;
import dev.gyre.view.Field;

/** The {@link Phrases} that differ on a live screen, where numbers are easier to read. */
public final class ScreenPhrases {
    private ScreenPhrases() {}

    /** Returns, for example, "96/1,200 files". For a task that has ended early, it tells of the work that was done. */
    public static String amount(TaskSnapshot task) {
        if (!task.isCounted()) {
            return "";
        }
        return Phrases.endedEarly(task)
                ? ReadableNumbers.part(task.unit(), task.reached(), task.total())
                : ReadableNumbers.amount(task.unit(), task.value(), task.total());
    }

    /** Returns, for example, "120M/s". */
    public static String rate(Snapshot task) {
        return Phrases.hasRate(task) ? ReadableNumbers.rate(task.unit(), task.rate()) : "";
    }

    /** Returns what {@link Phrases#timeLeft} does, with a guess marked as one: "~0:29 left". */
    public static String timeLeft(TaskSnapshot task) {
        String left = Phrases.timeLeft(task);
        return task.isGuess() && left.endsWith(" left") ? "~".concat(left) : left;
    }

    /** Returns, for example, "0:26", or "0.8 s" for a short task that has ended. */
    public static String elapsed(Snapshot task) {
        String brief = task.status().hasEnded() ? ReadableNumbers.shortTime(task.elapsed()) : "";
        return brief.isEmpty() ? Field.ELAPSED.text(task) : brief;
    }

    /** Returns, for example, "40 of 1,000 in 2.0 s (20/s)" or "failed at 62% (65/120) after 0:26". */
    public static String outcome(TaskSnapshot task) {
        if (!Phrases.isComplete(task)) {
            return Phrases.incomplete(task, amount(task), elapsed(task));
        }
        return work(task) + " in " + elapsed(task) + Phrases.inParentheses(rate(task));
    }

    private static String work(TaskSnapshot task) {
        if (!task.isCounted()) {
            return Double.isNaN(task.percent()) ? "done" : Phrases.percent(task);
        }
        if (Phrases.endedEarly(task)) {
            return amount(task);
        }
        return task.reached() < task.value() ? "done" : ReadableNumbers.exact(task.unit(), task.value());
    }
}
