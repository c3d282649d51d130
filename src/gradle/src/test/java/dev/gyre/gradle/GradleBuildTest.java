package dev.gyre.gradle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.build.forecast.BuildStatus;
import dev.gyre.build.history.TimesFile;
import dev.gyre.build.history.Work;
import dev.gyre.display.gradle.StatusText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up builds on a virtual clock. The project "app" needs "core", and "tool" stands alone. */
class GradleBuildTest {
    private static final List<String> TASKS = List.of(
            ":core:compileJava 10",
            ":core:test 50 :core:compileJava",
            ":app:compileJava 20 :core:compileJava",
            ":app:test 100 :app:compileJava :core:compileJava",
            ":tool:compileJava 5",
            ":tool:test 115 :tool:compileJava");

    @TempDir
    Path cache;

    private final List<double[]> samples = new ArrayList<>();
    private BuildOptions.Locking locking = BuildOptions.Locking.BUILD;
    private boolean usesCache;
    private GradleBuild build;
    private double now;

    @Test
    void aRepeatedBuildKeepsToTheClock() {
        build("all");
        build("all");

        assertThat(meanDistance()).isLessThan(1);
        assertThat(longestPromise()).isCloseTo(300, within(2.0));
    }

    @Test
    void aBuildWithNoWorkPromisesNothingAndSpoilsNothing() {
        build("all");
        build("none");
        assertThat(longestPromise()).isZero();

        build("all");
        assertThat(meanDistance()).isLessThan(1);
    }

    @Test
    void workThatShowsLateFindsTheRingStillNearItsStart() {
        build("all");
        build(":tool:");

        assertThat(meanDistance()).isLessThan(1);
        assertThat(longestPromise()).isCloseTo(120, within(2.0));
    }

    @Test
    void theSameEditAgainIsForecastLikeTheLast() {
        build("all");
        build(":core:|:app:test");
        build(":core:|:app:test");

        assertThat(meanDistance()).isLessThan(1);
        assertThat(longestPromise()).isCloseTo(160, within(2.0));
    }

    @Test
    void anotherEditIsExpectedToReachItsDependentsAlone() {
        build("all");
        build(":tool:");
        build(":core:|:app:");

        assertThat(longestPromise()).isCloseTo(180, within(2.0));
    }

    @ParameterizedTest
    @CsvSource({"false, 300", "true, 0"})
    void afterACleanAllIsToDoUnlessTheBuildCacheMayHaveIt(boolean cached, double seconds) {
        build("all");
        usesCache = cached;
        plan(Stream.concat(Stream.of(":core:clean 0", ":app:clean 0", ":tool:clean 0"), TASKS.stream())
                .toList());

        assertThat(promise()).isCloseTo(seconds, within(1.0));
    }

    @Test
    void aTaskThatAlwaysRunsIsExpectedAndIsNoSignOfAChange() {
        List<String> tasks =
                Stream.concat(Stream.of(":serve 8"), TASKS.stream()).toList();
        for (String working : List.of("all", ":serve")) {
            plan(tasks);
            assertThat(promise()).isCloseTo(working.equals("all") ? 0 : 8, within(0.5));
            run(tasks.get(0), Work.ALWAYS);
            TASKS.forEach(task -> run(task, working.equals("all") ? Work.FULL : Work.AVOIDED));
            build.end();
        }

        assertThat(longestPromise()).isLessThan(9);
        build("all");
        assertThat(meanDistance()).isLessThan(1);
    }

    @ParameterizedTest
    @CsvSource({"BUILD, 40", "PROJECT, 30", "NONE, 10"})
    void tasksRunSideBySideAsFarAsGradlesLocksAllow(BuildOptions.Locking locks, double seconds) {
        List<String> tasks = List.of(":a:one 10", ":a:two 10", ":a:three 10", ":b:one 10");
        plan(tasks);
        tasks.forEach(task -> run(task, Work.ALWAYS));
        build.end();
        locking = locks;
        plan(tasks);

        assertThat(promise()).isCloseTo(seconds, within(0.1));
    }

    @Test
    void aTaskWaitsForOneThatAnIncludedBuildAnnouncesLater() {
        List<String> tasks = List.of(":use 10 :lib:make", ":lib:make 10");
        locking = BuildOptions.Locking.NONE;
        plan(tasks);
        run(tasks.get(1), Work.ALWAYS);
        run(tasks.get(0), Work.ALWAYS);
        build.end();
        plan(tasks);

        assertThat(promise()).isCloseTo(20, within(0.1));
    }

