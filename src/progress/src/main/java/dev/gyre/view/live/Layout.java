package dev.gyre.view.live;

import dev.gyre.task.state.TaskList;
import dev.gyre.task.state.TaskState;
import java.util.ArrayList;
import java.util.List;

/** Decides which tasks get which rows. Top-level tasks go before subtasks, active before waiting, and the rest are counted. */
final class Layout {
    /** The tasks that get rows, in order. */
    final List<TaskState> tasks = new ArrayList<>();

    /** The tasks that got no row. */
    int hidden;

    /** Whether a last row is there to count them. */
    boolean countsHidden;

    int rows;

    private int tallest;

    /** {@code view} knows the rows that each top-level task would like in a window of some columns. */
    void arrange(TaskList roots, int room, LiveView view, int columns) {
        int rootCount = roots.count();
        int all = rootCount + roots.countBelow();
        tasks.clear();
        RowChooser.chooseTopLevel(roots, room, tasks);
        int wanted = 0;
        for (int i = 0; i < tasks.size(); i++) {
            wanted += view.wantedRows(tasks.get(i), columns);
        }
        // Figures shrink only as far as leaves a row for one subtask and one for the count.
        int figureRoom = room - Math.min(2, all - rootCount);
        tallest = rootCount <= room && wanted <= figureRoom
                ? Integer.MAX_VALUE
                : Math.max(1, figureRoom / Math.max(1, rootCount));
        int extra = extraRows(view, columns);
        countsHidden = all + extra > room && room > 1;
        int shown = room - extra - (countsHidden ? 1 : 0);
        tasks.clear();
        if (shown <= rootCount) {
            RowChooser.chooseTopLevel(roots, shown, tasks);
        } else {
            RowChooser.chooseSubtasks(roots, shown - rootCount, tasks);
        }
        hidden = Math.max(0, all - tasks.size());
        // Tasks may have come or gone meanwhile, so the rows are counted from those that were chosen.
        rows = Math.min(room, tasks.size() + extraRows(view, columns) + (countsHidden ? 1 : 0));
    }

    int rowsOf(TaskState task, LiveView view, int columns) {
        return task.hasParent() ? 1 : Math.min(tallest, view.wantedRows(task, columns));
    }

    private int extraRows(LiveView view, int columns) {
        int extra = 0;
        for (int i = 0; i < tasks.size(); i++) {
            extra += rowsOf(tasks.get(i), view, columns) - 1;
        }
        return extra;
    }
}
