package dev.gyre.ant;

import dev.gyre.build.forecast.DefaultWeights;
import dev.gyre.build.forecast.PlannedStep;
import dev.gyre.build.history.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.tools.ant.MagicNames;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.PropertyHelper;
import org.apache.tools.ant.Target;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.helper.SingleCheckExecutor;

/** The targets that a build is going to run. A target's kind is that of its heaviest task. */
@SuppressWarnings("JdkObsolete") // Ant hands out Hashtables.
final class TargetPlan {
    /** A task's files are not known until it runs, so every task is taken to have a middling number of classes or kilobytes. */
    private static final int CLASSES = 10;

    private static final int KILOBYTES = 200;

    private final Project project;
    private final String invoked;
    private final List<Target> targets;
    private final Work work;

    TargetPlan(Project project) {
        this.project = project;
        invoked = Objects.toString(project.getProperty(MagicNames.PROJECT_INVOKED_TARGETS), project.getDefaultTarget());
        targets = sortTargets();
        work = isCleanBuild() ? Work.FULL : Work.INCREMENTAL;
    }

    List<PlannedStep> steps() {
        List<PlannedStep> steps = new ArrayList<>();
        for (Target target : targets) {
            steps.add(describe(target, isSkipped(target) ? Work.SKIPPED : work));
        }
        return steps;
    }

    /** Describes a target that is starting, which may be one that was not planned. */
    PlannedStep describe(Target target) {
        return describe(target, work);
    }

    /** Returns what may change the times of the targets: their names, and the properties on the command line. */
    Map<String, String> options() {
        Map<String, String> options = new HashMap<>();
        options.put("", invoked);
        for (Map.Entry<String, Object> property : project.getUserProperties().entrySet()) {
            if (!property.getKey().startsWith("ant.")) {
                options.put(property.getKey(), String.valueOf(property.getValue()));
            }
        }
        return options;
    }

    private static PlannedStep describe(Target target, Work work) {
        String heaviest = "";
        for (Task task : target.getTasks()) {
            String kind = Objects.toString(task.getTaskType(), "");
            if (seconds(kind) > seconds(heaviest)) {
                heaviest = kind;
            }
        }
        return new PlannedStep(target.getName(), heaviest, work, size(heaviest));
    }

    private static double seconds(String kind) {
        return DefaultWeights.seconds(kind, Work.FULL, size(kind));
    }

    private static int size(String kind) {
        return DefaultWeights.runsTests(kind) ? CLASSES : KILOBYTES;
    }

    /** Ant usually runs each named target with all that it depends on, even what has run before. */
    private List<Target> sortTargets() {
        // Ant runs the targets before a misspelt one, and only then complains.
        String[] known = Arrays.stream(invoked.split(",", -1))
                .filter(project.getTargets()::containsKey)
                .toArray(String[]::new);
        if (project.getExecutor() instanceof SingleCheckExecutor) {
            return project.topoSort(known, project.getTargets(), false);
        }
        List<Target> sorted = new ArrayList<>();
        for (String name : known) {
            sorted.addAll(project.topoSort(name, project.getTargets(), false));
        }
        return sorted;
    }

    /** A build is clean if it runs a target named like {@code clean}, or if a folder that it compiles into is missing. */
    private boolean isCleanBuild() {
        for (Target target : targets) {
            if (target.getName().contains("clean")) {
                return true;
            }
            for (Task task : target.getTasks()) {
                Object folder =
                        task.getRuntimeConfigurableWrapper().getAttributeMap().get("destdir");
                if (folder instanceof String text) {
                    String path = project.replaceProperties(text);
                    if (!path.contains("${") && !project.resolveFile(path).exists()) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Only {@code unless} can be judged in advance. An earlier target may still set the property that {@code if} names. */
    private boolean isSkipped(Target target) {
        String unless = target.getUnless();
        return unless != null
                && !PropertyHelper.getPropertyHelper(project).testUnlessCondition(project.replaceProperties(unless));
    }
}
