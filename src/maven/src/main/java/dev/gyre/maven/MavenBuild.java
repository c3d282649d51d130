package dev.gyre.maven;

import dev.gyre.build.BuildTask;
import dev.gyre.build.TestTotals;
import dev.gyre.build.forecast.Job;
import dev.gyre.build.history.TimesFile;
import dev.gyre.display.Display;
import dev.gyre.display.Output;
import dev.gyre.maven.plan.ModulePlan;
import dev.gyre.maven.plan.Planner;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.maven.execution.BuildFailure;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenExecutionResult;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** One build as a task that counts goals, with a subtask for each module that is building. */
final class MavenBuild {
    private static final Unit GOALS = Unit.of("goal", "goals");

    private final LifecycleExecutor executor;
    private final Task task;
    private final ScreenSuspensions suspensions;
    private final Map<MavenProject, ModuleRow> modules = new HashMap<>();
    private final Set<ModuleRow> finished = new HashSet<>();
    private final Set<String> failed = new LinkedHashSet<>();

    /** For each thread, the modules whose goal has forked a lifecycle. The goals of a fork are not part of the plan. */
    private final Map<Thread, Deque<ModuleRow>> forks = new HashMap<>();

    /** Null until Maven has read the projects. */
    private volatile @Nullable BuildTask progress;

    private boolean hasOnePass;
    private TestTotals tests = TestTotals.NONE;

    MavenBuild(Display display, LifecycleExecutor executor) {
        this.executor = executor;
        suspensions = new ScreenSuspensions(display);
        task = display.task("Maven");
        task.message("reading the projects");
        if (display.output() == Output.LIVE) {
            // Until there is a plan, the ring would show the progress of the downloads.
            task.percent(0);
        }
    }

    Task task() {
        return task;
    }

    /** Events come from every thread of a parallel build. */
    void follow(ExecutionEvent event) {
        switch (event.getType()) {
            case MojoStarted -> suspensions.begin(event.getMojoExecution());
            case MojoSucceeded, MojoFailed -> suspensions.end(event.getMojoExecution());
            default -> {
                // Only a goal can need the screen.
            }
        }
        count(event);
    }

    /** Follows the test classes of a goal that is about to run on this thread, if it has any. */
    void watchTests(MavenProject project, Object mojo) {
        ModuleRow module;
        boolean forked;
        synchronized (this) {
            module = moduleOnThisThread(project);
            forked = !forksOnThisThread().isEmpty();
        }
        // Finding the classes reads files, which must not hold up the other threads.
        if (module != null) {
            module.watchTests(mojo, forked);
        }
    }

    /** Leaves the time until {@link #endWait} out of the goals' times. */
    void beginWait() {
        BuildTask planned = progress;
        if (planned != null) {
            planned.forecast().beginWait();
        }
    }

    void endWait() {
        BuildTask planned = progress;
        if (planned != null) {
            planned.forecast().endWait();
        }
    }

    synchronized void end(MavenExecutionResult result) {
        suspensions.endAll();
        BuildTask planned = progress;
        if (!result.hasExceptions()) {
            if (planned != null) {
                planned.succeed(tests.summary());
            }
            task.done();
            return;
        }
        // A module that fails by a runtime exception sends no event.
        for (MavenProject project : modules.keySet()) {
            if (result.getBuildSummary(project) instanceof BuildFailure) {
                failed.add(project.getArtifactId());
            }
        }
        if (planned == null || planned.forecast().stepCount() == 0) {
            task.total(Task.UNKNOWN).percent(0);
        }
        String reason = tests.after(modules.size() > 1 ? String.join(", ", failed) : "");
        if (planned != null) {
            planned.fail(reason);
        }
        task.fail(reason);
    }

    /** Takes away what is still shown, and gives Maven its log back. */
    synchronized void remove() {
        suspensions.endAll();
        for (ModuleRow module : modules.values()) {
            module.stopWatchingTests();
        }
        task.remove();
    }

