package dev.gyre.maven;

import dev.gyre.build.forecast.Job;
import dev.gyre.maven.plan.ModulePlan;
import dev.gyre.maven.tests.TestWatcher;
import dev.gyre.task.Estimator;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import dev.gyre.task.state.TaskState;
import org.apache.maven.plugin.MojoExecution;
import org.jspecify.annotations.Nullable;

/** One module's plan, and its row while it is building. Only the thread that is building the module changes it. */
final class ModuleRow {
    /** A module's few goals differ so much in length that their rate would mean nothing. */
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

    final ModulePlan plan;
    final Job job;

    private final String name;
    private @Nullable Task row;
    private volatile @Nullable TestWatcher tests;

    ModuleRow(String name, ModulePlan plan, Job job) {
        this.name = name;
        this.plan = plan;
        this.job = job;
    }

    void begin(Task build) {
        job.begin();
        if (job.stepCount() > 0) {
            row = build.subtask(name, job.stepCount())
                    .unit(Unit.COUNT)
                    .estimator(() -> NO_RATE)
                    .startAt(job.stepsDone());
            ((TaskState) row).forecast(job);
        }
    }

    void startGoal(MojoExecution goal) {
        job.startStep(plan.describe(goal));
        if (row != null) {
            row.total(job.stepCount());
        }
    }

    void showGoal(MojoExecution goal) {
        String prefix = goal.getMojoDescriptor().getPluginDescriptor().getGoalPrefix();
        if (row != null) {
            row.message((prefix != null ? prefix : goal.getArtifactId()) + ":" + goal.getGoal());
        }
    }

    /** The tests of a forked lifecycle are shown, but they are only a part of the goal that the forecast times. */
    void watchTests(Object mojo, boolean forked) throws ReflectiveOperationException {
        if (row != null) {
            tests = TestWatcher.watch(mojo, forked ? null : job, row::message);
        }
    }

    void stopWatchingTests() {
        TestWatcher watched = tests;
        tests = null;
        if (watched != null) {
            watched.close();
        }
    }

    void finishGoal() {
        job.finishStep();
        if (row != null) {
            row.step();
        }
    }

    void finish(boolean lastPass) {
        job.finish(lastPass);
        if (row != null) {
            row.total(job.stepsDone()).done();
        }
    }

    /** The row ends as stopped, because the build's own last line names the failure. */
    void fail() {
        stopWatchingTests();
        job.fail();
        if (row != null) {
            row.stop();
        }
    }
}
