package dev.gyre.task;

import dev.gyre.task.state.TaskState;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Counts an element when the loop comes back for the next, so that 100% means that the last one is done. */
final class CountingIterator<T> implements Iterator<T> {
    private final Iterator<T> elements;
    private final Task task;

    /** Set if the task is this loop's own: then one thread counts, and the task ends with the loop. */
    private final @Nullable TaskState owned;

    private long taken;
    private long counted;

    CountingIterator(Iterator<T> elements, Task task, boolean ownsTask) {
        this.elements = Objects.requireNonNull(elements, "elements");
        this.task = task;
        owned = ownsTask ? (TaskState) task : null;
    }

    @Override
    public boolean hasNext() {
        count();
        boolean more;
        try {
            more = elements.hasNext();
        } catch (RuntimeException e) {
            throw failed(e);
        }
        if (!more && owned != null) {
            owned.endLoop(taken);
        }
        return more;
    }

    @Override
    public T next() {
        count();
        try {
            T element = elements.next();
            taken++;
            return element;
        } catch (RuntimeException e) {
            throw failed(e);
        }
    }

    @Override
    public void remove() {
        elements.remove();
    }

    private void count() {
        if (counted < taken) {
            counted = taken;
            if (owned != null) {
                owned.setLoopCount(taken);
            } else {
                task.step();
            }
        }
    }

    private RuntimeException failed(RuntimeException failure) {
        if (owned != null) {
            Futures.end(task, failure);
        }
        return failure;
    }
}
