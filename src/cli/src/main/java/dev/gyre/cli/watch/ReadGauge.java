package dev.gyre.cli.watch;

import dev.gyre.cli.input.TaskTree;
import dev.gyre.cli.input.report.Report;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Moves a task by how far some processes have read their files. */
public final class ReadGauge {
    /** The time between two samples. */
    public static final long POLL_MILLIS = 100;

    /** Sampling a tree with thousands of descriptors is slow, so samples are this many times as far apart as one takes. */
    private static final int PERIOD_PER_COST = 20;

    private final TaskTree tree;
    private final ProcReader reader = new ProcReader();
    private final ReadProgress progress = new ReadProgress();
    private long dueAt = System.nanoTime();
    private ReadProgress.@Nullable Progress shown;
    private long costNanos = 500_000;
    private long largestStep;

    /** Takes the tasks, of which it moves the main one, or the one step that is running. */
    public ReadGauge(TaskTree tree) {
        this.tree = tree;
    }

    /**
     * Takes a sample of the processes, unless the last one was too recent or they have reported progress themselves.
     *
     * @return whether the task may have changed
     */
    public boolean poll(Collection<ProcessHandle> processes) {
        long start = System.nanoTime();
        if (start - dueAt < 0 || !tree.wantsObserved()) {
            return false;
        }
        ReadProgress.Progress before = shown;
        ReadProgress.Progress now = progress.update(reader.read(processes));
        shown = now;
        if (now != null && before != null) {
            largestStep = Math.max(largestStep, now.done() - before.done());
        }
        boolean changes = now != null || before != null;
        if (changes) {
            tree.showObserved(now == null ? null : report(now));
        }
        // One slow sample, such as the first, which loads classes, does not tell the cost.
        costNanos = Math.min(2 * costNanos, System.nanoTime() - start);
        dueAt = start + PERIOD_PER_COST * costNanos;
        return changes;
    }

    /** Tells whether more is left to read than the time since the last sample can explain. */
    public boolean hasMuchLeft() {
        return shown != null && shown.isWhole() && shown.total() - shown.done() > 4 * largestStep;
    }

    /** Takes note that the processes have ended well. A file that was all but read at the last sample then counts in full. */
    public void finish() {
        if (shown != null && shown.isWhole() && !hasMuchLeft() && tree.wantsObserved()) {
            tree.showObserved(Report.ofBytes((double) shown.total(), (double) shown.total(), Double.NaN));
        }
    }

    private static Report report(ReadProgress.Progress now) {
        return now.isWhole()
                ? Report.ofBytes((double) now.done(), (double) now.total(), Double.NaN)
                        .withMessage(now.file())
                : Report.nothing().withMessage(now.file() + " " + (int) (100.0 * now.done() / now.total()) + "%");
    }
}