    @Test
    void theRowsFollowTheTestsAndAFailedBuildIsRecorded() {
        for (String expected :
                List.of("1 class, 1 failed, 2 passed, TillTest", "1/2 classes, 1 failed, 2 passed, TillTest")) {
            plan(List.of(":test 0"));
            GradleTask test = begin(":test");
            test.tests().start("shop.CartTest");
            pass(10);
            test.tests().count("shop.CartTest", 2, 1, 0);
            test.tests().finish("shop.CartTest");
            test.tests().start("shop.TillTest");
            pass(2);
            assertThat(build.status().tasks().get(0).message()).isEqualTo(expected);
            assertThat(GradleBuild.row(build.status(), new StatusText(true)))
                    .matches(
                            expected.contains("/")
                                    ? "⣿⣿⣿⣿⣿⣿⣀⣀⣀⣀ 6\\d% · 0:09 left · tests: 1 failed, 2 passed"
                                    : ".* · ~0:\\d\\d left · tests: 1 failed, 2 passed");
            pass(8);
            test.tests().finish("shop.TillTest");
            build.finish(test, Work.FULL, true);

            assertThat(build.end().whole().message()).isEqualTo(":test; tests: 2 passed, 1 failed in CartTest");
        }
    }

    @ParameterizedTest
    @CsvSource({"⣿⣿⣿⣿⣀⣀⣀⣀⣀⣀ 40% · Counting, 0.4", "[####------] 40% | Counting, 0.4", "Counting, NaN"})
    void whatATaskSaysOfItselfTakesItsRow(String text, double fraction) {
        plan(List.of(":count 0"));
        begin(":count").showRow(this, text);
        pass(1);

        assertThat(build.status().tasks())
                .containsExactly(new BuildStatus.Row(":count", fraction, Double.NaN, false, "Counting"));
    }

    @Test
    void aTaskWhoseStartWasMissedIsRecordedWithGradlesTime() {
        plan(List.of(":early 0"));
        pass(29);
        build.startedUnseen(build.task(":", ":early"), 30, true);
        build.finish(build.task(":", ":early"), Work.ALWAYS, false);
        build.end();
        plan(List.of(":early 0"));

        assertThat(promise()).isCloseTo(30, within(0.1));
    }

    @Test
    void tasksBeforeThePlanHaveRowsButNoPercent() {
        build = new GradleBuild(() -> now, options());
        build.start(build.task(":buildSrc", ":compileJava"));
        now = 1;

        assertThat(GradleBuild.row(build.status(), new StatusText(true))).isEmpty();
        assertThat(build.status().tasks()).extracting(BuildStatus.Row::name).containsExactly(":buildSrc:compileJava");
    }

    /** Runs the usual tasks. Those work whose paths contain a match of the pattern. */
    private void build(String working) {
        plan(TASKS);
        for (String task : TASKS) {
            boolean works = working.equals("all") || task.split(" ")[0].matches(".*(" + working + ").*");
            run(task, works ? Work.FULL : Work.AVOIDED);
        }
        build.end();
    }

    /** Each line has a task's path, its seconds and its dependencies. Configuring takes two seconds. */
    private void plan(List<String> tasks) {
        now = 2;
        samples.clear();
        build = new GradleBuild(() -> now, options());
        for (String line : tasks) {
            String[] words = line.split(" ");
            List<GradleTask> needs = Arrays.stream(words)
                    .skip(2)
                    .map(path -> build.task(":", path))
                    .toList();
            build.announce(build.task(":", words[0]), needs, List.of(), List.of());
        }
        build.plan("shop", new TimesFile("gradle", cache.toFile(), Map.of("GYRE_CACHE", cache.toString())));
    }

    private BuildOptions options() {
        return new BuildOptions("options", 4, locking, false, false, false, usesCache);
    }

    private GradleTask begin(String path) {
        GradleTask task = build.task(":", path);
        build.start(task);
        build.startWork(task);
        return task;
    }

    private void run(String line, Work outcome) {
        String[] words = line.split(" ");
        GradleTask task = build.task(":", words[0]);
        build.start(task);
        pass(0.25);
        if (outcome != Work.AVOIDED) {
            build.startWork(task);
            pass(Double.parseDouble(words[1]) - 0.25);
        }
        build.finish(task, outcome, false);
    }

    private void pass(double seconds) {
        for (int frame = 0; frame < seconds * 4; frame++) {
            now += 0.25;
            samples.add(new double[] {now, build.status().whole().fraction(), promise()});
        }
    }

    private double promise() {
        double left = build.status().whole().secondsLeft();
        return Double.isNaN(left) ? 0 : left;
    }

    private double longestPromise() {
        return samples.stream().mapToDouble(sample -> sample[2]).max().orElseThrow();
    }

    private double meanDistance() {
        return samples.stream()
                .mapToDouble(sample -> 100 * Math.abs(sample[1] - sample[0] / now))
                .average()
                .orElseThrow();
    }
}
