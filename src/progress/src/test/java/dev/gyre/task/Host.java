package dev.gyre.task;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A host with a clock that the test moves. */
final class Host implements TaskHost, Tracker {
    final List<Task> started = new CopyOnWriteArrayList<>();
    double seconds;

    @Override
    public Task task(String label, long total) {
        Task task = new Task(this, label, total);
        started.add(task);
        return task;
    }

    Snapshot last() {
        return started.get(started.size() - 1).snapshot();
    }

    @Override
    public long nanoTime() {
        return Math.round(seconds * 1e9);
    }

    @Override
    public void ended(Task task, boolean removed) {}

    @Override
    public void fault(String source, Throwable fault) {
        throw new AssertionError(source, fault);
    }
}
