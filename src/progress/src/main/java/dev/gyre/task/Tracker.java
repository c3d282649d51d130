package dev.gyre.task;

import dev.gyre.task.wrap.BoxedArray;
import dev.gyre.task.wrap.CountingSpliterator;
import dev.gyre.task.wrap.CountingSubscriber;
import dev.gyre.task.wrap.Futures;
import dev.gyre.task.wrap.Loop;
import dev.gyre.task.wrap.NumberRange;
import dev.gyre.task.wrap.TrackingInputStream;
import dev.gyre.task.wrap.TrackingIterator;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Flow;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes tasks, and ties them to loops and calls so that they end by themselves. A display is a tracker. So is a task, which
 * makes subtasks.
 *
 * <pre>{@code
 * Gyre.run("Build", build -> {
 *     build.forEach(files, "Compiling", file -> compile(file));
 *     build.spin("Linking", () -> link());
 * });
 * }</pre>
 */
@FunctionalInterface
public interface Tracker {
    /** Starts a task with a total, which may be {@link Task#UNKNOWN}. */
    Task task(String label, long total);

    /** Starts a task with no total. It shows a loader until it gets a total or subtasks. */
    default Task task(String label) {
        return task(label, Task.UNKNOWN);
    }

    /**
     * Runs a loop on this thread, and shows it. If the body throws, the task fails and the exception goes on. The size of a
     * collection is the total.
     */
    default <T, E extends Exception> void forEach(Iterable<T> elements, String label, ElementAction<? super T, E> body)
            throws E {
        track(elements, label).run(body);
    }

    /** Runs a loop over an array, as {@link #forEach(Iterable, String, ElementAction)} does. */
    default <T, E extends Exception> void forEach(T[] elements, String label, ElementAction<? super T, E> body)
            throws E {
        track(elements, label).run(body);
    }

    /** Shows each loop over some elements. The size of a collection is the total. */
    default <T> Tracked<T> track(Iterable<T> elements, String label) {
        return new Tracked<>(elements, this, label);
    }

    /** Shows each loop over an array. */
    default <T> Tracked<T> track(T[] elements, String label) {
        return track(Arrays.asList(elements), label);
    }

    /** Shows each loop over an array. */
    default Tracked<Integer> track(int[] elements, String label) {
        return track(new BoxedArray<Integer>(elements), label);
    }

    /** Shows each loop over an array. */
    default Tracked<Long> track(long[] elements, String label) {
        return track(new BoxedArray<Long>(elements), label);
    }

    /** Shows each loop over an array. */
    default Tracked<Double> track(double[] elements, String label) {
        return track(new BoxedArray<Double>(elements), label);
    }

    /** Shows each loop over the numbers from 0 up to, but not including, a count. */
    default Tracked<Integer> range(int count, String label) {
        return track(new NumberRange(count), label);
    }

    /** Shows an iterator being used up. */
    default <T> Iterator<T> track(Iterator<T> elements, String label) {
        return new TrackingIterator<>(elements, new Loop(task(label)), true);
    }

    /** Shows an iterator being used up, with a total. The task is complete when the iterator runs out, whatever the total. */
    default <T> Iterator<T> track(Iterator<T> elements, String label, long total) {
        return new TrackingIterator<>(elements, new Loop(task(label, total)), true);
    }

    /**
     * Shows a sequential or parallel stream being used up. Its exact size, if it has one, is the total. Close a stream
     * that may stop early, as with {@code findFirst}.
     */
    default <T> Stream<T> track(Stream<T> elements, String label) {
        return CountingSpliterator.tracking(elements, this, label, Task.UNKNOWN);
    }

    /** Shows a stream being used up, with a total. The task is complete when the stream runs out, whatever the total. */
    default <T> Stream<T> track(Stream<T> elements, String label, long total) {
        return CountingSpliterator.tracking(elements, this, label, total);
    }

    /** Shows a stream of numbers being used up, as {@link #track(Stream, String)} does. */
    default IntStream track(IntStream elements, String label) {
        return CountingSpliterator.tracking(elements, this, label, Task.UNKNOWN).mapToInt(Integer::intValue);
    }

