package dev.gyre.task;

import dev.gyre.task.state.TaskState;
import java.util.Iterator;
import java.util.Objects;

/** Counts as {@link CountingIterator} does, for a task that is this loop's own: one thread counts, and the two end together. */
final class TrackingIterator<T> implements Iterator<T> {
    private final Iterator<T> elements;
    private final TaskState task;
    /** A collection has its next element at once, so counting once for each is enough. That saves a third of the cost. */
    private final boolean mayWait;

    private long taken;

    TrackingIterator(Iterator<T> elements, Task task, boolean mayWait) {
        this.mayWait = mayWait;
        this.elements = Objects.requireNonNull(elements, "elements");
        this.task = (TaskState) task;
        this.task.stopWithout(this);
    }

    @Override
    public boolean hasNext() {
        if (mayWait) {
            task.setLoopCount(taken);
        }
        try {
            if (elements.hasNext()) {
                return true;
            }
        } catch (RuntimeException e) {
            throw failed(e);
        }
        task.setLoopCount(taken);
        task.endLoop(taken);
        return false;
    }

    @Override
    public T next() {

        try {
            T element = elements.next();
            task.setLoopCount(taken++);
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
        task.setLoopCount(taken);
        Futures.end(task, failure);
        return failure;
    }
}
