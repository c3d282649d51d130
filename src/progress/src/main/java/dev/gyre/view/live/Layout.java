package dev.gyre.view.live;

import dev.gyre.task.state.Steps;
import dev.gyre.task.state.TaskList;
import dev.gyre.task.state.TaskState;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which tasks get which rows. Top-level tasks go before subtasks, active before waiting, and the rest are counted. */
final class Layout {
    /** The tasks that get rows, in order. */
    final List<TaskState> tasks = new ArrayList<>();

    /** How many tasks got no row for lack of room. */
    int hidden;

    /** Whether a last row is there to count them. */
    boolean countsHidden;

    int rows;

    /** Null unless a task with a row has a step that has ended. */
    private @Nullable EndedSteps endedSteps;

    private int tallest;
    private boolean hasGaps;

    /** The tasks with no progress to show that have one row each, because there are or have been several. */
    private final Set<TaskState> compact = new HashSet<>();

    /** Chooses the tasks for {@code room} rows. It asks the view how tall each figure would be in this many columns. */
    void arrange(TaskList roots, int room, LiveView view, int columns) {
        int rootCount = roots.count();
        int all = rootCount + roots.countBelow();
        tasks.clear();
        RowChooser.chooseTopLevel(roots, room, tasks);
        chooseCompact(view);
        int wanted = 0;
        for (int i = 0; i < tasks.size() && wanted <= room; i++) {
            wanted += compact.contains(tasks.get(i)) ? 1 : view.wantedRows(tasks.get(i), columns);
        }
        // Figures shrink only as far as leaves a row for one subtask and one for the count.
        int figureRoom = room - Math.min(2, all - rootCount);
        tallest = rootCount <= room && wanted <= figureRoom
                ? Integer.MAX_VALUE
                : Math.max(1, figureRoom / Math.max(1, rootCount));
        // One row is kept for the count of the steps that have ended, if the running ones still get theirs.
        int extra = extraRows(view, columns);
        extra += room - extra - rootCount > 2 && hasEndedSteps() ? 1 : 0;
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
        insertEndedSteps(room - tasks.size() - extraRows(view, columns) - (countsHidden ? 1 : 0));
        // Tasks may have come or gone meanwhile, so the rows are counted from those that were chosen.
        rows = Math.min(room, tasks.size() + extraRows(view, columns) + (countsHidden ? 1 : 0));
        hasGaps = true;
        int gaps = 0;
        for (int i = 0; i < tasks.size(); i++) {
            gaps += hasGapBefore(i, view, columns) ? 1 : 0;
        }
        hasGaps = rows + gaps <= room;
        rows += hasGaps ? gaps : 0;
    }

    /** Tall figures that touch read as a chain, so an empty row parts them from their neighbours if there is room. */
    boolean hasGapBefore(int index, LiveView view, int columns) {
        return hasGaps
                && index > 0
                && !tasks.get(index).hasParent()
                && (rowsOf(tasks.get(index), view, columns) > 1 || rowsOf(tasks.get(index - 1), view, columns) > 1);
    }

    int rowsOf(TaskState task, LiveView view, int columns) {
        return task.hasParent() || tallest == 1 || compact.contains(task)
                ? 1
                : Math.min(tallest, view.wantedRows(task, columns));
    }

    /** Returns the ended steps that a step's row counts, or none if that row is its own. */
    List<TaskState> foldedInto(TaskState step) {
        return endedSteps == null ? List.of() : endedSteps.foldedInto(step);
    }

    private void insertEndedSteps(int freeRows) {
        endedSteps = hasEndedSteps() ? new EndedSteps(tasks, freeRows) : null;
    }

    private boolean hasEndedSteps() {
        for (TaskState task : tasks) {
            for (TaskState step : Steps.of(task)) {
                if (step.hasEnded()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** One that is left alone stays compact, so that the rows do not jump. */
    private void chooseCompact(LiveView view) {
        List<TaskState> loaders = new ArrayList<>(0);
        for (TaskState task : tasks) {
            if (view.hasOnlyLoader(task)) {
                loaders.add(task);
            }
        }
        compact.retainAll(loaders);
        if (loaders.size() > 1) {
            compact.addAll(loaders);
        }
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
