package dev.gyre.task.wrap;

import dev.gyre.task.Task;
import dev.gyre.task.Tracker;
import dev.gyre.task.state.AbandonedLoops;
import java.util.Spliterator;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Counts a stream's elements. The parts of a parallel stream share one task. */
public final class CountingSpliterator<T> implements Spliterator<T> {
    private final Spliterator<T> elements;
    private final Task task;

    /** This is null if the stream is only counted, and its task does not end with it. */
    private final @Nullable Owner owner;

    private boolean ranOut;

    /** What the parts of a stream that owns its task share. {@code openParts} counts those that have not run out. */
    private record Owner(Loop loop, AtomicInteger openParts, boolean isParallel) {}

    private CountingSpliterator(Spliterator<T> elements, Task task, @Nullable Owner owner) {
        this.elements = elements;
        this.task = task;
        this.owner = owner;
    }

    /** Returns a stream that steps a task, and does not end it. */
    public static <T> Stream<T> counting(Stream<T> stream, Task task) {
        boolean parallel = stream.isParallel();
        return StreamSupport.stream(new CountingSpliterator<>(stream.spliterator(), task, null), parallel)
                .onClose(stream::close);
    }

    /** Returns a stream with a task of its own. Its total is the one given, or else the stream's exact size. */
    public static <T> Stream<T> tracking(BaseStream<T, ?> stream, Tracker tracker, String label, long total) {
        boolean parallel = stream.isParallel();
        Spliterator<T> elements = stream.spliterator();
        Task task = tracker.task(label, total >= 0 ? total : elements.getExactSizeIfKnown());
        Loop loop = new Loop(task);
        Owner owner = new Owner(loop, new AtomicInteger(1), parallel);
        AbandonedLoops.watch(owner, loop.task);
        return StreamSupport.stream(new CountingSpliterator<>(elements, task, owner), parallel)
                .onClose(loop::stopInnerLoops)
                .onClose(task::close)
                .onClose(stream::close);
    }

    @Override
    public boolean tryAdvance(Consumer<? super T> action) {
        try {
            movesOn();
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
                movesOn();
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
        if (owner != null) {
            owner.openParts().incrementAndGet();
        }
        return new CountingSpliterator<>(part, task, owner);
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

    /** A parallel stream works on several elements at once, so one element says nothing about the loops in another. */
    private void movesOn() {
        if (owner != null && !owner.isParallel()) {
            owner.loop().movesOn();
        }
    }

    private void runOut() {
        if (owner != null && !ranOut && owner.openParts().decrementAndGet() == 0) {
            owner.loop().ranOut();
        }
        ranOut = true;
    }

    private void fail(Throwable failure) {
        if (owner != null) {
            owner.loop().failed(failure);
        }
    }
}
