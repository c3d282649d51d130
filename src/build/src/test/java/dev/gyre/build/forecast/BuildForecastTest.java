package dev.gyre.build.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.build.history.BuildTimes;
import dev.gyre.build.history.Timing;
import dev.gyre.build.history.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up builds on a virtual clock. */
class BuildForecastTest {
    private static final String OPTIONS = "options";
    private static final PlannedStep COMPILE = new PlannedStep("compile", "compiler:compile", Work.FULL, 500);
    private static final PlannedStep TEST = new PlannedStep("test", "surefire:test", Work.FULL, 10);
    private static final List<String> CLASSES =
            IntStream.range(0, 10).mapToObj(i -> "Test" + i).toList();

    private final List<Timing> recorded = new ArrayList<>();
    private BuildForecast forecast;
    private double now;
    private double ring;

    @Test
    void theRingKeepsToTheClockThroughALongStep() {
        record("a", COMPILE, 10);
        record("a", TEST, 90);
        Job job = begin(COMPILE, TEST);
        run(job, COMPILE, 10);
        job.startStep(TEST);

        for (int seconds = 20; seconds <= 90; seconds += 10) {
            pass(10);
            assertThat(ring).isCloseTo(seconds / 100.0, within(0.005));
            assertThat(forecast.secondsLeft()).isCloseTo(100 - seconds, within(0.5));
        }
    }

    @Test
    void duringAnOverrunTheRingCreepsOnAndTheTimeLeftGrows() {
        record("a", TEST, 10);
        begin(TEST).startStep(TEST);
        pass(10);
        double atExpectedEnd = ring;
        assertThat(forecast.secondsLeft()).isBetween(0.1, 1.0);

        pass(50);

        assertThat(ring).isStrictlyBetween(atExpectedEnd, 0.99);
        assertThat(forecast.secondsLeft()).isBetween(10.0, 30.0);
    }

    @ParameterizedTest
    @CsvSource({"2, 75, 100", "0.5, 25, 36"})
    void aSlowerOrFasterBuildRescalesWhatIsLeft(double slowness, double least, double most) {
        List<PlannedStep> steps = IntStream.range(0, 10)
                .mapToObj(i -> new PlannedStep("step" + i, "plugin" + i + ":goal", Work.FULL, 0))
                .toList();
        steps.forEach(step -> record("a", step, 10));
        Job job = begin(steps.toArray(PlannedStep[]::new));

        steps.subList(0, 5).forEach(step -> run(job, step, 10 * slowness));

        assertThat(forecast.secondsLeft()).isBetween(least, most);
    }

    @ParameterizedTest
    @CsvSource({"1, 70", "2, 50", "3, 45", "8, 45"})
    void aParallelBuildTakesItsLongestChainOnTheThreadsThatItHas(int threads, double seconds) {
        record("core", TEST, 10);
        record("short", TEST, 5);
        record("middle", TEST, 20);
        record("long", TEST, 30);
        record("app", TEST, 5);
        start(threads);
        Job core = forecast.add("core", List.of(TEST), List.of());
        List<Job> side = List.of("short", "middle", "long").stream()
                .map(name -> forecast.add(name, List.of(TEST), List.of(core)))
                .toList();
        forecast.add("app", List.of(TEST), side);

        assertThat(forecast.secondsLeft()).isCloseTo(seconds, within(1e-6));
    }

    @Test
    void cleanIncrementalSkippedAndSelectedStepsKeepTheirOwnTimes() {
        PlannedStep javadoc = new PlannedStep("javadoc", "javadoc:jar", Work.FULL, 500);
        record("a", COMPILE, 40);
        record("a", TEST, 90);
        record("a", javadoc, 20);
        recorded.add(new Timing(70, Work.SELECTED, "another selection", "a", "test"));

        assertThat(expected(COMPILE, Work.FULL)).isEqualTo(40);
        assertThat(expected(COMPILE, Work.INCREMENTAL)).isLessThan(2);
        assertThat(expected(TEST, Work.SKIPPED)).isLessThan(1);
        assertThat(expected(TEST, Work.SELECTED)).isLessThan(10);
        assertThat(expected(javadoc, Work.INCREMENTAL)).isEqualTo(20);
        recorded.add(new Timing(3, Work.INCREMENTAL, OPTIONS, "a", "compile"));
        assertThat(expected(COMPILE, Work.INCREMENTAL)).isEqualTo(3);
    }

