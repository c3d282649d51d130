package dev.gyre.task;

import dev.gyre.task.state.AbandonedLoops;
import dev.gyre.task.state.TaskHost;
import dev.gyre.task.state.TaskState;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A host with a clock that the test moves. */
final class Host implements TaskHost, Tracker {
    final List<Task> started = new CopyOnWriteArrayList<>();
    final AbandonedLoops abandoned = new AbandonedLoops();
    double seconds;
    int changes;

    @Override
    public Task task(String label, long total) {
        Task task = new TaskState(this, label, total);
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
    public void ended(TaskState task, boolean removed) {}

    @Override
    public void changed() {
        changes++;
    }

    @Override
    public AbandonedLoops abandonedLoops() {
        return abandoned;
    }

    @Override
    public void fault(String source, Throwable fault) {
        throw new AssertionError(source, fault);
    }
}
