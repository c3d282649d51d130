package dev.gyre.task.wrap;

import java.util.AbstractList;
import java.util.Objects;

/** The numbers from 0 up to a count, as a list. A negative count gives none, as it does in a {@code for} loop. */
public final class NumberRange extends AbstractList<Integer> {
    private final int count;

    /** Makes the list of the numbers below a count. */
    public NumberRange(int count) {
        this.count = Math.max(0, count);
    }

    @Override
    public Integer get(int index) {
        return Objects.checkIndex(index, count);
    }

    @Override
    public int size() {
        return count;
    }
}
