package dev.gyre.task.wrap;

import dev.gyre.task.Task;
import java.util.Iterator;
import java.util.Objects;

/** Counts an element when the loop comes back for the next, so that 100% means that the last one is done. */
public final class CountingIterator<T> implements Iterator<T> {
    private final Iterator<T> elements;
    private final Task task;
    private boolean hasUncounted;

    /** Wraps an iterator. */
    public CountingIterator(Iterator<T> elements, Task task) {
        this.elements = Objects.requireNonNull(elements, "elements");
        this.task = task;
    }

    @Override
    public boolean hasNext() {
        count();
        return elements.hasNext();
    }

    @Override
    public T next() {
        count();
        T element = elements.next();
        hasUncounted = true;
        return element;
    }

    @Override
    public void remove() {
        elements.remove();
    }

    private void count() {
        if (hasUncounted) {
            hasUncounted = false;
            task.step();
        }
    }
}
