package dev.gyre.view.text;

import dev.gyre.figure.Status;
import dev.gyre.task.Snapshot;
import dev.gyre.task.state.Steps;
import dev.gyre.task.state.TaskSnapshot;
import dev.gyre.view.Field;

/** The {@link Phrases} that differ on a live screen, where numbers are easier to read. */
public final class ScreenPhrases {
    private ScreenPhrases() {}

    /** Returns, for example, "96/1,200 files". For a task that has ended early, it tells of the work that was done. */
    public static String amount(TaskSnapshot task) {
        if (task.countsSubtasks() && task.steps().all() > 0) {
            return steps(task);
        }
        if (!task.isCounted()) {
            return "";
        }
        return Phrases.endedEarly(task)
                ? ReadableNumbers.part(task.unit(), task.reached(), task.total())
                : ReadableNumbers.amount(task.unit(), task.value(), task.total());
    }

    /** Returns how many subtasks are finished, such as "3/8" or "step 4 of 5", unless the amount says so already. */
    public static String parts(TaskSnapshot task) {
        if (task.countsSubtasks() || (task.followsForecast() && task.steps().all() == 0)) {
            return "";
        }
        return task.steps().all() > 0
                ? steps(task)
                : task.sumsSubtasks()
                        ? task.parts().finished() + "/" + task.parts().all()
                        : "";
    }

    /** Returns what {@link Phrases#counts} does, or else how many subtasks have failed, unless the message or a list of steps says so. */
    public static String counts(TaskSnapshot task) {
        String own = Phrases.counts(task);
        boolean tellsOfSubtasks = own.isEmpty()
                && task.parts().failed() > 0
                && task.steps().all() == 0
                && !task.followsForecast()
                && !(task.status().hasEnded() && task.message().endsWith(" failed"));
        return tellsOfSubtasks ? task.parts().failed() + " failed" : own;
    }

    /** Returns a step's time, such as "0.4 s", "38 s" or "2:05". One that never started has none. */
    public static String stepTime(TaskSnapshot step) {
        if (step.isPending()) {
            return "";
        }
        return step.elapsed() >= 60 || (step.status().hasEnded() && step.elapsed() < 9.95)
                ? elapsed(step)
                : (long) step.elapsed() + " s";
    }

    /** Returns what a step's mark and time leave unsaid: how far it came if it did not finish, or else how much it did. */
    public static String stepOutcome(TaskSnapshot step) {
        if (step.isPending() || step.status() == Status.SKIPPED) {
            return step.message().isEmpty() && step.status().hasEnded() ? Field.STATUS.text(step) : "";
        }
        if (Phrases.isComplete(step) && !step.isOutcomeUnknown()) {
            return step.isCounted()
                            && !step.countsSubtasks()
                            && step.reached() > 0
                            && step.message().isEmpty()
                    ? work(step)
                    : "";
        }
        String word = step.isOutcomeUnknown() ? "ended" : Field.STATUS.text(step);
        return step.percent() > 0 && step.percent() < 100
                ? word + " at " + Phrases.percent(step)
                : step.message().isEmpty() ? word : "";
    }

    private static String steps(TaskSnapshot task) {
        Steps.Count steps = task.steps();
        boolean isInOne = steps.running() > 0
                || (task.status().hasEnded()
                        && task.percent() < 100
                        && task.parts().finished() < steps.begun());
        return isInOne
                ? "step " + steps.begun() + " of " + steps.all()
                : steps.begun() + " of " + steps.all() + (steps.all() == 1 ? " step" : " steps");
    }

    /** Returns, for example, "120M/s". */
    public static String rate(Snapshot task) {
        return Phrases.hasRate(task) ? ReadableNumbers.rate(task.unit(), task.rate()) : "";
    }

    /** Returns what {@link Phrases#timeLeft} does, with a guess marked as one: "~0:29 left". */
    public static String timeLeft(TaskSnapshot task) {
        String left = Phrases.timeLeft(task);
        String marked = task.isGuess() && left.endsWith(" left") ? "~".concat(left) : left;
        return task.isLate() ? Phrases.join(", ", marked, "longer than usual") : marked;
    }

    /** Returns, for example, "0:26", or "0.8 s" for a short task that has ended. One that took no time has none. */
    public static String elapsed(Snapshot task) {
        return task.status().hasEnded() && task.elapsed() < 9.95
                ? ReadableNumbers.shortTime(task.elapsed())
                : Field.ELAPSED.text(task);
    }

    /** Returns, for example, "40 of 1,000 in 2.0 s (20/s)" or "failed at 62% (65/120) after 0:26". */
    public static String outcome(TaskSnapshot task) {
        if (task.isOutcomeUnknown()) {
            String amount = task.percent() == 100 && task.countsSubtasks() ? "" : amount(task);
            String place = task.percent() < 100 ? Phrases.percent(task) + Phrases.inParentheses(amount) : amount;
            return "ended" + (place.isEmpty() ? "" : " at " + place) + Phrases.after(elapsed(task))
                    + (task.percent() < 100 ? "" : Phrases.inParentheses(rate(task)));
        }
        if (!Phrases.isComplete(task)) {
            return Phrases.incomplete(task, amount(task), elapsed(task));
        }
        if (elapsed(task).isEmpty()) {
            return work(task).equals("done") ? "done" : work(task) + " done";
        }
        return work(task) + " in " + elapsed(task) + Phrases.inParentheses(rate(task));
    }

    private static String work(TaskSnapshot task) {
        if (task.countsSubtasks() && task.steps().all() > 0) {
            return "done";
        }
        if (!task.isCounted()) {
            return Double.isNaN(task.percent()) ? "done" : Phrases.percent(task);
        }
        if (Phrases.endedEarly(task)) {
            return amount(task);
        }
        return task.reached() < task.value() ? "done" : ReadableNumbers.exact(task.unit(), task.value());
    }
}
