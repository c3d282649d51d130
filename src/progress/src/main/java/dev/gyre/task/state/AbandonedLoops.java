package dev.gyre.task.state;

import dev.gyre.task.Task;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;

/** Finds the loops that were left early. Java cannot see a {@code break}, so their tasks stop once their iterators are collected. */
public final class AbandonedLoops {
    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

    private static final class Loop extends WeakReference<Object> {
        final Task task;

        Loop(Object iterator, Task task, ReferenceQueue<Object> queue) {
            super(iterator, queue);
            this.task = task;
        }
    }

    /** Stops the task of each loop whose iterator has been collected. */
    public void stopAll() {
        while (collected.poll() instanceof Loop loop) {
            loop.task.stop();
        }
    }

    /** Watches a loop for as long as the caller keeps the result. */
    Object watch(Object iterator, Task task) {
        return new Loop(iterator, task, collected);
    }
}
