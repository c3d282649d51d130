package dev.gyre.display;

import dev.gyre.figure.Status;
import dev.gyre.task.Snapshot;
import dev.gyre.task.state.Roster;
import dev.gyre.task.state.TaskState;
import java.util.List;

/** Shows tasks in one of the output modes. It is called by one thread at a time. */
interface Presenter {
    /**
     * Prints what has been waiting, then shows the open top-level tasks.
     *
     * @param now seconds on the display's clock
     * @return the seconds until it wants to be called again
     */
    double present(List<Backlog.Entry> backlog, Roster tasks, double now);

    /** Returns the seconds for which what was last presented stays right, if no task changes. */
    default double rest() {
        return 0;
    }

    /** Prints what has been waiting, and leaves the screen to others. */
    void stepAside(List<Backlog.Entry> backlog, double now);

    /** Tells whether an ended task leaves a trace although it ended before the display's delay was over. */
    static boolean isWorthTelling(TaskState ended, double delay) {
        Snapshot last = ended.snapshot();
        return ended.age() >= delay || last.status() == Status.FAILED || last.status() == Status.WARNED;
    }
}
