package dev.gyre.gradle;

import dev.gyre.build.history.Timing;
import dev.gyre.build.history.Work;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the record says about a task.
 *
 * @param last how it ended in the last build that did any work, or null if it is new
 * @param lastWork how much it did when it last had work, or null if it never had
 */
record TaskHistory(@Nullable Work last, @Nullable Work lastWork) {
    static final TaskHistory NONE = new TaskHistory(null, null);

    /** Takes the task's times, newest first. Those with this build's options come before all others. */
    static TaskHistory of(List<Timing> timings, String options) {
        TaskHistory same = of(
                timings.stream().filter(each -> each.options().equals(options)).toList());
        TaskHistory any =
                of(timings.stream().filter(each -> each.work() != Work.SELECTED).toList());
        if (same.last != null) {
            return same.lastWork != null ? same : new TaskHistory(same.last, any.lastWork);
        }
        // A task that other options skipped may well run with these.
        return any.last == Work.SKIPPED && any.lastWork != null ? new TaskHistory(any.lastWork, any.lastWork) : any;
    }

    private static TaskHistory of(List<Timing> timings) {
        Work lastWork = timings.stream()
                .map(Timing::work)
                .filter(work -> work != Work.SKIPPED && work != Work.AVOIDED)
                .findFirst()
                .orElse(null);
        return timings.isEmpty() ? NONE : new TaskHistory(timings.get(0).work(), lastWork);
    }

    /** Tells whether its inputs decide if it has work. Other tasks always run, or never do. */
    boolean isAvoidable() {
        return last != Work.ALWAYS && last != Work.SKIPPED;
    }
}
