package dev.gyre.build;

import dev.gyre.build.forecast.BuildForecast;
import dev.gyre.build.history.TimesFile;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import dev.gyre.task.state.TaskState;
import java.util.Map;
import java.util.TreeMap;

/** Ties a build's task to its forecast and its record. The task counts steps, while its ring follows the forecast. */
public final class BuildTask {
    private final TaskState task;
    private final TimesFile file;
    private final BuildForecast forecast;
    private long counted;

    /**
     * Reads the record. The caller then adds jobs to the {@link #forecast}, and calls {@link #show}.
     *
     * @param options whatever in the command line may change the times of the steps
     */
    public BuildTask(Task task, TimesFile file, Map<String, String> options, int threads) {
        this.task = (TaskState) task;
        this.file = file;
        Map<String, String> sorted = new TreeMap<>();
        for (Map.Entry<String, String> option : options.entrySet()) {
            if (!option.getKey().startsWith("gyre.")) {
                sorted.put(option.getKey(), option.getValue());
            }
        }
        forecast = new BuildForecast(this.task::age, file.read(), TimesFile.checksum(threads + " " + sorted), threads);
    }

    /** Returns the forecast, to which the build reports its plan and its events. */
    public BuildForecast forecast() {
        return forecast;
    }

    /** Makes the task follow the plan. */
    public void show(Unit steps) {
        task.forecast(forecast);
        task.unit(steps).total(forecast.stepCount()).percent(Double.NaN);
    }

    /**
     * Brings the task's counts up to date. A complete count would show 100%, and a step that was not planned may still
     * follow, so the last step is counted by {@link #succeed}.
     */
    public synchronized void count() {
        long total = forecast.stepCount();
        long done = Math.max(counted, Math.min(forecast.stepsDone(), total - 1));
        task.total(total).step(done - counted);
        counted = done;
    }

    /** Ends the task as done, and records the times. No other end records anything. */
    public synchronized void succeed() {
        // Ctrl-C ends a child process at once. A build that ignores its status may then finish before the JVM does.
        if (!task.hasEnded() && !isShuttingDown()) {
            file.add(forecast.timings());
        }
        long done = forecast.stepsDone();
        task.total(done).step(done - counted);
        task.done();
    }

    private static boolean isShuttingDown() {
        try {
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
            return false;
        } catch (IllegalStateException shuttingDown) {
            return true;
        }
    }
}
