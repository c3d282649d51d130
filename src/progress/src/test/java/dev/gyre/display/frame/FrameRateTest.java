package dev.gyre.display.frame;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.display.setup.Options;
import dev.gyre.display.setup.StreamTarget;
import dev.gyre.figure.Figures;
import dev.gyre.task.Task;
import dev.gyre.terminal.Environment;
import java.io.OutputStream;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** How many frames a job gets when each comes as soon as the one before has asked. */
class FrameRateTest {
    private final Options options = new Options();
    private OpenTasks tasks;
    private double now;

    @AfterEach
    void close() {
        tasks.close();
    }

    @Test
    void aRingThatCreepsGetsTenFramesASecondFromTheStart() {
        assertThat(framesOfAJob(5)).isEqualTo(50);
    }

    @Test
    void aRingThatRunsGetsTheFullRate() {
        assertThat(framesOfAJob(1)).isBetween(25, 30);
    }

    @Test
    void aLargeRingMovesFurtherInTheSameTime() {
        options.rows = 12;

        assertThat(framesOfAJob(5)).isBetween(140, 150);
    }

    @Test
    void aRateThatWasAskedForHolds() {
        options.set("fps", "20");

        assertThat(framesOfAJob(5)).isBetween(98, 100);
    }

    @Test
    void anEntryThatWasAskedForIsSmooth() {
        options.figure = Figures.parse("ring entry=loop");

        assertThat(framesOfAJob(5)).isBetween(57, 60);
    }

    private int framesOfAJob(double seconds) {
        options.target = new StreamTarget(OutputStream.nullOutputStream(), () -> 80, () -> 24);
        options.environment = new Environment(Map.of("TERM", "xterm-256color"));
        options.clock = () -> (long) (now * 1e9);
        options.autoRefresh = false;
        tasks = new OpenTasks(options);
        Task task = tasks.start("Work", 500, null);
        int frames = 0;
        for (; now < seconds - 1e-6; frames++) {
            task.set((long) (500 * now / seconds));
            now += tasks.frames.frame().ifChanged();
        }
        return frames;
    }
}
