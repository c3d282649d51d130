package dev.gyre.bench.micro;

import dev.gyre.display.Display;
import dev.gyre.task.Task;
import dev.gyre.testing.VirtualClock;
import java.time.Duration;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A whole frame of Gyre's: snapshot, layout, raster, glyphs, text, difference and bytes. */
@State(Scope.Benchmark)
public class Frames {
    private static final Duration FRAME = Duration.ofMillis(33);

    @Param
    Subject subject = Subject.RING_3;

    private final VirtualClock clock = new VirtualClock();
    private final Display display =
            Screens.builder().clock(clock).autoRefresh(false).build();
    private final Task task = display.task("Working", Subject.STEPS);
    private long frame;

    /** Takes the subject. */
    @Setup
    public void choose() {
        task.figure(subject.figure());
    }

    /** Draws the next frame. */
    @Benchmark
    public void gyre() {
        task.set(Subject.step(frame++));
        clock.advance(FRAME);
        display.refresh();
    }
}
