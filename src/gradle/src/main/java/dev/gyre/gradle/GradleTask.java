package dev.gyre.gradle;

import dev.gyre.build.TestCounts;
import dev.gyre.build.TestTotals;
import dev.gyre.build.forecast.BuildStatus;
import dev.gyre.build.forecast.Job;
import dev.gyre.build.history.Work;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One task: its place in the plan, what the record says about it, and how far it has got. */
final class GradleTask {
    /** The start of a row of the library's: its gauge, its percent and a separator. */
    private static final Pattern GAUGE = Pattern.compile("\\S+ (\\d{1,3})% \\S ");

    /** The path of its build, which is ":" for the root build. */
    final String build;

    /** Its path from the root build, as Gradle's log gives it. */
    final String path;

    /** The tasks whose outputs it may read. */
    List<GradleTask> dependencies = List.of();

    /** Other tasks that must end before it starts. */
    final List<GradleTask> after = new ArrayList<>();

    /** Null until the build is planned, and for a task that ran before that, as those of buildSrc do. */
    @Nullable
    Job job;

    TaskHistory history = TaskHistory.NONE;

    /** Whether it is sure to work, because its outputs are cleaned or all tasks are rerun. */
    boolean forced;

    /** When it started, and when its first action did. Between the two, Gradle checks whether it is up to date. */
    double started = Double.NaN;

    double workStarted = Double.NaN;
    double workSeconds;

    /** Null until it has ended. */
    @Nullable
    Work outcome;

    private final Map<Object, String> rows = new LinkedHashMap<>();
    private @Nullable TestCounts tests;

    GradleTask(String build, String path) {
        this.build = build;
        this.path = path;
    }

    String name() {
        return path.substring(path.lastIndexOf(':') + 1);
    }

    /** Returns its path without its name. */
    String project() {
        return path.substring(0, path.lastIndexOf(':') + 1);
    }

    boolean hasWorked() {
        return !Double.isNaN(workStarted);
    }

    /** Returns the seconds for which its actions have run. */
    double secondsWorked(double now) {
        return outcome != null || !hasWorked() ? workSeconds : now - workStarted;
    }

    TestCounts tests() {
        if (tests == null) {
            tests = new TestCounts(job == null ? List.of() : job.expectRecordedClasses(), job);
        }
        return tests;
    }

    boolean hasTests() {
        return tests != null;
    }

    TestTotals testTotals() {
        return tests == null ? TestTotals.NONE : tests.totals();
    }

    /** Takes the text of a row that the library shows for this task. An empty text takes it away. */
    void showRow(Object row, String text) {
        rows.compute(row, (key, old) -> text.isEmpty() ? null : text);
    }

    /** Returns its row. What the task says of its own progress comes before the forecast, and a mere guess has no bar. */
    BuildStatus.Row row() {
        if (!rows.isEmpty()) {
            String text = rows.values().iterator().next();
            Matcher gauge = GAUGE.matcher(text);
            boolean hasGauge = gauge.lookingAt();
            double fraction = hasGauge ? Integer.parseInt(gauge.group(1)) / 100.0 : Double.NaN;
            String message = text.substring(hasGauge ? gauge.end() : 0);
            return new BuildStatus.Row(path, fraction, Double.NaN, false, message);
        }
        String message = tests == null ? "" : tests.text();
        if (job == null || !hasWorked() || job.isGuess()) {
            return new BuildStatus.Row(path, Double.NaN, Double.NaN, false, message);
        }
        return new BuildStatus.Row(path, job.fraction(), job.secondsLeft(), false, message);
    }
}
