package dev.gyre.task;

import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Elements whose loop is shown as a task, which ends when they run out. For a loop that may be left early, put this in
 * a try-with-resources statement; otherwise its task stays until the iterator is collected or the program ends.
 *
 * @param <T> the type of the elements
 */
public final class Tracked<T> implements Iterable<T>, AutoCloseable {
    private final Iterable<T> elements;
    private final Tracker tracker;
    private final String label;
    private volatile @Nullable Task current;

    Tracked(Iterable<T> elements, Tracker tracker, String label) {
        this.elements = Objects.requireNonNull(elements, "elements");
        this.tracker = tracker;
        this.label = label;
    }

    /** Starts a task, whose total is the exact size if the elements know it. */
    @Override
    public Iterator<T> iterator() {
        // Asking any other iterable for its size could use up its one pass.
        long size = elements instanceof Collection<T> collection ? collection.size() : Task.UNKNOWN;
        Iterator<T> iterator = elements.iterator();
        Task task = tracker.task(label, size);
        current = task;
        return new TrackingIterator<>(iterator, task, size < 0);
    }

    /** Sets the message of the loop that is running. */
    public void message(@Nullable String text) {
        Task task = current;
        if (task != null) {
            task.message(text);
        }
    }

    /** Stops the task of a loop that was left early. */
    @Override
    public void close() {
        Task task = current;
        if (task != null) {
            task.stop();
        }
    }
}
