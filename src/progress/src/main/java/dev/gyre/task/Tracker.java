package dev.gyre.task;

import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes tasks, and ties them to loops and calls so that they end by themselves. A display is a tracker, and so is
 * {@code task::subtask}.
 */
@FunctionalInterface
public interface Tracker {
    /** Starts a task with a total, which may be {@link Task#UNKNOWN}. */
    Task task(String label, long total);

    /** Starts a task with no total. It shows a loader until it gets a total or subtasks. */
    default Task task(String label) {
        return task(label, Task.UNKNOWN);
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

    /** Shows an iterator being used up. */
    default <T> Iterator<T> track(Iterator<T> elements, String label) {
        return new TrackingIterator<>(elements, task(label), true);
    }

    /**
     * Shows a sequential or parallel stream being used up. Its exact size, if it has one, is the total. Close a stream
     * that may stop early, as with {@code findFirst}.
     */
    default <T> Stream<T> track(Stream<T> elements, String label) {
        return CountingSpliterator.tracking(elements, this, label);
    }

    /** Shows a loader until a future completes. The returned future completes after the outcome is shown. */
    default <T> CompletableFuture<T> track(CompletableFuture<T> future, String label) {
        Task task = task(label);
        return Futures.afterwards(future, failure -> Futures.end(task, failure));
    }

    /** Shows a loader while work runs on this thread. If it throws, the task fails and the exception goes on. */
    default <T extends @Nullable Object, E extends Exception> T spin(String label, Work<T, E> work) throws E {
        Task task = task(label);
        try {
            T result = work.call();
            task.close();
            return result;
        } catch (Throwable failure) {
            Futures.end(task, failure);
            throw failure;
        }
    }

    /** Shows a loader while work with no result runs on this thread. */
    default <E extends Exception> void spin(String label, Action<E> action) throws E {
        this.<Boolean, E>spin(label, () -> {
            action.run();
            return true;
        });
    }

    /** Shows {@link ExecutorService#invokeAll}: every job runs, and the task fails if any of them threw. */
    default <T> List<Future<T>> invokeAll(
            String label, Collection<? extends Callable<T>> jobs, ExecutorService executor)
            throws InterruptedException {
        return Futures.invokeAll(task(label, jobs.size()), jobs, executor);
    }
}
