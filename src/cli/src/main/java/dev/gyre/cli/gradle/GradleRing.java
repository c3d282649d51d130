package dev.gyre.cli.gradle;

import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import dev.gyre.task.state.FollowedOutput;
import dev.gyre.task.state.Forecast;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a command's task follow the Gradle build that the command runs, if it runs one with Gyre's plugin. */
public final class GradleRing {
    private final Task task;
    private final boolean takesName;
    private final StatusFolder folder;
    private @Nullable Follower whole;
    private Map<String, Follower> rows = new HashMap<>();
    private @Nullable GradleStatus last;

    /** A task whose figure and time left are those of the latest report. */
    private static final class Follower implements Forecast {
        final Task task;
        volatile GradleStatus.Row row;

        Follower(Task task, GradleStatus.Row row) {
            this.task = task;
            this.row = row;
        }

        void show(GradleStatus.Row latest) {
            row = latest;
            FollowedOutput.useForecast(task, this);
            task.message(latest.message());
        }

        @Override
        public double fraction() {
            return row.fraction();
        }

        @Override
        public double secondsLeft() {
            return row.secondsLeft();
        }

        @Override
        public boolean isGuess() {
            return row.isGuess();
        }
    }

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
        GradleStatus status = folder.read();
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
        GradleStatus status = last;
        if (status != null && succeeded && status.total() >= 0) {
            task.total(status.done()).set(status.done());
        }
        return status != null && status.ended() ? status.whole().message() : "";
    }

    private void show(GradleStatus status) {
        GradleStatus.Row row = status.whole();
        if (takesName && !row.name().isEmpty()) {
            task.label(row.name());
        }
        if (status.total() < 0) {
            // Without a fraction of its own, the ring would sum up the rows of buildSrc.
            row = new GradleStatus.Row("", 0, Double.NaN, false, status.ended() ? "" : "configuring");
        } else {
            // A complete count would show 100%, and only the command's status tells of success.
            task.unit(Unit.of("task", "tasks")).total(Math.max(1, status.total()));
            task.set(Math.max(0, Math.min(status.done(), status.total() - 1)));
        }
        // A percent that was read from the output, or observed, would come before the forecast.
        task.percent(Double.NaN);
        whole = whole != null ? whole : new Follower(task, row);
        whole.show(row);
        showRows(status);
    }

    private void showRows(@Nullable GradleStatus status) {
        Map<String, Follower> next = new HashMap<>();
        for (int i = 0; status != null && i < status.tasks().size(); i++) {
            GradleStatus.Row row = status.tasks().get(i);
            Follower follower = rows.remove(row.name());
            follower = follower != null ? follower : new Follower(task.subtask(row.name()), row);
            follower.show(row);
            next.put(row.name(), follower);
        }
        for (Follower gone : rows.values()) {
            gone.task.remove();
        }
        rows = next;
    }
}