    /** Shows a stream of numbers being used up, as {@link #track(Stream, String)} does. */
    default LongStream track(LongStream elements, String label) {
        return CountingSpliterator.tracking(elements, this, label, Task.UNKNOWN).mapToLong(Long::longValue);
    }

    /** Shows a loader until a future completes. The returned future completes after the outcome is shown. */
    default <T> CompletableFuture<T> track(CompletableFuture<T> future, String label) {
        return task(label).endWith(future);
    }

    /**
     * Shows the bytes that are read from a stream, until it is closed. What is left of a {@code FileInputStream} or a
     * {@code ByteArrayInputStream} is the total. The task is done if all was read, and fails if the last read did.
     */
    default InputStream track(InputStream in, String label) {
        return track(in, label, Task.UNKNOWN);
    }

    /** Shows a stream being read, with a total. If it is closed with fewer bytes than that, the task ends as stopped. */
    default InputStream track(InputStream in, String label, long total) {
        return TrackingInputStream.of(in, this, label, total);
    }

    /**
     * Opens a file, and shows it being read until the stream is closed. If it cannot be opened, the task fails and the exception goes
     * on. This has a name of its own because a path is an {@code Iterable}: {@code track} would loop over its parts.
     */
    default InputStream open(Path file, String label) throws IOException {
        return TrackingInputStream.open(file, this, label);
    }

    /**
     * Shows each subscription to a publisher as a task that counts its items. It is done when they run out, fails with the publisher,
     * and stops when it is cancelled. This has a name of its own because a method reference may fit both a publisher and an
     * {@code Iterable}.
     */
    default <T> Flow.Publisher<T> trackPublisher(Flow.Publisher<T> items, String label) {
        return trackPublisher(items, label, Task.UNKNOWN);
    }

    /** Shows each subscription to a publisher, with a total. The task is complete when the items run out, whatever the total. */
    default <T> Flow.Publisher<T> trackPublisher(Flow.Publisher<T> items, String label, long total) {
        return CountingSubscriber.tracking(items, this, label, total);
    }

    /** Shows a loader while work runs on this thread. If it throws, the task fails and the exception goes on. */
    default <T extends @Nullable Object, E extends Exception> T spin(String label, Work<T, E> work) throws E {
        return Futures.<T, E>call(task(label), task -> work.call());
    }

    /** Shows a loader while work with no result runs on this thread. */
    default <E extends Exception> void spin(String label, Action<E> action) throws E {
        this.<Boolean, E>spin(label, () -> {
            action.run();
            return true;
        });
    }

    /** Shows a loader while work runs on this thread, and hands it the task for its messages. For a result, use {@code call}. */
    default <E extends Exception> void spin(String label, TaskAction<E> action) throws E {
        run(label, action);
    }

    /**
     * Runs work on this thread, and hands it a task. If the work throws, the task fails and the exception goes on. If it
     * returns, the task is complete even if its count is short of the total, and fails or warns only as its steps and
     * subtasks did. The work may also end the task itself.
     */
    default <T extends @Nullable Object, E extends Exception> T call(String label, long total, TaskWork<T, E> work)
            throws E {
        return Futures.call(task(label, total), work);
    }

    /** Runs work with no result, as {@link #call(String, long, TaskWork)} does. */
    default <E extends Exception> void run(String label, long total, TaskAction<E> action) throws E {
        this.<Boolean, E>call(label, total, task -> {
            action.run(task);
            return true;
        });
    }

    /** Runs work with a task that has no total yet, as {@link #call(String, long, TaskWork)} does. */
    default <T extends @Nullable Object, E extends Exception> T call(String label, TaskWork<T, E> work) throws E {
        return call(label, Task.UNKNOWN, work);
    }

    /** Runs work with no result, and with a task that has no total yet. */
    default <E extends Exception> void run(String label, TaskAction<E> action) throws E {
        run(label, Task.UNKNOWN, action);
    }

    /** Shows {@link ExecutorService#invokeAll}: every job runs, and the task fails if any of them threw. */
    default <T> List<Future<T>> invokeAll(
            String label, Collection<? extends Callable<T>> jobs, ExecutorService executor)
            throws InterruptedException {
        return Futures.invokeAll(task(label, jobs.size()), jobs, executor);
    }
}
