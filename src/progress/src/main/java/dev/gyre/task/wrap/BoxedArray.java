package dev.gyre.task.wrap;

import java.lang.reflect.Array;
import java.util.AbstractList;

/** An array of primitives, seen as a list of their boxes. */
public final class BoxedArray<T> extends AbstractList<T> {
    private final Object array;

    /** Wraps an array, without copying it. */
    public BoxedArray(Object array) {
        this.array = array;
    }

    @Override
    @SuppressWarnings("unchecked")
    public T get(int index) {
        return (T) Array.get(array, index);
    }

    @Override
    public int size() {
        return Array.getLength(array);
    }
}
