package dev.gyre.gradle;

import dev.gyre.build.history.TimesFile;
import dev.gyre.build.history.Work;
import dev.gyre.display.gradle.GradleObject;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns Gradle's build operations into calls on a {@link GradleBuild}. All that depends on their types is here. */
final class OperationReader {
    private final Class<?> graphType = details("internal.taskgraph.CalculateTaskGraph");
    private final Class<?> treeType = details("internal.taskgraph.CalculateTreeTaskGraph");
    private final Class<?> taskType = details("api.internal.tasks.execution.ExecuteTask");
    private final Class<?> actionType = details("api.internal.tasks.execution.ExecuteTaskAction");

    private final GradleBuild build;
    private final GradleObject gradle;
    private final Map<String, String> environment;

    /** The task that each running operation is a part of, by the operation's identifier. */
    private final Map<GradleObject, GradleTask> owners = new HashMap<>();

    /** The top-level test class that each running operation is, or is a part of. */
    private final Map<GradleObject, TestClass> testClasses = new HashMap<>();

    private boolean hasRootGraph;

    private record TestClass(String name, GradleObject operation) {}

    OperationReader(GradleBuild build, GradleObject gradle, Map<String, String> environment) {
        this.build = build;
        this.gradle = gradle;
        this.environment = environment;
    }

    void started(GradleObject operation) {
        GradleObject details = operation.call("getDetails");
        GradleObject id = operation.call("getId");
        GradleObject parent = operation.call("getParentId");
        GradleTask task = owners.get(parent);
        // A GradleBuild task runs a whole build inside itself, whose tasks are not in the plan.
        if (task == null && taskType.isInstance(details.value())) {
            task = task(details);
            build.start(task);
        } else if (task == null) {
            return;
        } else if (actionType.isInstance(details.value())) {
            build.startWork(task);
        } else if (isTest(details)) {
            startTest(task, details.call("getTestDescriptor"), id, parent);
        }
        owners.put(id, task);
    }

    void finished(GradleObject operation, GradleObject event) {
        GradleObject details = operation.call("getDetails");
        GradleObject id = operation.call("getId");
        GradleTask owner = owners.remove(id);
        if (owner != null && isTest(details)) {
            finishTest(owner, details.call("getTestDescriptor"), id, event.call("getResult"));
        } else if (owners.containsKey(operation.call("getParentId"))) {
            return;
        } else if (taskType.isInstance(details.value())) {
            finishTask(task(details), event, owner != null);
        } else if (graphType.isInstance(details.value())
                && event.call("getResult").value() != null) {
            readGraph(event.call("getResult"));
            hasRootGraph |= details.call("getBuildPath").text().equals(":");
        } else if (treeType.isInstance(details.value()) && hasRootGraph) {
            // The graphs before the root build's are those of buildSrc and of other builds of plugins.
            GradleObject settings = gradle.call("getSettings");
            File root = new File(settings.call("getRootDir").text());
            build.plan(
                    settings.call("getRootProject").call("getName").text(), new TimesFile("gradle", root, environment));
        }
    }

    /** Returns the task that a running operation is a part of, if any. */
    @Nullable
    GradleTask owner(GradleObject operationId) {
        return owners.get(operationId);
    }

    private void finishTask(GradleTask task, GradleObject event, boolean sawStart) {
        GradleObject result = event.call("getResult");
        Work work = result.value() == null ? Work.FULL : work(result);
        if (!sawStart) {
            long millis = event.call("getEndTime").number()
                    - event.call("getStartTime").number();
            build.startedUnseen(task, millis / 1000.0, work != Work.SKIPPED && work != Work.AVOIDED);
        }
        build.finish(task, work, event.call("getFailure").value() != null);
    }

    private void readGraph(GradleObject graph) {
        for (GradleObject planned : graph.call("getTaskPlan").elements()) {
            build.announce(
                    task(planned.call("getTask")),
                    tasks(planned.call("getDependencies")),
                    tasks(planned.call("getMustRunAfter")),
                    tasks(planned.call("getFinalizedBy")));
        }
    }

    private void startTest(GradleTask task, GradleObject test, GradleObject id, GradleObject parent) {
        TestClass outer = testClasses.get(parent);
        String className = test.call("getClassName").text();
        if (outer == null && !className.isEmpty() && test.call("isComposite").isTrue()) {
            outer = new TestClass(className, id);
            task.tests().start(className);
        }
        if (outer != null) {
            testClasses.put(id, outer);
        }
    }

    private void finishTest(GradleTask task, GradleObject test, GradleObject id, GradleObject result) {
        TestClass outer = testClasses.remove(id);
        if (!test.call("isComposite").isTrue() && result.value() != null) {
            String outcome = result.call("getResult").call("getResultType").text();
            String name = outer != null ? outer.name : test.call("getClassName").text();
            task.tests()
                    .count(
                            name,
                            outcome.equals("SUCCESS") ? 1 : 0,
                            outcome.equals("FAILURE") ? 1 : 0,
                            outcome.equals("SKIPPED") ? 1 : 0);
        }
        if (outer != null && outer.operation.equals(id)) {
            task.tests().finish(outer.name);
        }
    }

    private static Work work(GradleObject result) {
        String skipped = result.call("getSkipMessage").text();
        String reasons = result.call("getUpToDateMessages").text();
        if (!result.call("isActionable").isTrue() || skipped.equals("SKIPPED") || skipped.equals("NO-SOURCE")) {
            return Work.SKIPPED;
        }
        if (reasons.contains("not declared any outputs")
                || reasons.contains("upToDateWhen is false")
                || reasons.contains("tracked")) {
            return Work.ALWAYS;
        }
        if (!skipped.isEmpty()) {
            return Work.AVOIDED;
        }
        return result.call("isIncremental").isTrue() ? Work.INCREMENTAL : Work.FULL;
    }

    /** The type is in one of Gradle's plugins, whose classes this loader cannot see. */
    private static boolean isTest(GradleObject details) {
        Object value = details.value();
        for (Class<?> type : value == null ? new Class<?>[0] : value.getClass().getInterfaces()) {
            if (type.getName().endsWith(".ExecuteTestBuildOperationType$Details")) {
                return true;
            }
        }
        return false;
    }

    private List<GradleTask> tasks(GradleObject identities) {
        List<GradleTask> tasks = new ArrayList<>();
        identities.elements().forEach(identity -> tasks.add(task(identity)));
        return tasks;
    }

    private GradleTask task(GradleObject identity) {
        return build.task(
                identity.call("getBuildPath").text(),
                identity.call("getTaskPath").text());
    }

    private static Class<?> details(String operation) {
        return GradleObject.type(operation + "BuildOperationType$Details");
    }
}
