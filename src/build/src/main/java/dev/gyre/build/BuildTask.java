package dev.gyre.build;

import dev.gyre.build.forecast.BuildForecast;
import dev.gyre.build.history.TimesFile;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import dev.gyre.task.state.FollowedOutput;
import java.util.Map;
import java.util.TreeMap;

/** Ties a build's task to its forecast and its record. The task counts steps, while its ring follows the forecast. */
public final class BuildTask {
    private final Task task;
    private final TimesFile file;
    private final BuildForecast forecast;
    private long counted;

    /**
     * Reads the record. The caller then adds jobs to the {@link #forecast}, and calls {@link #show}.
     *
     * @param options whatever in the command line may change the times of the steps
     */
    public BuildTask(Task task, TimesFile file, Map<String, String> options, int threads) {
        this.task = task;
        this.file = file;
        Map<String, String> sorted = new TreeMap<>();
        for (Map.Entry<String, String> option : options.entrySet()) {
            if (!option.getKey().startsWith("gyre.")) {
                sorted.put(option.getKey(), option.getValue());
            }
        }
        long began = System.nanoTime() - (long) (task.snapshot().elapsed() * 1e9);
        forecast = new BuildForecast(
                () -> (System.nanoTime() - began) / 1e9,
                file.read(),
                TimesFile.checksum(threads + " " + sorted),
                threads);
    }

    /** Returns the forecast, to which the build reports its plan and its events. */
    public BuildForecast forecast() {
        return forecast;
    }

    /** Makes the task follow the plan. */
    public void show(Unit steps) {
        FollowedOutput.useForecast(task, forecast);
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

    /** Ends the task as done, with a note that may be empty, and records the times. */
    public synchronized void succeed(String note) {
        forecast.finish();
        record();
        long done = forecast.stepsDone();
        task.total(done).step(done - counted);
        task.done(note);
    }

    /** Ends the task as failed, and records the times of the steps that finished. */
    public synchronized void fail(String reason) {
        record();
        task.fail(reason);
    }

    /** Ctrl-C ends a child process at once, and the build may take that for a step's end before the JVM exits. */
    private void record() {
        if (!task.snapshot().status().hasEnded() && !isShuttingDown()) {
            file.add(forecast.timings());
        }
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
