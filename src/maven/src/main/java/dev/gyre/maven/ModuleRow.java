package dev.gyre.maven;

import dev.gyre.task.Estimator;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import org.jspecify.annotations.Nullable;

/** One module's share of the plan, and its row while it is building. Its build locks it. */
final class ModuleRow {
    /** A handful of unlike goals says nothing about the time left, and a long one is no stall. */
    private static final Estimator NO_RATE = new Estimator() {
        @Override
        public double advance(double seconds, double amount) {
            return 0;
        }

        @Override
        public double afterSilence(double seconds) {
            return 0;
        }
    };

    private final String name;
    private long goals;
    private long finished;
    private boolean finishedBefore;
    private @Nullable Task row;

    ModuleRow(String name, long goals) {
        this.name = name;
        this.goals = goals;
    }

    long goals() {
        return goals;
    }

    boolean hasFinishedBefore() {
        return finishedBefore;
    }

    void begin(Task build) {
        if (goals == 0) {
            return;
        }
        row = build.subtask(name, goals)
                .unit(Unit.COUNT)
                .estimator(() -> NO_RATE)
                .startAt(finished);
    }

    void show(String goal) {
        if (row != null) {
            row.message(goal);
        }
    }

    /** Returns how many of these goals the plan did not foresee. */
    long finishGoals(int count) {
        finished += count;
        long unforeseen = Math.max(0, finished - goals);
        goals += unforeseen;
        if (row != null) {
            row.total(goals).step(count);
        }
        return unforeseen;
    }

    /** Returns how many planned goals turned out not to run, if this was the module's last pass. */
    long finish(boolean lastPass) {
        long dropped = lastPass ? goals - finished : 0;
        goals -= dropped;
        finishedBefore = true;
        if (row != null) {
            row.total(finished).done();
        }
        return dropped;
    }

    /** The build's own last line names the failure. */
    void stop() {
        if (row != null) {
            row.stop();
        }
    }
}
