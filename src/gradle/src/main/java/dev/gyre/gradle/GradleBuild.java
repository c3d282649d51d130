package dev.gyre.gradle;

import dev.gyre.build.TestTotals;
import dev.gyre.build.forecast.BuildForecast;
import dev.gyre.build.forecast.BuildStatus;
import dev.gyre.build.forecast.Job;
import dev.gyre.build.history.BuildTimes;
import dev.gyre.build.history.TimesFile;
import dev.gyre.build.history.Work;
import dev.gyre.display.gradle.StatusText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tasks of one build and their forecast. It knows none of Gradle's types, and one thread uses it. */
final class GradleBuild {
    /** A row for every task that is up to date would only flicker. */
    private static final double ROW_AFTER_SECONDS = 0.2;

    private final DoubleSupplier clock;
    private final BuildOptions options;
    private final Map<String, GradleTask> byPath = new HashMap<>();
    private final Set<GradleTask> announced = new LinkedHashSet<>();
    private final Set<GradleTask> running = new LinkedHashSet<>();
    private final List<GradleTask> planned = new ArrayList<>();
    private final List<String> failed = new ArrayList<>();
    private TestTotals endedTests = TestTotals.NONE;
    private String name = "";
    private @Nullable BuildForecast forecast;
    private @Nullable TimesFile file;

    /** {@code clock} gives the seconds since the build began. */
    GradleBuild(DoubleSupplier clock, BuildOptions options) {
        this.clock = clock;
        this.options = options;
    }

    GradleTask task(String buildPath, String taskPath) {
        String path = buildPath.equals(":") ? taskPath : buildPath + taskPath;
        return byPath.computeIfAbsent(path, key -> new GradleTask(buildPath, key));
    }

    /** Notes that a task is going to run. A build that stores a configuration cache entry announces each twice. */
    void announce(GradleTask task, List<GradleTask> dependencies, List<GradleTask> after, List<GradleTask> finalizers) {
        if (announced.add(task)) {
            task.dependencies = dependencies;
            task.after.addAll(after);
            finalizers.forEach(finalizer -> finalizer.after.add(task));
        }
    }

    /** Makes the forecast, once all tasks are announced. */
    void plan(String buildName, TimesFile timesFile) {
        if (forecast != null) {
            return;
        }
        name = buildName;
        file = timesFile;
        BuildTimes record = timesFile.read();
        BuildForecast made = new BuildForecast(clock, record, options.checksum(), options.workers());
        planned.addAll(inOrder());
        WorkPredictor.markForced(planned, options);
        for (GradleTask task : planned) {
            task.history = TaskHistory.of(record.ofStep(task.path, task.name()), options.checksum());
            List<Job> needs = new ArrayList<>();
            for (GradleTask before : before(task)) {
                if (before.job != null) {
                    needs.add(before.job);
                }
            }
            task.job = made.addTask(task.path, TaskKinds.step(task, options), needs, lock(task));
            if (running.contains(task)) {
                task.job.begin(clock.getAsDouble() - task.started);
            }
        }
        forecast = made;
    }

    void start(GradleTask task) {
        task.started = clock.getAsDouble();
        running.add(task);
        if (task.job != null) {
            task.job.begin();
        }
    }

    void startWork(GradleTask task) {
        if (!task.hasWorked()) {
            task.workStarted = clock.getAsDouble();
        }
    }

    /** Takes Gradle's own time for a task whose start came before the plugin was listening, as it can on a cache hit. */
    void startedUnseen(GradleTask task, double secondsAgo, boolean hasWorked) {
        task.started = clock.getAsDouble() - secondsAgo;
        task.workStarted = hasWorked ? task.started : Double.NaN;
        if (task.job != null) {
            task.job.begin(secondsAgo);
        }
    }

