package dev.gyre.task.wrap;

import dev.gyre.task.state.AbandonedLoops;
import dev.gyre.task.state.LoopTasks;
import dev.gyre.task.state.TaskState;
import java.util.Iterator;
import java.util.Objects;

/** Counts as {@link CountingIterator} does, for a task that is this loop's own: one thread counts, and the two end together. */
public final class TrackingIterator<T> implements Iterator<T> {
    private final Iterator<T> elements;
    private final Loop loop;
    private final TaskState task;

    /** Whether {@code hasNext} may block. If not, counting in {@code next} alone is enough, and saves a third of the cost. */
    private final boolean mayWait;

    private long taken;

    /** Wraps an iterator for the loop that owns its task. */
    public TrackingIterator(Iterator<T> elements, Loop loop, boolean mayWait) {
        this.mayWait = mayWait;
        this.elements = Objects.requireNonNull(elements, "elements");
        this.loop = loop;
        task = loop.task;
        AbandonedLoops.watch(this, task);
    }

    @Override
    public boolean hasNext() {
        if (mayWait) {
            loop.movesOn();
            LoopTasks.setCount(task, taken);
        }
        try {
            if (elements.hasNext()) {
                return true;
            }
        } catch (RuntimeException e) {
            throw failed(e);
        }
        LoopTasks.setCount(task, taken);
        loop.ranOut();
        return false;
    }

    @Override
    public T next() {
        loop.movesOn();
        try {
            T element = elements.next();
            LoopTasks.setCount(task, taken++);
            return element;
        } catch (RuntimeException e) {
            throw failed(e);
        }
    }

    @Override
    public void remove() {
        elements.remove();
    }

    private RuntimeException failed(RuntimeException failure) {
        LoopTasks.setCount(task, taken);
        loop.failed(failure);
        return failure;
    }
}
