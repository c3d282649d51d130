package dev.gyre.view.text;

import dev.gyre.figure.Status;
import dev.gyre.task.state.Steps;
import dev.gyre.task.state.TaskSnapshot;
import dev.gyre.view.Field;

/** What a checklist on a screen says about a job's steps. */
public final class StepPhrases {
    private StepPhrases() {}

    /** Returns a step's time, such as "0.4 s", "38 s" or "2:05". One that never started has none. */
    public static String time(TaskSnapshot step) {
        if (step.isPending()) {
            return "";
        }
        return step.elapsed() >= 60 || (step.status().hasEnded() && step.elapsed() < Phrases.SHORT_SECONDS)
                ? Phrases.SCREEN.elapsed(step)
                : (long) step.elapsed() + " s";
    }

    /** Returns what a step's mark and time leave unsaid: how far it came if it did not finish, or else how much it did. */
    public static String outcome(TaskSnapshot step) {
        if (step.isPending() || step.status() == Status.SKIPPED) {
            return step.message().isEmpty() && step.status().hasEnded() ? Field.STATUS.text(step) : "";
        }
        if (Phrases.isComplete(step) && !step.isOutcomeUnknown()) {
            boolean hasWork = step.isCounted() && !step.countsSubtasks() && step.reached() > 0;
            return hasWork && step.message().isEmpty() ? Phrases.SCREEN.work(step) : "";
        }
        String word = step.isOutcomeUnknown() ? "ended" : Field.STATUS.text(step);
        return step.percent() > 0 && step.percent() < 100
                ? word + " at " + Phrases.percent(step)
                : step.message().isEmpty() ? word : "";
    }

    /** Returns where a job stands, such as "step 4 of 5" or "3 of 5 steps". */
    static String place(TaskSnapshot job) {
        Steps.Count steps = job.steps();
        boolean isInOne = steps.running() > 0
                || (job.status().hasEnded()
                        && job.percent() < 100
                        && job.parts().finished() < steps.begun());
        return isInOne
                ? "step " + steps.begun() + " of " + steps.all()
                : steps.begun() + " of " + steps.all() + (steps.all() == 1 ? " step" : " steps");
    }
}
