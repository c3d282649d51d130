package dev.gyre.display.screen;

import dev.gyre.figure.Status;
import dev.gyre.task.state.TaskState;
import dev.gyre.view.live.EndPicture;
import org.jspecify.annotations.Nullable;

/** The end of a task, on its way to being written. */
public final class End {
    public final TaskState task;

    /** Whether the task was taken away, and should leave no trace. */
    public final boolean removed;

    /**
     * Draws what the task leaves on a live screen, at a width, with no user's code. It is null for plain lines, and until a
     * frame has drawn a figure that stays.
     */
    public volatile @Nullable EndPicture picture;

    final boolean failed;

    /** The number of the hold during which it came, or 0. */
    int hold;

    /** Takes a task that has ended. */
    public End(TaskState task, boolean removed, @Nullable EndPicture picture) {
        this.task = task;
        this.removed = removed;
        this.picture = picture;
        failed = task.snapshot().status() == Status.FAILED;
    }
}
