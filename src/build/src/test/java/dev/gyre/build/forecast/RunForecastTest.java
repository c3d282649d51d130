package dev.gyre.build.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.build.history.BuildTimes;
import dev.gyre.display.Display;
import dev.gyre.display.Output;
import dev.gyre.task.Task;
import dev.gyre.task.state.TaskSnapshot;
import dev.gyre.testing.VirtualClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A run is written as its whole seconds, and then each step's start and end. A step that is "-" never starts. */
class RunForecastTest {
    private static final int TICKS = 10;

    private BuildTimes record = BuildTimes.NONE;

    @Test
    void aFirstRunHasNoForecast() {
        assertThat(run("10")).allMatch(now -> Double.isNaN(now.percent()) && !now.isLate());
    }

    @ParameterizedTest
    @ValueSource(strings = {"3", "600", "20 0-1 1-19 19-20", "30 5-6 15-16", "20 0-18 0-3 3-9 18-20", "9 5-9 - 0-5"})
    void aSteadyJobFollowsTheClock(String job) {
        run(job);
        List<TaskSnapshot> second = run(job);

        for (TaskSnapshot now : second) {
            double whole = (double) second.size() / TICKS;
            assertThat(now.percent())
                    .isCloseTo(100 * now.elapsed() / whole, within(4.0))
                    .isLessThan(100);
            assertThat(now.eta()).isCloseTo(whole - now.elapsed(), within(0.01));
            assertThat(now.isGuess()).isTrue();
            assertThat(now.isLate()).isFalse();
        }
    }

    @Test
    void aLongRunSaysSoAndPromisesNothing() {
        run("10");
        List<TaskSnapshot> slow = run("100");

        assertThat(slow.get(10 * TICKS).isLate()).isFalse();
        assertThat(slow.subList(12 * TICKS, slow.size())).allMatch(now -> now.isLate() && Double.isNaN(now.eta()));
        assertThat(slow.stream().map(TaskSnapshot::percent).toList()).isSorted().allMatch(percent -> percent <= 99);
    }

    @Test
    void aSlowStepPutsOffThoseAfterIt() {
        run("20 0-10 10-20");
        TaskSnapshot now = run("40 0-30 30-40").get(34 * TICKS);

        assertThat(now.eta()).isCloseTo(6, within(0.01));
        assertThat(now.isLate()).isTrue();
    }

    @Test
    void aStepThatIsPassedOverTakesNoTime() {
        run("30 0-10 10-20 20-30");

        assertThat(run("20 0-10 - 10-20").get(12 * TICKS).eta()).isCloseTo(8, within(0.01));
    }

    /** Returns the job as it was at each tick, and adds the run to the record. */
    private List<TaskSnapshot> run(String description) {
        String[] words = description.split(" ");
        VirtualClock clock = new VirtualClock();
        try (Display display = Display.builder()
                .output(Output.OFF)
                .clock(clock)
                .autoRefresh(false)
                .build()) {
            Task job = display.task("job");
            List<Task> steps = job.steps(
                    IntStream.range(1, words.length).mapToObj(i -> "step " + i).toArray(String[]::new));
            RunForecast forecast = new RunForecast(job, steps, record);
            forecast.start(job);
            List<TaskSnapshot> seen = new ArrayList<>();
            for (int tick = 0; tick < Integer.parseInt(words[0]) * TICKS; tick++) {
                for (int i = 0; i < steps.size() && tick % TICKS == 0; i++) {
                    if (words[i + 1].startsWith(tick / TICKS + "-")) {
                        forecast.start(steps.get(i));
                        steps.get(i).start();
                    } else if (words[i + 1].endsWith("-" + tick / TICKS)) {
                        steps.get(i).done();
                    }
                }
                seen.add((TaskSnapshot) job.snapshot());
                clock.advance(Duration.ofMillis(1000 / TICKS));
            }
            job.done();
            record = record.with(forecast.timings());
            return seen;
        }
    }
}
