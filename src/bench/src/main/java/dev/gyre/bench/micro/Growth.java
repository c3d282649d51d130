package dev.gyre.bench.micro;

import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.display.Display;
import dev.gyre.figure.Figures;
import dev.gyre.figure.Moment;
import dev.gyre.figure.model.Still;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Point;
import dev.gyre.paint.ColorDepth;
import dev.gyre.task.Task;
import dev.gyre.testing.VirtualClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The same work at two sizes, ten times apart. */
@State(Scope.Benchmark)
public class Growth {
    private static final Duration FRAME = Duration.ofMillis(33);

    @Param({"1000", "10000"})
    int size;

    private final VirtualClock clock = new VirtualClock();
    private final Display subtasksDisplay = display();
    private final Display tasksDisplay = display();
    private final List<Task> subtasks = new ArrayList<>();
    private final List<Task> tasks = new ArrayList<>();
    private String path = "";
    private int frame;

    /** Opens the tasks, and writes a spiral of curves. */
    @Setup
    public void prepare() {
        Task parent = subtasksDisplay.task("All");
        StringBuilder data = new StringBuilder("M0 0");
        for (int i = 0; i < size; i++) {
            subtasks.add(parent.subtask("Part " + i, 1_000_000));
            tasks.add(tasksDisplay.task("Part " + i, 1_000_000));
            Point control = new Point(0, 0).toward(3600.0 * (i + 0.5) / size, 100.0 * i / size);
            Point end = new Point(0, 0).toward(3600.0 * (i + 1) / size, 100.0 * i / size);
            data.append(" Q" + (float) control.x() + " " + (float) control.y() + " " + (float) end.x() + " "
                    + (float) end.y());
        }
        path = data.toString();
    }

    /** One frame with this many open subtasks, of which the first 20 move. */
    @Benchmark
    public void frameOfSubtasks() {
        frame(subtasks, subtasksDisplay);
    }

    /** One frame with this many open top-level tasks, of which the first 20 move. */
    @Benchmark
    public void frameOfTasks() {
        frame(tasks, tasksDisplay);
    }

    /** Opens this many subtasks, and ends them. */
    @Benchmark
    public void lifeOfSubtasks() {
        try (Display display = display()) {
            Task parent = display.task("All");
            for (int i = 0; i < size; i++) {
                parent.subtask("Part", 1).step();
            }
            display.refresh();
        }
    }

    /** Parses a path of this many curves, and draws it at 24 rows. */
    @Benchmark
    public Grid stillOfAPath() {
        return Still.of(
                Figures.path(Outline.parse(path)),
                Moment.of(0.62),
                Renderer.of(Glyphs.BRAILLE, ColorDepth.ANSI_256),
                24);
    }

    private void frame(List<Task> open, Display display) {
        frame++;
        for (int i = 0; i < 20; i++) {
            open.get(i).set(Subject.step(frame) * 1_000_000L / Subject.STEPS);
        }
        clock.advance(FRAME);
        display.refresh();
    }

    private Display display() {
        return Screens.builder().clock(clock).autoRefresh(false).build();
    }
}
