package dev.gyre.task;

import dev.gyre.task.state.TaskState;
import java.util.Spliterator;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Counts a stream's elements. The parts of a parallel stream share one task. */
final class CountingSpliterator<T> implements Spliterator<T> {
    private final Spliterator<T> elements;
    private final Task task;

    /** The parts that have not run out, if the task ends with the stream. */
    private final @Nullable AtomicInteger openParts;

    private boolean ranOut;

    private CountingSpliterator(Spliterator<T> elements, Task task, @Nullable AtomicInteger openParts) {
        this.elements = elements;
        this.task = task;
        this.openParts = openParts;
    }

    static <T> Stream<T> counting(Stream<T> stream, Task task) {
        boolean parallel = stream.isParallel();
        return StreamSupport.stream(new CountingSpliterator<>(stream.spliterator(), task, null), parallel)
                .onClose(stream::close);
    }

    static <T> Stream<T> tracking(Stream<T> stream, Tracker tracker, String label) {
        boolean parallel = stream.isParallel();
        Spliterator<T> elements = stream.spliterator();
        Task task = tracker.task(label, elements.getExactSizeIfKnown());
        AtomicInteger openParts = new AtomicInteger(1);
        ((TaskState) task).stopWithout(openParts);
        return StreamSupport.stream(new CountingSpliterator<>(elements, task, openParts), parallel)
                .onClose(task::close)
                .onClose(stream::close);
    }

    @Override
    public boolean tryAdvance(Consumer<? super T> action) {
        try {
            if (elements.tryAdvance(action)) {
                task.step();
                return true;
            }
        } catch (RuntimeException | Error e) {
            fail(e);
            throw e;
        }
        runOut();
        return false;
    }

    @Override
    public void forEachRemaining(Consumer<? super T> action) {
        try {
            elements.forEachRemaining(element -> {
                action.accept(element);
                task.step();
            });
        } catch (RuntimeException | Error e) {
            fail(e);
            throw e;
        }
        runOut();
    }

    @Override
    public @Nullable Spliterator<T> trySplit() {
        Spliterator<T> part = elements.trySplit();
        if (part == null) {
            return null;
        }
        if (openParts != null) {
            openParts.incrementAndGet();
        }
        return new CountingSpliterator<>(part, task, openParts);
    }

    @Override
    public long estimateSize() {
        return elements.estimateSize();
    }

    /** A stream that knows its size may skip its elements, as {@code count()} does, and the task would never end. */
    @Override
    public int characteristics() {
        return elements.characteristics() & ~(SIZED | SUBSIZED | SORTED);
    }

    private void runOut() {
        if (openParts != null && !ranOut && openParts.decrementAndGet() == 0) {
            task.close();
        }
        ranOut = true;
    }

    private void fail(Throwable failure) {
        if (openParts != null) {
            Futures.end(task, failure);
        }
    }
}
