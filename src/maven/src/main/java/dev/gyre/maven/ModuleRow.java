package dev.gyre.maven;

import dev.gyre.build.TestTotals;
import dev.gyre.build.forecast.Job;
import dev.gyre.maven.plan.ModulePlan;
import dev.gyre.maven.tests.TestWatcher;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import dev.gyre.task.state.FollowedOutput;
import org.apache.maven.plugin.MojoExecution;
import org.jspecify.annotations.Nullable;

/** One module's plan, and its row while it is building. Only the thread that is building the module changes it. */
final class ModuleRow {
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
            row = build.subtask(name, job.stepCount()).unit(Unit.COUNT).startAt(job.stepsDone());
            FollowedOutput.useForecast(row, job);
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
    void watchTests(Object mojo, boolean forked) {
        try {
            if (row != null && TestWatcher.runsTests(mojo)) {
                tests = TestWatcher.watch(mojo, forked ? null : job, row::message);
            }
        } catch (ReflectiveOperationException | RuntimeException | LinkageError unknownVersion) {
            // The row goes on showing the goal's name.
        }
    }

    /** Returns the totals of the tests that were being watched. */
    TestTotals stopWatchingTests() {
        TestWatcher watched = tests;
        tests = null;
        return watched == null ? TestTotals.NONE : watched.close();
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
        job.fail();
        if (row != null) {
            row.stop();
        }
    }
}
