package dev.gyre.ant;

import dev.gyre.build.BuildTask;
import dev.gyre.build.forecast.Job;
import dev.gyre.build.forecast.PlannedStep;
import dev.gyre.build.history.TimesFile;
import dev.gyre.display.Display;
import dev.gyre.display.Suspension;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import java.io.File;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.tools.ant.MagicNames;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.Target;

/** One build as a task that counts targets, with a row for each target that is running, in a called build too. */
final class AntBuild {
    private static final Unit TARGETS = Unit.of("target", "targets");

    private final Display display;
    private final Project main;
    private final TargetPlan plan;
    private final Task task;
    private final BuildTask progress;
    private final Job job;
    private final Map<Target, Task> rows = new HashMap<>();
    private final Set<String> failed = new LinkedHashSet<>();
    private final Deque<Suspension> prompts = new ArrayDeque<>();

    AntBuild(Display display, Project main) {
        this.display = display;
        this.main = main;
        plan = new TargetPlan(main);
        List<PlannedStep> steps = plan.steps();
        Map<String, String> options = plan.options();
        File buildFile = new File(Objects.toString(main.getProperty(MagicNames.ANT_FILE), "build.xml"));
        task = display.task(Objects.toString(main.getName(), "Ant"), steps.size())
                .unit(TARGETS);
        progress = new BuildTask(task, new TimesFile("ant", buildFile, System.getenv()), options, 1);
        job = progress.forecast().add(buildFile.getName(), steps, List.of());
        job.begin();
        progress.show(TARGETS);
    }

    synchronized void targetStarted(Target target) {
        if (target.getName().isEmpty()) {
            return;
        }
        rows.put(target, task.subtask(target.getName()));
        if (target.getProject().equals(main)) {
            job.startStep(plan.describe(target));
            progress.count();
        }
    }

    synchronized void targetFinished(Target target, boolean succeeded) {
        Task row = rows.remove(target);
        if (row == null) {
            return;
        }
        boolean isCounted = target.getProject().equals(main);
        if (succeeded) {
            if (isCounted) {
                job.finishStep();
                progress.count();
            }
            row.done();
        } else {
            if (isCounted) {
                failed.add(target.getName());
            }
            // The row ends as stopped, because the build's own last line names the failure.
            row.stop();
        }
    }

    synchronized void taskStarted(org.apache.tools.ant.Task step) {
        Task row = rows.get(step.getOwningTarget());
        if (row != null) {
            row.message(step.getTaskName());
        }
        if (asksTheUser(step)) {
            progress.forecast().beginWait();
            prompts.add(display.suspend());
        }
    }

    synchronized void taskFinished(org.apache.tools.ant.Task step) {
        if (asksTheUser(step) && !prompts.isEmpty()) {
            progress.forecast().endWait();
            prompts.remove().close();
        }
    }

    synchronized void end(boolean succeeded) {
        if (succeeded) {
            progress.succeed("");
        } else {
            progress.fail(String.join(", ", failed));
        }
        remove();
    }

    /** Takes away what is still shown, and closes the display. */
    synchronized void remove() {
        task.remove();
        display.close();
    }

    private static boolean asksTheUser(org.apache.tools.ant.Task step) {
        return "input".equals(step.getTaskType());
    }
}
