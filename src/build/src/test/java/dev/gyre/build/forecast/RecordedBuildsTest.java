package dev.gyre.build.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.build.history.BuildTimes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Replays real builds. Each project was recorded twice, while the load on the machine changed. */
class RecordedBuildsTest {
    @ParameterizedTest
    @ValueSource(strings = {"gyre", "tests", "tests-T2", "gson"})
    void aFirstBuildIsWithin15Points(String project) {
        for (String recording : new String[] {project + "-1", project + "-2"}) {
            assertDistance(new Replay(recording, BuildTimes.NONE, 1), 15);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gyre", "tests", "tests-T2", "gson"})
    void aRepeatedBuildIsWithin5PointsEvenOnAMachineThatIsSlowerOrFaster(String project) {
        BuildTimes record = new Replay(project + "-2", BuildTimes.NONE, 1).recordAfter();

        assertDistance(new Replay(project + "-2", record, 1), 1);
        assertDistance(new Replay(project + "-2", record, 0.6), 5);
        assertDistance(new Replay(project + "-2", record, 1.6), 5);
    }

    /** The load differed between the two recordings and within each: Gyre's took 37 and 58 seconds. */
    @ParameterizedTest
    @CsvSource({"gyre, 8", "tests, 6", "tests-T2, 2", "gson, 6"})
    void oneRecordingForecastsTheOther(String project, double points) {
        BuildTimes record = new Replay(project + "-1", BuildTimes.NONE, 1).recordAfter();

        assertDistance(new Replay(project + "-2", record, 1), points);
    }

    /** Also asserts that the ring never moves backwards, never leaps, and is not full before the end. */
    private static void assertDistance(Replay build, double points) {
        assertThat(build.meanDistance()).isLessThanOrEqualTo(points);
        double ring = 0;
        for (Replay.Sample sample : build.samples) {
            assertThat(sample.ring()).isBetween(ring, Math.min(0.99, ring + 0.06));
            ring = sample.ring();
        }
    }
}