    void finish(GradleTask task, Work work, boolean hasFailed) {
        task.workSeconds = task.secondsWorked(clock.getAsDouble());
        task.outcome = work == Work.ALWAYS && options.rerunsSome() ? Work.FULL : work;
        running.remove(task);
        endedTests = endedTests.plus(task.testTotals());
        if (hasFailed) {
            failed.add(task.path);
        }
        Job job = task.job;
        if (job == null) {
            return;
        }
        job.expectWork(1, false);
        job.recordAs(options.selectsTests() && task.hasTests() ? Work.SELECTED : task.outcome);
        if (hasFailed) {
            job.fail();
        } else {
            job.finishStep();
            job.finish(true);
        }
    }

    BuildStatus status() {
        double now = clock.getAsDouble();
        WorkPredictor.predict(planned, options, now);
        List<BuildStatus.Row> rows = new ArrayList<>();
        TestTotals tests = endedTests;
        for (GradleTask task : running) {
            tests = tests.plus(task.testTotals());
            if (now - task.started >= ROW_AFTER_SECONDS) {
                rows.add(task.row());
            }
        }
        return status(false, tests.equals(TestTotals.NONE) ? "" : "tests: " + tests.soFar(), rows);
    }

    /** Records the times. Which tasks were up to date is kept only if others were not, so a build with no work spoils nothing. */
    BuildStatus end() {
        List<GradleTask> busy = planned.stream()
                .filter(task -> task.workSeconds >= WorkPredictor.NOTABLE_SECONDS)
                .toList();
        if (forecast != null && file != null && !busy.isEmpty()) {
            boolean hadChanges = busy.stream().anyMatch(task -> task.outcome != Work.ALWAYS);
            file.add(forecast.timings().stream()
                    .filter(timing -> hadChanges || timing.work() != Work.AVOIDED || isNew(timing.module()))
                    .toList());
        }
        return status(true, endedTests.after(String.join(", ", failed)), List.of());
    }

    /** Returns the text for Gradle's status area, which is empty until the build is planned. */
    static String row(BuildStatus status, StatusText text) {
        BuildStatus.Row whole = status.whole();
        String left = Double.isNaN(whole.secondsLeft())
                ? ""
                : (whole.isGuess() ? "~" : "") + clock((long) Math.ceil(whole.secondsLeft())) + " left";
        return status.total() < 0 ? "" : text.row(whole.fraction(), left, whole.message());
    }

    private static String clock(long seconds) {
        return seconds < 3600
                ? String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60)
                : String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    private BuildStatus status(boolean ended, String message, List<BuildStatus.Row> rows) {
        if (forecast == null) {
            return new BuildStatus(
                    ended, 0, -1, new BuildStatus.Row(name, Double.NaN, Double.NaN, false, message), rows);
        }
        double left = forecast.secondsLeft();
        boolean isGuess = forecast.isGuess();
        // "~0:01 left" would be no help while the first tasks are checked, or while a guessed one runs on.
        BuildStatus.Row whole = new BuildStatus.Row(
                name, forecast.fraction(), isGuess && left < 1 ? Double.NaN : left, isGuess, message);
        return new BuildStatus(ended, forecast.stepsDone(), forecast.stepCount(), whole, rows);
    }

    private boolean isNew(String path) {
        GradleTask task = byPath.get(path);
        return task == null || task.history.last() == null;
    }

    private String lock(GradleTask task) {
        return switch (options.locking()) {
            case BUILD -> task.build;
            case PROJECT -> task.project();
            case NONE -> "";
        };
    }

    /** Returns the tasks that are still to run, each after those that it waits for. Each included build has its own plan. */
    private List<GradleTask> inOrder() {
        Set<GradleTask> sorted = new LinkedHashSet<>();
        Set<GradleTask> visited = new HashSet<>();
        Deque<GradleTask> stack = new ArrayDeque<>(announced);
        while (!stack.isEmpty()) {
            GradleTask task = stack.getFirst();
            if (visited.add(task)) {
                before(task).stream()
                        .filter(each -> announced.contains(each) && !visited.contains(each))
                        .forEach(stack::addFirst);
            } else {
                sorted.add(stack.removeFirst());
            }
        }
        return sorted.stream().filter(task -> task.outcome == null).toList();
    }

    private static List<GradleTask> before(GradleTask task) {
        return Stream.concat(task.dependencies.stream(), task.after.stream()).toList();
    }
}
