package dev.gyre.view.live;

import dev.gyre.task.state.TaskList;
import dev.gyre.task.state.TaskState;
import java.util.List;

/** Chooses the tasks that get one of a limited number of rows. Active tasks go before waiting ones, and order is kept. */
final class RowChooser implements TaskList.Visitor {
    private final List<TaskState> chosen;
    private final boolean descends;
    private int activeRows;
    private int waitingRows;

    private RowChooser(int rows, int activeTasks, boolean descends, List<TaskState> chosen) {
        this.chosen = chosen;
        this.descends = descends;
        activeRows = Math.min(rows, activeTasks);
        waitingRows = rows - activeRows;
    }

    /** Appends some top-level tasks, and no subtasks. */
    static void chooseTopLevel(TaskList tasks, int rows, List<TaskState> chosen) {
        tasks.visit(new RowChooser(rows, tasks.countActive(), false, chosen));
    }

    /** Appends all the top-level tasks, each followed by those of its subtasks that get one of the rows. */
    static void chooseSubtasks(TaskList tasks, int rows, List<TaskState> chosen) {
        RowChooser chooser = new RowChooser(rows, tasks.countActiveBelow(), true, chosen);
        for (TaskState task : tasks.list()) {
            chosen.add(task);
            TaskList.visitSubtasks(task, chooser);
        }
    }

    @Override
    public boolean wantsActive() {
        return activeRows > 0;
    }

    @Override
    public boolean wantsWaiting() {
        return waitingRows > 0;
    }

    @Override
    public void visit(TaskState task) {
        if (task.hints.wasActive ? activeRows-- > 0 : waitingRows-- > 0) {
            chosen.add(task);
        }
        if (descends) {
            TaskList.visitSubtasks(task, this);
        }
    }
}
