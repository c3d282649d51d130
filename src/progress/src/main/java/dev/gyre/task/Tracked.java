package dev.gyre.task;

import dev.gyre.task.wrap.Loop;
import dev.gyre.task.wrap.TrackingIterator;
import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Elements whose loop is shown as a task, which ends when they run out. A loop that is left early ends when a tracked loop
 * round it moves on. If there is none, put this in a try-with-resources statement, or else its task stays until the
 * iterator is collected or the program ends.
 *
 * <pre>{@code
 * try (Tracked<Path> tracked = Gyre.track(files, "Searching")) {
 *     for (Path file : tracked) {
 *         if (matches(file)) {
 *             tracked.task().done("found " + file);
 *             break;
 *         }
 *     }
 * }
 * }</pre>
 *
 * @param <T> the type of the elements
 */
public final class Tracked<T> implements Iterable<T>, AutoCloseable {
    private final Iterable<T> elements;
    private final Tracker tracker;
    private final String label;
    private volatile @Nullable Loop latest;

    /** Whether {@link #task} has started the task of a loop that has not begun. */
    private volatile boolean startedEarly;

    Tracked(Iterable<T> elements, Tracker tracker, String label) {
        this.elements = Objects.requireNonNull(elements, "elements");
        this.tracker = tracker;
        this.label = label;
    }

    /**
     * Returns the same elements, with the task of each loop set up before the loop begins.
     *
     * <pre>{@code
     * for (Row row : Gyre.track(cursor, "Rows").with(task -> task.total(count).unit(Unit.of("rows")))) {
     *     load(row);
     * }
     * }</pre>
     */
    public Tracked<T> with(Consumer<? super Task> setUp) {
        Objects.requireNonNull(setUp, "setUp");
        Tracker settingUp = (text, total) -> {
            Task task = tracker.task(text, total);
            setUp.accept(task);
            return task;
        };
        return new Tracked<>(elements, settingUp, label);
    }

    /** Starts a task, whose total is the size of the elements if they are a collection. */
    @Override
    public Iterator<T> iterator() {
        Iterator<T> iterator = elements.iterator();
        Loop loop = latest;
        if (loop == null || !startedEarly) {
            loop = start();
        }
        startedEarly = false;
        return new TrackingIterator<>(iterator, loop, !(elements instanceof Collection));
    }

    /** Runs the loop. If the action throws, the task fails and the exception goes on. */
    @Override
    public void forEach(Consumer<? super T> action) {
        this.<RuntimeException>run(action::accept);
    }

    <E extends Exception> void run(ElementAction<? super T, E> body) throws E {
        Iterator<T> iterator = iterator();
        Loop loop = Objects.requireNonNull(latest);
        try {
            while (iterator.hasNext()) {
                body.run(iterator.next());
            }
        } catch (Throwable failure) {
            loop.failed(failure);
            throw failure;
        }
    }

    /**
     * Returns the task of the latest loop, for its unit, its subtasks or its outcome. Before the first loop, this starts
     * the task that the loop will have. The loop counts the elements itself, so do not step the task as well.
     */
    public Task task() {
        Loop loop = latest;
        if (loop == null) {
            loop = start();
            startedEarly = true;
        }
        return loop.task();
    }

    /** Sets the message of the loop that is running. */
    public void message(@Nullable String text) {
        Loop loop = latest;
        if (loop != null) {
            loop.task().message(text);
        }
    }

    /** Stops the task of a loop that was left early. */
    @Override
    public void close() {
        Loop loop = latest;
        if (loop != null) {
            loop.stop();
        }
    }

    private Loop start() {
        // Asking any other iterable for its size could use up its one pass.
        long size = elements instanceof Collection<T> collection ? collection.size() : Task.UNKNOWN;
        Loop loop = new Loop(tracker.task(label, size));
        latest = loop;
        return loop;
    }
}