    private synchronized void count(ExecutionEvent event) {
        if (event.getType() == ExecutionEvent.Type.SessionStarted) {
            plan(event.getSession());
            return;
        }
        BuildTask planned = progress;
        ModuleRow module = moduleOnThisThread(event.getProject());
        if (planned == null || module == null) {
            return;
        }
        switch (event.getType()) {
            case ProjectStarted -> module.begin(task);
            case MojoStarted -> startGoal(module, event.getMojoExecution());
            case MojoSucceeded -> finishGoal(module);
            case MojoFailed -> tests = tests.plus(module.stopWatchingTests());
            case MojoSkipped -> {
                startGoal(module, event.getMojoExecution());
                finishGoal(module);
            }
            case ForkStarted -> {
                startGoal(module, event.getMojoExecution());
                forksOnThisThread().add(module);
            }
            case ForkSucceeded, ForkFailed -> forksOnThisThread().pollLast();
            case ProjectSucceeded -> {
                module.finish(hasOnePass);
                finished.add(module);
                task.message(modulesText());
            }
            case ProjectSkipped -> module.fail();
            case ProjectFailed -> {
                failed.add(event.getProject().getArtifactId());
                module.fail();
            }
            default -> {
                // The rest say nothing about progress.
            }
        }
        planned.count();
    }

    private void plan(MavenSession session) {
        Planner planner = new Planner(executor, session);
        hasOnePass = planner.hasOnePass();
        TimesFile file = new TimesFile("maven", rootFolder(session), System.getenv());
        BuildTask planned = new BuildTask(
                task, file, planner.options(), session.getRequest().getDegreeOfConcurrency());
        for (MavenProject project : session.getProjects()) {
            List<ModulePlan> neededPlans = new ArrayList<>();
            List<Job> neededJobs = new ArrayList<>();
            for (MavenProject upstream : session.getProjectDependencyGraph().getUpstreamProjects(project, false)) {
                ModuleRow needed = modules.get(upstream);
                if (needed != null) {
                    neededPlans.add(needed.plan);
                    neededJobs.add(needed.job);
                }
            }
            ModulePlan plan = planner.plan(project, neededPlans);
            Job job = planned.forecast()
                    .add(project.getGroupId() + ":" + project.getArtifactId(), plan.steps(), neededJobs);
            modules.put(project, new ModuleRow(project.getArtifactId(), plan, job));
        }
        if (session.getRequest().isProjectPresent()) {
            task.label(session.getTopLevelProject().getName());
        }
        task.message(modulesText());
        planned.show(GOALS);
        progress = planned;
    }

    /** Returns the folder of the outermost parent in the source tree, so that all its modules share one record. */
    private static File rootFolder(MavenSession session) {
        MavenProject root = session.getTopLevelProject();
        while (root.getParent() != null && root.getParent().getBasedir() != null) {
            root = root.getParent();
        }
        return root.getBasedir() != null ? root.getBasedir() : new File("");
    }

    private void startGoal(ModuleRow module, MojoExecution goal) {
        if (forksOnThisThread().isEmpty()) {
            module.startGoal(goal);
        }
        module.showGoal(goal);
    }

    private void finishGoal(ModuleRow module) {
        tests = tests.plus(module.stopWatchingTests());
        if (forksOnThisThread().isEmpty()) {
            module.finishGoal();
        }
    }

    /** During a fork, events belong to the module that forked, whichever project they name. */
    private @Nullable ModuleRow moduleOnThisThread(@Nullable MavenProject project) {
        Deque<ModuleRow> forking = forksOnThisThread();
        return forking.isEmpty() ? modules.get(project) : forking.getFirst();
    }

    private Deque<ModuleRow> forksOnThisThread() {
        return forks.computeIfAbsent(Thread.currentThread(), thread -> new ArrayDeque<>());
    }

    private String modulesText() {
        return modules.size() > 1 ? finished.size() + "/" + modules.size() + " modules" : "";
    }
}
