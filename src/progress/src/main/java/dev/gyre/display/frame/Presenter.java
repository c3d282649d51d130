package dev.gyre.display.frame;

import dev.gyre.display.screen.End;
import dev.gyre.figure.Status;
import dev.gyre.task.Snapshot;
import dev.gyre.task.state.TaskState;
import org.jspecify.annotations.Nullable;

/** Shows tasks in one of the output modes. The default methods show nothing. */
interface Presenter {
    /** Shows nothing. */
    Presenter SILENT = new Presenter() {};

    /** Returns what there is to write of a task that has ended, or null. It does no I/O and calls no user's code. */
    default @Nullable End endOf(TaskState task, boolean removed) {
        return null;
    }

    /**
     * Writes the pending ends, and then shows the open tasks unless the display is suspended. Only frames call it.
     *
     * @param now seconds on the display's clock
     */
    default Schedule present(double now) {
        return Schedule.NOTHING_TO_DRAW;
    }

    /** Writes the pending ends and leaves a screen that no task wants, on any thread. Returns false if that needs a frame. */
    default boolean presentWithoutFrame() {
        return false;
    }

    /** Tells whether the window's size differs from that of the last frame. Only the display's thread calls it. */
    default boolean isResized() {
        return false;
    }

    /** Tells whether the picture is pinned, and so is in danger from the moment of a resize. */
    default boolean isPinned() {
        return false;
    }

    /** Tells whether it has rows on the screen, or has captured the program's output. Any thread may call it. */
    default boolean holdsScreen() {
        return false;
    }

    /** Tells whether an ended task leaves a line. A failure or a warning does so even if the task was never shown. */
    static boolean isWorthTelling(TaskState ended, double delay) {
        Snapshot last = ended.snapshot();
        return (ended.age() >= delay && !ended.hints.clearsAtEnd)
                || last.status() == Status.FAILED
                || last.status() == Status.WARNED;
    }
}
