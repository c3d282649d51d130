package dev.gyre.view.live;

import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.task.Snapshot;
import java.util.function.IntFunction;

/** The line that an ended task leaves. It calls no user's code, so any thread may draw it. */
public final class EndLine implements IntFunction<Grid> {
    private final Snapshot task;
    private final String name;
    private final Renderer renderer;
    private final Look look;

    /** A subtask is named by its path. */
    public EndLine(Snapshot task, boolean isSubtask, Renderer renderer, Look look) {
        this.task = task;
        this.renderer = renderer;
        this.look = look;
        name = isSubtask ? task.path() : task.label();
    }

    @Override
    public Grid apply(int columns) {
        Grid grid = new Grid(columns, 1);
        new TaskText(renderer, look).summary(task, name, grid);
        return grid;
    }
}
