package dev.gyre.cli.gradle;

import dev.gyre.build.forecast.BuildStatus;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import dev.gyre.task.state.FollowedOutput;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a command's task follow the Gradle build that the command runs, if it runs one with Gyre's plugin. */
public final class GradleRing {
    private final Task task;
    private final boolean takesName;
    private final StatusFolder folder;

    private Map<String, Task> rows = new HashMap<>();
    private @Nullable BuildStatus last;

    /**
     * Shows nothing until a build reports.
     *
     * @param takesName whether the build's name replaces the task's label
     * @param pid the number that {@code GYRE_PARENT} gives to the command
     */
    public GradleRing(Task task, boolean takesName, long pid, Map<String, String> environment) {
        this.task = task;
        this.takesName = takesName;
        folder = new StatusFolder(pid, environment);
    }

    /** Shows the latest report, and tells whether there has ever been one. */
    public boolean poll() {
        BuildStatus status = folder.read();
        if (status != null) {
            last = status;
            show(status);
        }
        return last != null;
    }

    /** Reads the last report of a command that has ended. Returns what failed and the tests' totals, or an empty string. */
    public String finish(boolean succeeded) {
        poll();
        folder.remove();
        showRows(null);
        BuildStatus status = last;
        if (status != null && succeeded && status.total() >= 0) {
            task.total(status.done()).set(status.done());
        }
        return status != null && status.ended() ? status.whole().message() : "";
    }

    private void show(BuildStatus status) {
        BuildStatus.Row row = status.whole();
        if (takesName && !row.name().isEmpty()) {
            task.label(row.name());
        }
        if (status.total() < 0) {
            // Without a fraction of its own, the ring would sum up the rows of buildSrc.
            row = new BuildStatus.Row("", 0, Double.NaN, false, status.ended() ? "" : "configuring");
        } else {
            // A complete count would show 100%, and only the command's status tells of success.
            task.unit(Unit.of("task", "tasks")).total(Math.max(1, status.total()));
            task.set(Math.max(0, Math.min(status.done(), status.total() - 1)));
        }
        // A percent that was read from the output, or observed, would come before the forecast.
        task.percent(Double.NaN);
        follow(task, row);
        showRows(status);
    }

    private void showRows(@Nullable BuildStatus status) {
        Map<String, Task> next = new HashMap<>();
        for (int i = 0; status != null && i < status.tasks().size(); i++) {
            BuildStatus.Row row = status.tasks().get(i);
            Task subtask = rows.remove(row.name());
            subtask = subtask != null ? subtask : task.subtask(row.name());
            follow(subtask, row);
            next.put(row.name(), subtask);
        }
        for (Task gone : rows.values()) {
            gone.remove();
        }
        rows = next;
    }

    private static void follow(Task task, BuildStatus.Row row) {
        FollowedOutput.useForecast(task, row);
        task.message(row.message());
    }
}
