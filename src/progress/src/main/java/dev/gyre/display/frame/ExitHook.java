package dev.gyre.display.frame;

import org.jspecify.annotations.Nullable;

/** Draws the last state when the JVM ends, by a signal or otherwise. It is registered only while tasks are open. */
final class ExitHook implements Runnable {
    private final OpenTasks tasks;
    private @Nullable Thread hook;

    ExitHook(OpenTasks tasks) {
        this.tasks = tasks;
    }

    synchronized void setRegistered(boolean registered) {
        try {
            if (registered && hook == null) {
                hook = new Thread(null, this, "gyre-exit", 0, false);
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

    @Override
    public void run() {
        tasks.stopAll();
    }
}
