package dev.gyre.gradle;

import dev.gyre.build.history.Work;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Says how likely each task is to have work. Gradle knows that a task is up to date only when it gets to it, so this goes by
 * the tasks before it:
 *
 * <ol>
 *   <li>A task that is forced, or that is never up to date, is sure to work.
 *   <li>Until some task's inputs prove to have changed, the others are expected to be up to date.
 *   <li>Then, while each task does what it did in the last build that had work, so will the rest.
 *   <li>Otherwise a task works about as often as those have that are like it: downstream of a change, or not.
 * </ol>
 */
final class WorkPredictor {
    /** With the build cache on, small tasks that are never cached work after a clean although nothing has changed. */
    static final double NOTABLE_SECONDS = 0.5;

    private final BuildOptions options;
    private final double now;

    /** For each task, the likelihood that it or a task that it stands for writes something new. */
    private final Map<GradleTask, Double> changes = new HashMap<>();

    private final Tally downstream = new Tally();
    private final Tally elsewhere = new Tally();
    private boolean sawChange;
    private boolean sawWork;
    private boolean repeats = true;

    private static final class Tally {
        int seen;
        int worked;
    }

    private WorkPredictor(BuildOptions options, double now) {
        this.options = options;
        this.now = now;
    }

    /** Marks the tasks whose outputs this build deletes or ignores. The build cache may bring deleted ones back. */
    static void markForced(List<GradleTask> tasks, BuildOptions options) {
        Set<String> paths = new HashSet<>();
        tasks.forEach(task -> paths.add(task.path));
        for (GradleTask task : tasks) {
            String name = task.name();
            String ownCleaner = "clean" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
            boolean cleaned = paths.contains(task.project() + "clean") || paths.contains(task.project() + ownCleaner);
            task.forced = options.rerunsAll() || (cleaned && !options.usesBuildCache());
        }
    }

    /** Tells the job of each task that has not ended. Tasks come after their dependencies. */
    static void predict(List<GradleTask> tasks, BuildOptions options, double now) {
        WorkPredictor predictor = new WorkPredictor(options, now);
        tasks.forEach(predictor::observe);
        tasks.forEach(predictor::predict);
    }

    private void observe(GradleTask task) {
        sawWork |= task.secondsWorked(now) >= NOTABLE_SECONDS;
        double upstream = upstreamChange(task);
        boolean changed = showsChange(task);
        boolean avoided = task.outcome == Work.AVOIDED;
        changes.put(task, changed ? 1 : avoided ? 0 : upstream);
        sawChange |= changed;
        if ((changed || avoided) && !task.forced) {
            Tally tally = upstream > 0 ? downstream : elsewhere;
            tally.seen++;
            tally.worked += changed ? 1 : 0;
            repeats &= task.history.last() == null || avoided == (task.history.last() == Work.AVOIDED);
        }
    }

    private void predict(GradleTask task) {
        if (task.job == null || task.outcome != null) {
            return;
        }
        double upstream = upstreamChange(task);
        if (task.hasWorked() || !task.history.isAvoidable()) {
            changes.put(task, showsChange(task) ? 1 : upstream);
            task.job.expectWork(1, false);
            return;
        }
        double chance = task.forced ? 1 : chance(task, upstream);
        changes.put(task, chance);
        // In a build that has been busy for a while, the ring leaves room only for what worked the last time.
        task.job.expectWork(chance, !sawChange && (!sawWork || task.history.last() != Work.AVOIDED));
    }

    private double chance(GradleTask task, double upstream) {
        if (!sawChange) {
            return sawWork && task.history.last() == null ? 1 : 0;
        }
        if (repeats) {
            return task.history.last() == Work.AVOIDED ? 0 : 1;
        }
        double ifChanged = (downstream.worked + 1.0) / (downstream.seen + 1);
        // The first change is what the user has edited, and says nothing about unrelated tasks.
        double ifNot = Math.max(0, elsewhere.worked - 1.0) / Math.max(1, elsewhere.seen);
        return upstream * ifChanged + (1 - upstream) * ifNot;
    }

    /** A new task may be one that always runs, which shows only at its end. */
    private boolean showsChange(GradleTask task) {
        boolean avoidable = task.outcome != null
                ? task.outcome != Work.ALWAYS && task.outcome != Work.SKIPPED
                : task.history.last() != null && task.history.isAvoidable();
        return avoidable
                && task.hasWorked()
                && !task.name().startsWith("clean")
                && (!options.usesBuildCache() || task.secondsWorked(now) >= NOTABLE_SECONDS);
    }

    private double upstreamChange(GradleTask task) {
        double change = 0;
        for (GradleTask dependency : task.dependencies) {
            change = Math.max(change, changes.getOrDefault(dependency, 0.0));
        }
        return change;
    }
}
