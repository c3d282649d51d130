package dev.gyre.display.frame;

import org.jspecify.annotations.Nullable;

/** Draws the last state when the JVM ends, by a signal or otherwise. The lock of {@link OpenTasks} guards it. */
final class ExitHook {
    private final OpenTasks tasks;
    private @Nullable Thread hook;

    ExitHook(OpenTasks tasks) {
        this.tasks = tasks;
    }

    /** It is registered only while tasks are open. */
    void setRegistered(boolean registered) {
        try {
            if (registered && hook == null) {
                hook = new Thread(null, null, "gyre-exit", 0, false) {
                    @Override
                    public void run() {
                        tasks.stopAll();
                    }
                };
                Runtime.getRuntime().addShutdownHook(hook);
            } else if (!registered && hook != null) {
                Runtime.getRuntime().removeShutdownHook(hook);
                hook = null;
            }
        } catch (IllegalStateException exiting) {
            // The JVM is on its way out, and takes no more changes.
            hook = null;
        }
    }
}
