package dev.gyre.maven;

import dev.gyre.display.Display;
import dev.gyre.display.Output;
import dev.gyre.task.Estimator;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.maven.execution.BuildFailure;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenExecutionResult;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/** One build as a task that counts goals, with a subtask for each module that is building. */
final class Build {
    private static final Unit GOALS = Unit.of("goal", "goals");

    private final Planner planner;
    private final Task task;
    private final Map<MavenProject, ModuleRow> modules = new HashMap<>();
    private final Set<String> failed = new LinkedHashSet<>();
    private final Handover handover;

    /** The goals that have forked a lifecycle on this thread, whose own goals are no part of the plan. */
    private final Map<Thread, Deque<ModuleRow>> forks = new HashMap<>();

    private long total;
    private long finished;
    private int modulesDone;
    private boolean modulesRunOnce;

    Build(Display display, Planner planner) {

        this.planner = planner;
        handover = new Handover(display);
        task = display.task("Maven");
        task.estimator(Estimator::mean).message("reading the projects");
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
            case MojoStarted -> handover.begin(event.getMojoExecution());
            case MojoSucceeded, MojoFailed -> handover.end(event.getMojoExecution());
            default -> {
                // Only a goal can need the screen.
            }
        }
        count(event);
    }

    synchronized void end(MavenExecutionResult result) {
        handover.endAll();
        if (!result.hasExceptions()) {
            task.total(finished).done();
            return;
        }
        // A module that fails by a runtime exception sends no event.
        for (MavenProject project : modules.keySet()) {
            if (result.getBuildSummary(project) instanceof BuildFailure) {
                failed.add(project.getArtifactId());
            }
        }
        if (total == 0) {
            task.total(Task.UNKNOWN).percent(0);
        }
        task.fail(modules.size() > 1 ? String.join(", ", failed) : "");
    }

    /** Takes away what is still shown, and gives Maven its log back. */
    void leave() {
        handover.endAll();
        task.remove();
    }

    private synchronized void count(ExecutionEvent event) {
        if (event.getType() == ExecutionEvent.Type.SessionStarted) {
            plan(event.getSession());
            return;
        }
        Deque<ModuleRow> forking = forks.computeIfAbsent(Thread.currentThread(), thread -> new ArrayDeque<>());
        ModuleRow module = forking.isEmpty() ? modules.get(event.getProject()) : forking.getFirst();
        if (module == null) {
            return;
        }
        switch (event.getType()) {
            case ProjectStarted -> module.begin(task);
            case MojoStarted -> module.show(name(event.getMojoExecution()));
            case MojoSucceeded, MojoSkipped -> finishGoals(module, forking.isEmpty() ? 1 : 0);
            case ForkStarted -> forking.add(module);
            case ForkSucceeded, ForkFailed -> forking.pollLast();
            case ProjectSucceeded -> finishModule(module);
            case ProjectFailed -> {
                failed.add(event.getProject().getArtifactId());
                module.stop();
            }
            default -> {
                // The rest say nothing about progress.
            }
        }
    }

    private void plan(MavenSession session) {
        List<String> goals = Planner.goalsOf(session);
        // A goal that is named on the command line may split the build into passes over the modules.
        modulesRunOnce = goals.stream().noneMatch(Planner::isGoal);
        for (MavenProject project : session.getProjects()) {
            ModuleRow module = new ModuleRow(project.getArtifactId(), planner.count(session, project, goals));
            modules.put(project, module);
            total += module.goals();
        }
        if (session.getRequest().isProjectPresent()) {
            task.label(session.getTopLevelProject().getName());
        }
        task.unit(GOALS).total(total).message(modulesText()).percent(Double.NaN);
    }

    private void finishGoals(ModuleRow module, int count) {
        finished += count;
        total += module.finishGoals(count);
        task.total(total).step(count);
    }

    private void finishModule(ModuleRow module) {
        modulesDone += module.hasFinishedBefore() ? 0 : 1;
        total -= module.finish(modulesRunOnce);
        task.total(total).message(modulesText());
    }

    private String modulesText() {
        return modules.size() > 1 ? modulesDone + "/" + modules.size() + " modules" : "";
    }

    private static String name(MojoExecution goal) {
        String prefix = goal.getMojoDescriptor().getPluginDescriptor().getGoalPrefix();
        return (prefix != null ? prefix : goal.getArtifactId()) + ":" + goal.getGoal();
    }
}
