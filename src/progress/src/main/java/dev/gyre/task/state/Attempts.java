package dev.gyre.task.state;

import dev.gyre.task.Task;
import org.jspecify.annotations.Nullable;

/** Work that may be tried again cannot fail its task at once, since the first outcome is final. */
public final class Attempts {
    private Attempts() {}

    /** Makes a task fail for a reason if it is closed or its work returns. Null undoes this. */
    public static void setFailure(Task task, @Nullable String reason) {
        ((TaskState) task).end.attemptFailure = reason;
    }
}
