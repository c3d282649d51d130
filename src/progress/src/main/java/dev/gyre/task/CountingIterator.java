package dev.gyre.task;

import java.util.Iterator;
import java.util.Objects;

/** Counts an element when the loop comes back for the next, so that 100% means that the last one is done. */
final class CountingIterator<T> implements Iterator<T> {
    private final Iterator<T> elements;
    private final Task task;
    private boolean owesAStep;

    CountingIterator(Iterator<T> elements, Task task) {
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
        owesAStep = true;
        return element;
    }

    @Override
    public void remove() {
        elements.remove();
    }

    private void count() {
        if (owesAStep) {
            owesAStep = false;
            task.step();
        }
    }
}
