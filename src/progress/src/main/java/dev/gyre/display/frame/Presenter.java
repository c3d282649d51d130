package dev.gyre.display.frame;

import dev.gyre.figure.Status;
import dev.gyre.task.Snapshot;
import dev.gyre.task.state.TaskState;
import org.jspecify.annotations.Nullable;

/** Shows tasks in one of the output modes. The default methods show nothing. */
interface Presenter {
    /** The time until the next frame when there is nothing to draw, in seconds. */
    double IDLE_SECONDS = 1;

    /** Shows nothing. */
    Presenter SILENT = new Presenter() {};

    /** Takes a task that has ended, on the thread that ended it. It does no I/O and calls no user's code. */
    default void addEnd(TaskState task, boolean removed) {}

    /** Returns the number of ends that are not yet written. Any thread may call it. */
    default int waitingEnds() {
        return 0;
    }

    /**
     * Writes the ends, and then shows the open tasks unless the display is suspended. Only frames call it.
     *
     * @param now seconds on the display's clock
     * @return the seconds until it wants to be called again
     */
    default double present(double now) {
        return IDLE_SECONDS;
    }

    /** Returns the seconds for which what was last presented stays right, if no task changes. */
    default double rest() {
        return 0;
    }

    /** Tells whether the window's size differs from that of the last frame. Only the display's thread calls it. */
    default boolean isResized() {
        return false;
    }

    /** Returns what another thread can run in place of a frame that a user's code holds up, or null. */
    default @Nullable Runnable withoutFrame() {
        return null;
    }

    /** Tells whether it has written everything and has left the screen. Any thread may call it. */
    default boolean isIdle() {
        return waitingEnds() == 0;
    }

    /** Leaves the screen for good, after a fault. */
    default void abandon() {}

    /** Tells whether an ended task leaves a line. A failure or a warning does so even if the task was never shown. */
    static boolean isWorthTelling(TaskState ended, double delay) {
        Snapshot last = ended.snapshot();
        return (ended.age() >= delay && !ended.hints.clearsAtEnd)
                || last.status() == Status.FAILED
                || last.status() == Status.WARNED;
    }
}
