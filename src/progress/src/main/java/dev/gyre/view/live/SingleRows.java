package dev.gyre.view.live;

import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.Status;
import dev.gyre.task.state.TaskSnapshot;
import dev.gyre.task.state.TaskState;
import dev.gyre.view.text.Cell;
import dev.gyre.view.text.Format;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Draws subtasks, steps, compact tasks and the rows of users' formats. Their columns line up, so a frame first adds them all, and
 * then writes them.
 */
final class SingleRows {
    final FormatRows formats;
    final TreeGuides guides;

    private final LiveView view;
    private final Format format;
    private final RowTable table;
    private final StepMarks stepMarks;

    /** The rows of the subtasks whose own figures stand in the table, and wait for its columns. */
    private final Map<TaskState, Integer> rowsWithFigures = new HashMap<>();

    private boolean marksMove;

    SingleRows(LiveView view, Renderer renderer, LiveStyle style, Format format) {
        this.view = view;
        this.format = format;
        formats = new FormatRows(renderer, style);
        guides = new TreeGuides(renderer, style);
        table = new RowTable(renderer, style);
        stepMarks = new StepMarks(renderer, style);
    }

    /** Adds one of a layout's subtasks, whose guides start at a cell. */
    void addSubtask(Layout layout, int index, Grid grid, int treeColumn, int row, double now) {
        TaskState task = layout.tasks.get(index);
        TaskSnapshot snapshot = view.snapshotOf(task);
        int column = guides.draw(layout.tasks, index, grid, treeColumn, row);
        if (task.isStep) {
            List<TaskState> folded = layout.foldedInto(task);
            if (!folded.isEmpty()) {
                stepMarks.drawCount(folded, grid, column, row);
                return;
            }
            boolean hasBar = !snapshot.status().hasEnded()
                    && !snapshot.isPending()
                    && (task.figure() != null || !Double.isNaN(snapshot.percent()));
            drawMark(snapshot, !hasBar, grid, column, row, now);
            if (!hasBar) {
                table.add(snapshot, RowTable.Slot.STEP, column, row);
                return;
            }
        }
        addWithProgress(task, snapshot, grid, column, row, now);
    }

    /** Adds a top-level task whose label starts at a cell. */
    void addWithBar(TaskSnapshot task, int column, int row) {
        table.add(task, RowTable.Slot.BAR, column, row);
    }

    /** Draws the mark for a name that starts at a cell. */
    void drawMark(TaskSnapshot task, boolean mayMove, Grid grid, int column, int row, double now) {
        marksMove |= stepMarks.draw(task, mayMove, grid, column, row, now);
    }

    /** Writes the rows that were added and forgets them. Returns how much they change with time alone. */
    Motion write(Grid grid, double now) {
        boolean sweeps = table.write(grid, now);
        sweeps |= formats.write(grid, now);
        int column = table.slotColumn(grid.columns());
        for (Map.Entry<TaskState, Integer> each : rowsWithFigures.entrySet()) {
            TaskState task = each.getKey();
            view.drawFigure(task, view.snapshotOf(task), grid, column, each.getValue(), 1, table.slotWidth(), now);
        }
        Motion motion = sweeps ? Motion.FAST : marksMove ? Motion.SLOW : Motion.NONE;
        rowsWithFigures.clear();
        marksMove = false;
        return motion;
    }

    private void addWithProgress(TaskState task, TaskSnapshot snapshot, Grid grid, int column, int row, double now) {
        List<List<Cell>> custom = format.cells(snapshot);
        if (!custom.isEmpty()) {
            // A format with no bar gets a small pie in its place.
            boolean hasFigure = task.figure() != null || !FormatRows.hasBar(custom.get(0));
            int width = hasFigure
                    ? 1 + view.drawFigure(task, snapshot, grid, column, row, 1, (grid.columns() - column) / 2, now)
                    : 0;
            formats.add(snapshot, custom, column + width, row, 1);
            return;
        }
        boolean hasFigure = task.figure() != null;
        boolean waiting = snapshot.status() == Status.RUNNING && snapshot.percent() == 0 && !task.hints.wasActive;
        table.add(
                snapshot,
                hasFigure ? RowTable.Slot.FIGURE : waiting ? RowTable.Slot.WAITING : RowTable.Slot.BAR,
                column,
                row);
        if (hasFigure) {
            rowsWithFigures.put(task, row);
        }
    }
}
