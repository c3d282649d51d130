package dev.gyre.ant;

import dev.gyre.display.Display;
import dev.gyre.display.Suspension;
import dev.gyre.task.Estimator;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.tools.ant.MagicNames;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.Target;
import org.apache.tools.ant.helper.SingleCheckExecutor;

/** One build as a task that counts targets, with a row for each target that is running, in a called build too. */
final class Targets {
    private final Display display;
    private final Project main;
    private final Task task;
    private final Map<Target, Task> rows = new HashMap<>();
    private final Set<String> failed = new LinkedHashSet<>();
    private final Deque<Suspension> prompts = new ArrayDeque<>();
    private long total;
    private long finished;

    Targets(Display display, Project main) {
        this.display = display;
        this.main = main;
        total = count(main);
        task = display.task(Objects.toString(main.getName(), "Ant"), total)
                .unit(Unit.of("target", "targets"))
                .estimator(Estimator::mean);
    }

    synchronized void targetStarted(Target target) {
        if (!target.getName().isEmpty()) {
            rows.put(target, task.subtask(target.getName()));
        }
    }

    synchronized void targetFinished(Target target, boolean succeeded) {
        Task row = rows.remove(target);
        if (row == null) {
            return;
        }
        if (target.getProject().equals(main) && succeeded) {
            total = Math.max(total, ++finished);
            task.total(total).step();
        } else if (target.getProject().equals(main)) {
            failed.add(target.getName());
        }
        // The build's own last line names the failure.
        (succeeded ? (Runnable) row::done : (Runnable) row::stop).run();
    }

    synchronized void taskStarted(org.apache.tools.ant.Task step) {
        Task row = rows.get(step.getOwningTarget());
        if (row != null) {
            row.message(step.getTaskName());
        }
        if (asksTheUser(step)) {
            prompts.add(display.suspend());
        }
    }

    synchronized void taskFinished(org.apache.tools.ant.Task step) {
        if (asksTheUser(step) && !prompts.isEmpty()) {
            prompts.remove().close();
        }
    }

    synchronized void end(boolean succeeded) {
        if (succeeded) {
            task.total(finished).done();
        } else {
            task.fail(String.join(", ", failed));
        }
        leave();
    }

    synchronized void leave() {
        task.remove();
        display.close();
    }

    private static boolean asksTheUser(org.apache.tools.ant.Task step) {
        return "input".equals(step.getTaskType());
    }

    /** As a rule Ant runs each named target with all that it depends on, even what has run before. */
    @SuppressWarnings("JdkObsolete") // Ant hands out a Hashtable.
    private static long count(Project project) {
        String[] names = Objects.toString(
                        project.getProperty(MagicNames.PROJECT_INVOKED_TARGETS), project.getDefaultTarget())
                .split(",", -1);
        // Ant runs the targets before a misspelt one, and only then complains.
        String[] known =
                Arrays.stream(names).filter(project.getTargets()::containsKey).toArray(String[]::new);
        if (project.getExecutor() instanceof SingleCheckExecutor) {
            return project.topoSort(known, project.getTargets(), false).size();
        }
        return Arrays.stream(known)
                .mapToLong(name ->
                        project.topoSort(name, project.getTargets(), false).size())
                .sum();
    }
}
