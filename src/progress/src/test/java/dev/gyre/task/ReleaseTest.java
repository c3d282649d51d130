package dev.gyre.task;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.display.Display;
import dev.gyre.display.Output;
import dev.gyre.display.Rig;
import dev.gyre.figure.Figures;
import dev.gyre.figure.Status;
import java.io.ByteArrayOutputStream;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a display reads of its tasks, and when it lets go of them. */
@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReleaseTest {
    private final Rig rig = new Rig(60, 12);

    @ParameterizedTest
    @EnumSource(names = {"OFF", "PLAIN", "LIVE"})
    void anAbandonedLoopIsReleasedInEveryMode(Output output) throws InterruptedException {
        Display display = rig.open(rig.builder().output(output));
        List<WeakReference<Task>> tasks = new ArrayList<>();
        Tracker recording = (label, total) -> {
            Task task = display.task(label, total);
            tasks.add(new WeakReference<>(task));
            return task;
        };
        display.task("Stays open");
        recording.track(List.of(1, 2), "Left").iterator().next();

        while (!tasks.get(0).refersTo(null)) {
            Garbage.collect();
            display.refresh();
        }
        assertThat(rig.bytes().contains("stopped at 0%")).isEqualTo(output != Output.OFF);
    }

    @Test
    void takingASnapshotEndsNothing() throws InterruptedException {
        Task parent = rig.open().task("Parent");
        Tracker parts = parent::subtask;
        WeakReference<Object> iterator =
                new WeakReference<>(parts.track(List.of(1, 2), "Left").iterator());
        Task loop = parent.subtasks().get(0);
        while (!iterator.refersTo(null)) {
            Garbage.collect();
        }

        assertThat(loop.snapshot().status()).isEqualTo(Status.RUNNING);
    }

    @Test
    void aFrameTakesOneSnapshotOfEachTask() {
        rig.environment.put("WT_SESSION", "1");
        Display display = rig.open(rig.builder().figure(Figures.parse("ring rows=7 inner=(ring)")));
        List<String> snapshots = new ArrayList<>();
        Function<String, Estimator> counting = name -> new Estimator() {
            @Override
            public double advance(double seconds, double amount) {
                return 1;
            }

            @Override
            public double afterSilence(double seconds) {
                snapshots.add(name);
                return 1;
            }
        };
        Task parent = display.task("Parent", 9).estimator(() -> counting.apply("parent"));
        parent.subtask("Child", 9).estimator(() -> counting.apply("child"));
        display.refresh();

        assertThat(snapshots).containsExactlyInAnyOrder("parent", "child");
    }

    @Test
    void neitherTheExitHookNorTheThreadKeepsAnIdleDisplay() throws InterruptedException {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        WeakReference<Object> stream = new WeakReference<>(log);
        Display.builder().stream(log)
                .output(Output.PLAIN)
                .build()
                .task("Work", 0)
                .close();
        log = null;

        while (!stream.refersTo(null)) {
            Garbage.collect();
        }
    }
}
