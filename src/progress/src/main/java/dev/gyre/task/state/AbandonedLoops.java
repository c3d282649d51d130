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

    /** Stops a task once its loop's iterator has been collected, since a loop that is left by {@code break} gives no other sign. */
    public static void watch(Object iterator, TaskState task) {
        task.loopReference = new Loop(iterator, task, task.host.abandonedLoops().collected);
    }
}
