package dev.gyre.view.live;

import dev.gyre.task.state.TaskList;
import dev.gyre.task.state.TaskState;
import java.util.ArrayList;
import java.util.List;

/** Decides which tasks get which rows. Top-level tasks go before subtasks, active before waiting, and the rest are counted. */
final class Layout {
    /** The tasks that get rows, in order. */
    final List<TaskState> tasks = new ArrayList<>();

    final EndedSteps endedSteps = new EndedSteps();

    /** How many tasks got no row for lack of room. */
    int hidden;

    /** Whether a last row is there to count them. */
    boolean countsHidden;

    int rows;

    private int tallest;

    /** Chooses the tasks for {@code room} rows. It asks the view how tall each figure would be in this many columns. */
    void arrange(TaskList roots, int room, LiveView view, int columns) {
        int rootCount = roots.count();
        int all = rootCount + roots.countBelow();
        tasks.clear();
        RowChooser.chooseTopLevel(roots, room, tasks);
        int wanted = 0;
        for (int i = 0; i < tasks.size() && wanted <= room; i++) {
            wanted += view.wantedRows(tasks.get(i), columns);
        }
        // Figures shrink only as far as leaves a row for one subtask and one for the count.
        int figureRoom = room - Math.min(2, all - rootCount);
        tallest = rootCount <= room && wanted <= figureRoom
                ? Integer.MAX_VALUE
                : Math.max(1, figureRoom / Math.max(1, rootCount));
        // One row is kept for the count of the steps that have ended, if the running ones still get theirs.
        int extra = extraRows(view, columns);
        extra += room - extra - rootCount > 2 && EndedSteps.hasAny(tasks) ? 1 : 0;
        countsHidden = all + extra > room && room > 1;
        int shown = room - extra - (countsHidden ? 1 : 0);
        tasks.clear();
        if (shown <= rootCount) {
            RowChooser.chooseTopLevel(roots, shown, tasks);
        } else {
            RowChooser.chooseSubtasks(roots, shown - rootCount, tasks);
        }
        hidden = Math.max(0, all - tasks.size());
        removeLeftLoops();
        endedSteps.insert(tasks, room - tasks.size() - extraRows(view, columns) - (countsHidden ? 1 : 0));
        // Tasks may have come or gone meanwhile, so the rows are counted from those that were chosen.
        rows = Math.min(room, tasks.size() + extraRows(view, columns) + (countsHidden ? 1 : 0));
    }

    int rowsOf(TaskState task, LiveView view, int columns) {
        return task.hasParent() || tallest == 1 ? 1 : Math.min(tallest, view.wantedRows(task, columns));
    }

    /** Takes out the tasks of loops that seem to have been left, with their subtasks. */
    private void removeLeftLoops() {
        for (int i = tasks.size() - 1; i >= 0; i--) {
            if (tasks.get(i).hints.hidden) {
                int depth = tasks.remove(i).depth();
                while (i < tasks.size() && tasks.get(i).depth() > depth) {
                    tasks.remove(i);
                }
            }
        }
    }

    private int extraRows(LiveView view, int columns) {
        int extra = 0;
        for (int i = 0; tallest > 1 && i < tasks.size(); i++) {
            extra += rowsOf(tasks.get(i), view, columns) - 1;
        }
        return extra;
    }
}
