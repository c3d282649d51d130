package dev.gyre.task;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.task.state.Forecast;
import dev.gyre.task.state.TaskState;
import org.junit.jupiter.api.Test;

class ForecastTest {
    private final Host host = new Host();

    @Test
    void thePercentAndTheTimeLeftFollowAForecastWhileTheValueCountsSteps() {
        Task task = host.task("Build", 8);
        ((TaskState) task).forecast(new Forecast() {
            @Override
            public double fraction() {
                return host.seconds / 100;
            }

            @Override
            public double secondsLeft() {
                return Math.max(1, 100 - host.seconds);
            }
        });
        task.step(6);
        host.seconds = 25;
        int changes = host.changes;
        assertThat(task.snapshot())
                .extracting(Snapshot::percent, Snapshot::eta, Snapshot::value, Snapshot::total)
                .containsExactly(25.0, 75.0, 6.0, 8.0);
        assertThat(host.changes).as("another frame is asked for").isGreaterThan(changes);

        host.seconds = 200;
        assertThat(task.snapshot().percent()).isLessThan(100);
        assertThat(task.snapshot().isStalled()).isFalse();
        task.step(2);
        assertThat(task.snapshot().percent()).isEqualTo(100);
    }
}
