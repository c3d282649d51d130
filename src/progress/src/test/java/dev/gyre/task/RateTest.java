package dev.gyre.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated jobs, sampled ten times a second as a display would. */
class RateTest {
    private final Host host = new Host();
    private final Task task = host.task("job", 1_000_000);

    /** The mean relative errors of the estimate and of the whole-run mean, against the true rate. */
    private record Errors(double ours, double mean) {}

    @Test
    void aSteadyJobIsRightFromTheStart() {
        assertThat(simulate(t -> 500 * t, 1, 60, t -> 500).ours()).isLessThan(0.001);
        assertThat(task.snapshot().eta()).isCloseTo((1_000_000 - 30_000) / 500.0, withinPercentage(0.1));
    }

    @Test
    void burstsAverageOut() {
        DoubleUnaryOperator everyTenSeconds = t -> 1000 * (Math.floor(t / 10) + Math.min(1, t % 10));

        assertThat(simulate(everyTenSeconds, 60, 300, t -> 100).ours()).isLessThan(0.1);
    }

    @ParameterizedTest
    @CsvSource({"1000,100", "100,1000", "1000,700"})
    void beatsTheWholeRunMeanWhenThePaceChanges(double before, double after) {
        Errors errors = simulate(t -> t < 60 ? before * t : before * 60 + after * (t - 60), 60, 120, t -> after);

        assertThat(errors.ours()).isLessThan(errors.mean() / 3);
        assertThat(task.snapshot().rate()).isCloseTo(after, withinPercentage(1));
    }

    @Test
    void beatsTheWholeRunMeanOnAJobThatKeepsSlowing() {
        Errors errors = simulate(t -> 5000 * Math.sqrt(t), 10, 300, t -> 2500 / Math.sqrt(t));

        assertThat(errors.ours()).isLessThan(errors.mean() / 5);
    }

    @Test
    void beatsTheWholeRunMeanAfterAStall() {
        Errors errors = simulate(t -> 100 * (t < 60 ? Math.min(t, 30) : t - 30), 60, 180, t -> 100);

        assertThat(errors.ours()).isLessThan(errors.mean() / 5);
    }

    @Test
    void beatsTheWholeRunMeanWhenAFastJobSlowsToACrawl() {
        Errors errors = simulate(t -> t < 60 ? 10 * t : 600 + Math.floor((t - 60) / 5), 90, 400, t -> 0.2);

        assertThat(errors.ours()).isLessThan(errors.mean() / 3);
        assertThat(task.snapshot().rate()).isCloseTo(0.2, withinPercentage(1));
    }

    @Test
    void aResumedJobIsNotFast() {
        assertThat(simulate(t -> 900_000 + 100 * t, 1, 10, t -> 100).ours()).isLessThan(0.001);

        Task late = host.task("first value after a while", 1000);
        host.seconds += 5;
        late.set(900);
        late.snapshot();
        host.seconds += 10;
        late.set(1000);
        assertThat(late.snapshot().rate()).isCloseTo(10, within(1e-6));
        late.close();
        assertThat(late.snapshot().rate()).isCloseTo(10, within(1e-6));
    }

    @Test
    void timeSpentWaitingToBeginDoesNotCount() {
        assertThat(simulate(t -> Math.max(0, 100 * (t - 30)), 30.5, 40, t -> 100)
                        .ours())
                .isLessThan(0.001);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.1", "0.5, 0.1", "0.5, 1", "30, 0.1"})
    void oneLongWaitDoesNotSpoilTheRate(double workBefore, double stepEvery) {
        task.startAt(0);
        DoubleUnaryOperator worked = t -> Math.min(t, workBefore) + Math.max(0, t - workBefore - 20);

        Errors errors = simulate(
                t -> 1000 * stepEvery * Math.floor(worked.applyAsDouble(t) / stepEvery + 1e-6),
                workBefore + 25,
                (int) workBefore + 26,
                t -> 1000);
        assertThat(errors.ours()).isLessThan(0.2);
    }

    @ParameterizedTest
    @CsvSource({"3, 20", "5, 20", "10, 30"})
    void longBurstsAverageOutToo(double burst, double period) {
        DoubleUnaryOperator amount = t -> 100 * (burst * Math.floor(t / period) + Math.min(burst, t % period));

        assertThat(simulate(amount, 8 * period, 600, t -> 100 * burst / period).ours())
                .isLessThan(0.15);
    }

    @Test
    void oneStepEveryFiveMinutesCountsDownSteadily() {
        task.total(12);
        for (int second = 0; second < 3600; second++) {
            host.seconds = second;
            task.step(second > 0 && second % 300 == 0 ? 1 : 0);
            Snapshot now = task.snapshot();
            if (second > 300) {
                assertThat(now.eta()).as("at %d s", second).isCloseTo(3600 - second, within(1.0));
            }
        }
    }

    @Test
    void aStallIsAStallAndNeverYears() {
        simulate(t -> 100 * t, 0, 10, t -> 100);
        host.seconds = 19;
        assertThat(task.snapshot().eta()).isLessThan(10_000);

        host.seconds = 21;
        assertThat(task.snapshot().isStalled()).isTrue();
        assertThat(task.snapshot().eta()).isNaN();
    }

    @Test
    void pausesDoNotCount() {
        simulate(t -> 100 * t, 0, 10, t -> 100);
        task.pause();
        host.seconds = 1000;
        assertThat(task.snapshot().isStalled()).isFalse();
        task.resume();
        host.seconds = 1001;
        task.step(100);

        assertThat(task.snapshot().elapsed()).isEqualTo(11);
        assertThat(task.snapshot().rate()).isCloseTo(100, withinPercentage(0.1));
    }

    @Test
    void theEstimatorCanBeReplaced() {
        task.estimator(() -> (seconds, amount) -> 7);
        simulate(t -> 100 * t, 0, 2, t -> 100);

        assertThat(task.snapshot().rate()).isEqualTo(7);
    }

    /** Runs a job whose amount is a function of time, and scores the rate between two times. */
    private Errors simulate(DoubleUnaryOperator amount, double from, int until, DoubleUnaryOperator truth) {
        double ours = 0;
        double mean = 0;
        int scored = 0;
        long stepped = 0;
        for (int tick = 0; tick <= until * 10; tick++) {
            host.seconds = tick / 10.0;
            long reached = Math.round(amount.applyAsDouble(host.seconds));
            task.step(reached - stepped);
            stepped = reached;
            double rate = task.snapshot().rate();
            if (host.seconds >= from) {
                ours += Math.abs(rate / truth.applyAsDouble(host.seconds) - 1);
                mean += Math.abs(reached / host.seconds / truth.applyAsDouble(host.seconds) - 1);
                scored++;
            }
        }
        return new Errors(ours / scored, mean / scored);
    }

    @Test
    void theMeanOfABuildKeepsFallingThroughALongStepAndNeverStalls() {
        Task build = host.task("build", 40).estimator(Estimator::mean).startAt(0);
        for (host.seconds = 1; host.seconds <= 10; host.seconds++) {
            build.step();
            build.snapshot();
        }
        host.seconds = 100;

        assertThat(build.snapshot().isStalled()).isFalse();
        assertThat(build.snapshot().rate()).isCloseTo(0.1, within(1e-9));
        assertThat(build.snapshot().eta()).isCloseTo(300, within(1e-6));
    }
}
