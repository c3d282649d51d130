package dev.gyre.view.live;

import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.model.DefaultColors;
import dev.gyre.task.state.TaskState;
import java.util.List;

/** Draws the lines on which subtasks hang under their parents. */
final class TreeGuides {
    static final int LEVEL_WIDTH = 2;

    private final Renderer renderer;
    private final boolean unicode;

    TreeGuides(Renderer renderer, LiveStyle style) {
        this.renderer = renderer;
        unicode = style.unicode();
    }

    /** Draws the line from a top-level task's text down to its first subtask, past the rest of a tall figure. */
    void drawStem(Grid grid, int column, int fromRow, int toRow) {
        for (int row = fromRow; row < toRow; row++) {
            renderer.write(unicode ? "│" : "|", DefaultColors.TRACK.ink(), grid, column, row);
        }
    }

    /**
     * Draws the guides of one subtask, and returns the column after them. Levels that would take more than a sixth of the
     * window are left out, starting with the outermost.
     *
     * @param tasks the tasks that have rows, each followed by its subtasks
     */
    int draw(List<TaskState> tasks, int index, Grid grid, int column, int row) {
        int depth = tasks.get(index).depth();
        int levels = Math.min(depth, Math.max(1, grid.columns() / 6 / LEVEL_WIDTH));
        TaskState task = tasks.get(index);
        for (int outer = 0; outer < levels && task != null; outer++) {
            // Steps have marks in place of guides.
            String guide = task.isStep ? "" : guide(outer == 0, goesOn(tasks, index, depth - outer));
            renderer.write(guide, DefaultColors.TRACK.ink(), grid, column + (levels - 1 - outer) * LEVEL_WIDTH, row);
            task = task.parent();
        }
        return column + levels * LEVEL_WIDTH;
    }

    private String guide(boolean isBranch, boolean goesOn) {
        if (!isBranch) {
            return !goesOn ? "" : unicode ? "│" : "|";
        }
        return unicode ? (goesOn ? "├" : "└") : (goesOn ? "+" : "`");
    }

    /** Tells whether another task of a level follows under the same parent. */
    private static boolean goesOn(List<TaskState> tasks, int index, int level) {
        for (int i = index + 1; i < tasks.size(); i++) {
            int depth = tasks.get(i).depth();
            if (depth <= level) {
                return depth == level && !tasks.get(i).isStep;
            }
        }
        return false;
    }
}
