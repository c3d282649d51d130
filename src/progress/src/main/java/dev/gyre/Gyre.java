package dev.gyre;

import dev.gyre.display.Display;
import dev.gyre.display.Suspension;
import dev.gyre.display.print.SystemStreams;
import dev.gyre.task.Action;
import dev.gyre.task.ElementAction;
import dev.gyre.task.Task;
import dev.gyre.task.TaskAction;
import dev.gyre.task.TaskWork;
import dev.gyre.task.Tracked;
import dev.gyre.task.Tracker;
import dev.gyre.task.Work;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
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
 * Progress in one line of code. These methods share one display on stderr, so that two libraries in a process never
 * fight over the screen.
 *
 * <pre>{@code
 * Gyre.forEach(files, "Indexing", file -> index(file));
 * }</pre>
 */
public final class Gyre {
    private static volatile Display shared = Display.builder().build();

    private Gyre() {}

    /** Returns the shared display. */
    public static Display display() {
        return shared;
    }

    /**
     * Replaces the shared display, for an application that wants its own look or a test that wants a virtual terminal.
     * Tasks that are open stay where they are.
     *
     * @return the display that was shared until now
     */
    public static synchronized Display use(Display display) {
        Display previous = shared;
        shared = Objects.requireNonNull(display, "display");
        return previous;
    }

    /** Starts a task with no total. It shows a loader until it gets a total or subtasks. */
    public static Task task(String label) {
        return shared.task(label);
    }

    /** Starts a task with a total, which may be {@link Task#UNKNOWN}. */
    public static Task task(String label, long total) {
        return shared.task(label, total);
    }

    /** Runs a loop and shows it. If the body throws, the task fails and the exception goes on, a checked one too. */
    public static <T, E extends Exception> void forEach(
            Iterable<T> elements, String label, ElementAction<? super T, E> body) throws E {
        shared.forEach(elements, label, body);
    }

    /** Runs a loop over an array, as {@link #forEach(Iterable, String, ElementAction)} does. */
    public static <T, E extends Exception> void forEach(T[] elements, String label, ElementAction<? super T, E> body)
            throws E {
        shared.forEach(elements, label, body);
    }

    /** Shows each loop over some elements. The size of a collection is the total. */
    public static <T> Tracked<T> track(Iterable<T> elements, String label) {
        return shared.track(elements, label);
    }

    /** Shows each loop over an array. */
    public static <T> Tracked<T> track(T[] elements, String label) {
        return shared.track(elements, label);
    }

    /** Shows each loop over an array. */
    public static Tracked<Integer> track(int[] elements, String label) {
        return shared.track(elements, label);
    }

    /** Shows each loop over an array. */
    public static Tracked<Long> track(long[] elements, String label) {
        return shared.track(elements, label);
    }

    /** Shows each loop over an array. */
    public static Tracked<Double> track(double[] elements, String label) {
        return shared.track(elements, label);
    }

    /** Shows each loop over the numbers from 0 up to, but not including, a count. */
    public static Tracked<Integer> range(int count, String label) {
        return shared.range(count, label);
    }

    /** Shows an iterator being used up. */
    public static <T> Iterator<T> track(Iterator<T> elements, String label) {
        return shared.track(elements, label);
    }

    /** Shows an iterator being used up, with a total. */
    public static <T> Iterator<T> track(Iterator<T> elements, String label, long total) {
        return shared.track(elements, label, total);
    }

    /** Shows a stream being used up; see {@link Tracker#track(Stream, String)}. */
    public static <T> Stream<T> track(Stream<T> elements, String label) {
        return shared.track(elements, label);
    }

    /** Shows a stream being used up, with a total. */
    public static <T> Stream<T> track(Stream<T> elements, String label, long total) {
        return shared.track(elements, label, total);
    }

    /** Shows a stream of numbers being used up. */
    public static IntStream track(IntStream elements, String label) {
        return shared.track(elements, label);
    }

    /** Shows a stream of numbers being used up. */
    public static LongStream track(LongStream elements, String label) {
        return shared.track(elements, label);
    }

    /** Shows a loader until a future completes. The returned future completes after the outcome is shown. */
    public static <T> CompletableFuture<T> track(CompletableFuture<T> future, String label) {
        return shared.track(future, label);
    }

    /** Shows the bytes that are read from a stream, until it is closed; see {@link Tracker#track(InputStream, String)}. */
    public static InputStream track(InputStream in, String label) {
        return shared.track(in, label);
    }

    /** Shows a stream being read, with a total. */
    public static InputStream track(InputStream in, String label, long total) {
        return shared.track(in, label, total);
    }

    /** Opens a file, and shows it being read until the stream is closed. */
    public static InputStream open(Path file, String label) throws IOException {
        return shared.open(file, label);
    }

    /** Shows each subscription to a publisher as a task that counts its items. */
    public static <T> Flow.Publisher<T> trackPublisher(Flow.Publisher<T> items, String label) {
        return shared.trackPublisher(items, label);
    }

    /** Shows each subscription to a publisher, with a total. */
    public static <T> Flow.Publisher<T> trackPublisher(Flow.Publisher<T> items, String label, long total) {
        return shared.trackPublisher(items, label, total);
    }

    /** Shows a loader while work runs on this thread. If it throws, the task fails and the exception goes on. */
    public static <T extends @Nullable Object, E extends Exception> T spin(String label, Work<T, E> work) throws E {
        return shared.spin(label, work);
    }

    /** Shows a loader while work with no result runs on this thread. */
    public static <E extends Exception> void spin(String label, Action<E> action) throws E {
        shared.spin(label, action);
    }

    /** Shows a loader while work runs on this thread, and hands it the task for its messages. For a result, use {@code call}. */
    public static <E extends Exception> void spin(String label, TaskAction<E> action) throws E {
        shared.spin(label, action);
    }

    /** Runs work with a task that has no total yet. It is complete if the work returns, and fails if it throws. */
    public static <T extends @Nullable Object, E extends Exception> T call(String label, TaskWork<T, E> work) throws E {
        return shared.call(label, work);
    }

    /** Runs work with no result, and with a task that has no total yet. */
    public static <E extends Exception> void run(String label, TaskAction<E> action) throws E {
        shared.run(label, action);
    }

    /** Runs work with a task that has a total; see {@link Tracker#call(String, long, TaskWork)}. */
    public static <T extends @Nullable Object, E extends Exception> T call(
            String label, long total, TaskWork<T, E> work) throws E {
        return shared.call(label, total, work);
    }

    /** Runs work with no result, as {@link #call(String, long, TaskWork)} does. */
    public static <E extends Exception> void run(String label, long total, TaskAction<E> action) throws E {
        shared.run(label, total, action);
    }

    /** Shows {@link ExecutorService#invokeAll}: every job runs, and the task fails if any of them threw. */
    public static <T> List<Future<T>> invokeAll(
            String label, Collection<? extends Callable<T>> jobs, ExecutorService executor)
            throws InterruptedException {
        return shared.invokeAll(label, jobs, executor);
    }

    /**
     * Replaces {@code System.out} and {@code System.err} for good with streams that print above the live area. Call it at the
     * top of {@code main}, so that writers and loggers which keep one of the two get such a stream. While nothing is live,
     * they only pass the bytes on.
     */
    public static void captureStreams() {
        SystemStreams.captureForGood();
    }

    /** Prints a line to stderr, above the live area. */
    public static void println(String text) {
        shared.println(text);
    }

    /** Clears the live area for a prompt or a child process, until the suspension is closed. */
    public static Suspension suspend() {
        return shared.suspend();
    }
}