    @Test
    void aSelectionIsExpectedToTakeWhatItsClassesTookBefore() {
        recorded.add(new Timing(30, Work.CLASS, "-", "a", "Test1"));
        PlannedStep selection = new PlannedStep("test", "surefire:test", Work.SELECTED, 1);
        Job job = begin(selection);
        job.startStep(selection);

        job.expectClasses(List.of("Test1"));

        assertThat(forecast.secondsLeft()).isBetween(30.0, 33.0);
    }

    @ParameterizedTest
    @CsvSource({"1", "2"})
    void withNoRecordTheClassesSetThePace(int forks) {
        Job job = begin(TEST);
        job.startStep(TEST);
        job.expectClasses(CLASSES);

        for (int next = 0; next < 6; next += forks) {
            CLASSES.subList(next, next + forks).forEach(job::startClass);
            pass(10);
            CLASSES.subList(next, next + forks).forEach(job::finishClass);
        }

        assertThat(forecast.secondsLeft()).isCloseTo(40.0 / forks, within(10.0 / forks));
        assertThat(ring).isCloseTo(0.6, within(0.15));
    }

    @ParameterizedTest
    @CsvSource({"true, 99", "false, 60"})
    void theClassesAreStillToComeWhileTheirJvmStartsIfTheyWereEverReported(boolean reported, double left) {
        record("a", TEST, 100);
        if (reported) {
            recorded.add(new Timing(10, Work.CLASS, "-", "a", "Test1"));
        }
        Job job = begin(TEST);
        job.startStep(TEST);
        job.expectClasses(CLASSES);

        pass(40);

        assertThat(forecast.secondsLeft()).isCloseTo(left, within(0.5));
    }

    @Test
    void aClassThatHeldNoTestsIsNotExpectedAgain() {
        Job job = begin(TEST);
        job.startStep(TEST);
        job.expectClasses(List.of("CartTest", "TestData"));
        job.startClass("CartTest");
        pass(2);
        job.finishClass("CartTest");
        job.finishStep();
        recorded.addAll(forecast.timings());

        assertThat(begin(TEST).expectClasses(List.of("CartTest", "NewTest", "TestData")))
                .containsExactly("CartTest", "NewTest");
    }

    @Test
    void aSuiteUnderAnotherNameLeavesTheRecordedTimeInCharge() {
        record("a", TEST, 100);
        Job job = begin(TEST);
        job.startStep(TEST);
        job.expectClasses(CLASSES);
        job.startClass("TestSuite");
        pass(60);
        assertThat(forecast.secondsLeft()).isCloseTo(40, within(0.5));

        job.finishClass("TestSuite");
        job.finishStep();

        assertThat(forecast.timings()).extracting(Timing::name).containsExactly("test");
    }

    @Test
    void aDownloadIsNeitherAnOverrunNorRecorded() {
        record("a", COMPILE, 10);
        Job job = begin(COMPILE);
        pass(4);
        forecast.beginWait();
        forecast.beginWait();
        pass(30);
        forecast.endWait();
        pass(30);
        forecast.endWait();
        assertThat(forecast.secondsLeft()).isCloseTo(6, within(0.1));

        run(job, COMPILE, 6);

        assertThat(forecast.timings().get(0).seconds()).isCloseTo(10, within(1e-6));
    }

    @Test
    void thePlanIsCorrectedAndAnAssumedStepThatNeverRanIsRecordedWithNoTime() {
        Job job = begin(TEST.asAssumed(), COMPILE);
        run(job, COMPILE, 3);
        job.startStep(new PlannedStep("surprise", "other:goal", Work.FULL, 0));
        assertThat(forecast.stepCount()).isEqualTo(3);
        pass(2);
        job.finishStep();
        job.finish(true);

        assertThat(List.of(forecast.stepsDone(), forecast.stepCount())).containsExactly(2L, 2L);
        assertThat(forecast.timings().stream().map(timing -> timing.name() + " " + Math.round(timing.seconds())))
                .containsExactly("compile 3", "surprise 2", "test 0");
    }

    @Test
    void stepsThatABuildCacheLeftOutKeepTheirTimes() {
        PlannedStep assumed = new PlannedStep("snapshot", "other:goal", Work.FULL, 0).asAssumed();
        Job job = begin(COMPILE, TEST, assumed);
        run(job, COMPILE, 1);
        forecast.finish();

        assertThat(forecast.timings()).extracting(Timing::name).containsExactly("compile");
    }

    @Test
    void noTimeInTheRecordIsBelievedOnlyOfAnAssumedStep() {
        record("a", TEST, 0);

        assertThat(expected(TEST, Work.FULL)).isGreaterThan(5);
        assertThat(forecast.isGuess()).isTrue();
        begin(TEST.asAssumed());
        assertThat(forecast.secondsLeft()).isLessThan(0.1);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 'compile 3, test 2, CartTest 2'",
        "60, 'compile 3, CartTest 2'",
        "1, 'compile 3, test 2, CartTest 2'"
    })
    void aFailedBuildKeepsWhatFinishedAndNeverShortensItsTests(double before, String kept) {
        record("a", TEST, before);
        Job job = begin(COMPILE, TEST, new PlannedStep("jar", "jar:jar", Work.FULL, 0));
        run(job, COMPILE, 3);
        job.startStep(TEST);
        job.expectClasses(List.of("CartTest", "TillTest"));
        job.startClass("CartTest");
        pass(2);
        job.finishClass("CartTest");
        job.fail();

        assertThat(forecast.timings().stream().map(timing -> timing.name() + " " + Math.round(timing.seconds())))
                .containsExactly(kept.split(", "));
    }

    @Test
    void aClassThatWasRecordedAsNeverRunIsMendedWhenItRuns() {
        recorded.add(new Timing(0, Work.CLASS, "-", "a", "CartTest"));
        Job job = begin(TEST);
        job.expectClasses(List.of("CartTest"));
        job.startClass("CartTest");
        pass(2);
        job.finishClass("CartTest");
        job.finishStep();

        assertThat(forecast.timings()).contains(new Timing(2, Work.CLASS, "-", "a", "CartTest"));
    }

    @Test
    void theTimeLeftIsAGuessWhileMostOfItIsNotFromTheRecord() {
        record("a", TEST, 90);
        Job job = begin(TEST, COMPILE);
        assertThat(forecast.isGuess()).isFalse();

        run(job, TEST, 90);

        assertThat(forecast.isGuess()).isTrue();
    }

    @Test
    void workThatAFailureCancelsTakesNoTimeAndIsNotShownAsDone() {
        record("broken", TEST, 20);
        record("needs broken", TEST, 70);
        record("other", TEST, 10);
        start(1);
        Job broken = forecast.add("broken", List.of(TEST), List.of());
        forecast.add("needs broken", List.of(TEST), List.of(broken));
        Job other = forecast.add("other", List.of(TEST), List.of());
        broken.begin();
        broken.fail();
        other.begin();

        pass(5);

        assertThat(forecast.secondsLeft()).isCloseTo(5, within(0.1));
        assertThat(ring).isCloseTo(0.05, within(0.01));
    }

    /** {@link #pass} holds the assertions on the ring. */
    @Test
    void whateverTheRecordSaysTheRingOnlyMovesForwardsAndStaysBelowTheEnd() {
        Random random = new Random(19);
        for (int build = 0; build < 100; build++) {
            recorded.clear();
            record("a", COMPILE, random.nextInt(3) * random.nextInt(100));
            record("a", TEST, random.nextInt(3) * random.nextInt(100));
            Job job = begin(COMPILE, TEST);
            run(job, COMPILE, random.nextInt(3) * random.nextInt(5));
            job.startStep(TEST);
            job.expectClasses(CLASSES.subList(0, random.nextInt(4)));
            for (int event = 0; event < 12; event++) {
                job.startClass(CLASSES.get(random.nextInt(5)));
                pass(random.nextInt(3));
                job.finishClass(CLASSES.get(random.nextInt(5)));
            }
            job.finishStep();
            pass(1);
        }
    }

    private void record(String module, PlannedStep step, double seconds) {
        recorded.add(new Timing(seconds, step.work(), OPTIONS, module, step.name()));
    }

    private void start(int threads) {
        now = 0;
        ring = 0;
        forecast = new BuildForecast(() -> now, BuildTimes.NONE.with(recorded), OPTIONS, threads);
    }

    private Job begin(PlannedStep... steps) {
        start(1);
        Job job = forecast.add("a", List.of(steps), List.of());
        job.begin();
        return job;
    }

    private double expected(PlannedStep step, Work work) {
        begin(new PlannedStep(step.name(), step.kind(), work, step.size()));
        return forecast.secondsLeft();
    }

    private void run(Job job, PlannedStep step, double seconds) {
        job.startStep(step);
        pass(seconds);
        job.finishStep();
    }

    private void pass(double seconds) {
        for (int frame = 0; frame < seconds * 8; frame++) {
            now += 0.125;
            double next = forecast.fraction();
            assertThat(next).isBetween(ring, 0.99);
            assertThat(forecast.secondsLeft()).isPositive().isFinite();
            ring = next;
        }
    }
}
