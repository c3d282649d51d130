package dev.gyre.task;

import dev.gyre.figure.Figure;
import dev.gyre.paint.Color;
import dev.gyre.task.state.Steps;
import dev.gyre.task.state.TaskState;
import dev.gyre.task.template.TemplatePiece;
import dev.gyre.task.wrap.CountingChannel;
import dev.gyre.task.wrap.CountingInputStream;
import dev.gyre.task.wrap.CountingIterator;
import dev.gyre.task.wrap.CountingOutputStream;
import dev.gyre.task.wrap.CountingReader;
import dev.gyre.task.wrap.CountingSpliterator;
import dev.gyre.task.wrap.CountingSubscriber;
import dev.gyre.task.wrap.CountingWriter;
import dev.gyre.task.wrap.Futures;
import dev.gyre.task.wrap.Reasons;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A piece of work whose progress is shown. Every method is safe from any thread. The first outcome is final: after it,
 * changes are ignored.
 *
 * <p>Ending a top-level task, in any way, waits until its end line is written, and on a blocked terminal gives up after 1.5 seconds. If
 * the task is complete and its figure is a drawing, the call also waits for up to a second while that is shown. Ending a subtask waits
 * only if hundreds of end lines are unwritten. No other method waits for the display.
 *
 * <p>The loops and calls of {@link Tracker} make subtasks of it.
 *
 * <p>A wrapper only counts: it neither sets the total nor ends the task, so one task can count several. Closing a wrapper
 * closes what it wraps.
 *
 * <pre>{@code
 * Gyre.run("Indexing", files.size(), task -> {
 *     for (Path file : files) {
 *         index(file);
 *         task.step();
 *     }
 * });
 * }</pre>
 */
public sealed interface Task extends Tracker, AutoCloseable permits TaskState {
    /** The total of a task whose length is not known. Any negative total means the same. */
    long UNKNOWN = -1;

    /** Adds one. This never waits for the display. */
    void step();

    /** Adds an amount. This never waits for the display. */
    void step(long amount);

    /** Adds one that failed. A task that completes with such steps ends as warned. */
    void stepFailed();

    /** Adds one that was skipped. It counts as progress, but not toward the rate. */
    void stepSkipped();

    /** Sets the amount that is done. The first value is the baseline for the rate. */
    void set(long value);

    /** Sets an amount that need not be whole. NaN is ignored. */
    void set(double value);

    /** Sets the progress directly, for work that knows its percent but not its total. NaN undoes this. */
    void percent(double percent);

    /** Adds a height for a graph to show in place of the time that each item took. */
    void sample(double height);

    /** Sets the amount that an earlier run did. It counts as progress, but not toward the rate. */
    Task startAt(long value);

    /** Sets or changes the total, or makes it {@link #UNKNOWN}. A total of 0 is complete. */
    Task total(long total);

    /** Sets what is counted, here and in later subtasks. A task with no total adds up the subtasks in its unit. */
    Task unit(Unit unit);

    /** Changes the label. */
    Task label(String text);

    /** Sets a short note on what is happening now; null or empty removes it. */
    Task message(@Nullable String text);

    /** Sets some lines, such as the tail of a log, that a live display shows under a top-level task if it has room. */
    Task details(List<String> lines);

    /** Shows this task with a figure of its own, in place of the display's. */
    Task figure(Figure replacement);

    /**
     * Gives this task a template of its own, such as {@code {label} {bar} {amount}}, in place of the display's text.
     *
     * @throws IllegalArgumentException naming a mistake in it
     */
    default Task format(String template) {
        ((TaskState) this).hints.format = TemplatePiece.parse(template);
        return ((TaskState) this).touch();
    }

    /** Sets the colour of this task's bar while it runs, and of its figure if that is a built-in one. */
    default Task color(Color color) {
        ((TaskState) this).hints.color = Objects.requireNonNull(color, "color");
        return ((TaskState) this).touch();
    }

    /** Replaces the way that the rate is worked out, for this task and the subtasks made after this call. */
    Task estimator(Supplier<Estimator> estimators);

    /** Adds a subtask of unknown length. */
    Task subtask(String text);

    /** Adds a subtask. While this task has no total, its progress is the weighted mean of its subtasks'. */
    Task subtask(String text, long total);

    /** Adds a subtask, as {@link #subtask(String, long)} does. This is what makes a task a {@link Tracker}. */
    @Override
    default Task task(String label, long total) {
        return subtask(label, total);
    }

    /**
     * Declares the steps of a job. They are subtasks that keep their rows, and are listed with their outcomes when the job ends.
     * A step has no clock until it is {@linkplain #start started} or makes progress, and its status is paused until then. One
     * that never starts ends as stopped, with the message "not run".
     *
     * <pre>{@code
     * Gyre.run("Release", release -> {
     *     List<Task> steps = release.steps("build", "publish");
     *     steps.get(0).perform(step -> build());
     *     steps.get(1).perform(step -> publish(step.unit(Unit.BYTES)));
     * });
     * }</pre>
     */
    default List<Task> steps(String... names) {
        return Steps.declare((TaskState) this, names);
    }

    /** Starts a step's clock. Any other task then shows as running before its first progress, and reports its whole time. */
    default Task start() {
        Steps.start((TaskState) this);
        return this;
    }

    /** Starts this task, and runs its work on this thread. It is complete if the work returns, and fails if that throws. */
    default <T extends @Nullable Object, E extends Exception> T call(TaskWork<T, E> work) throws E {
        return Futures.call(this, work);
    }

    /** Does what {@link #call(TaskWork)} does, for work with no result. It is not called {@code run}, which would hide Kotlin's. */
    default <E extends Exception> void perform(TaskAction<E> action) throws E {
        this.<Boolean, E>call(task -> {
            action.run(task);
            return true;
        });
    }

    /**
     * Starts this task, and ends it as a future ends: complete, failed, or stopped if it is cancelled. The returned future completes
     * after the task has ended. Cancelling it cancels the other, and completing it first, as by a timeout, ends the task.
     */
    default <T> CompletableFuture<T> endWith(CompletableFuture<T> future) {
        Objects.requireNonNull(future, "future");
        start();
        return Futures.afterwards(future, failure -> Futures.end(this, failure));
    }

    /**
     * Says how many subtasks this task will have in all, so that it is not complete between one and the next. One that has
     * not come yet weighs as much as the others do on average. A count of 0 undoes this.
     */
    Task expectSubtasks(int count);

    /** Sets how much this subtask counts in its parent: by default 1, or its total if the two share a unit. */
    Task weight(double share);

    /** Returns the subtasks that have not ended, oldest first. */
    List<Task> subtasks();

    /** Stops the clock of the task and of its subtasks. */
    void pause();

    /** Starts those clocks again. */
    void resume();

    /** Starts over: the value, the counts, the clock and the rate go back to zero. Subtasks are left as they are. */
    void reset();

    /** Makes the task leave no line when it ends, unless it fails or warns. This suits an inner loop. */
    Task clearAtEnd();

    /**
     * Ends the task as complete, and moves it to its total. Its rate and its end line tell of the steps that were taken. If its
     * figure is a drawing, this waits for up to a second while the finished drawing is shown.
     */
    void done();

    /** Ends the task as complete, with a last message, and moves it to its total. */
    void done(@Nullable String note);

    /** Ends the task as complete, with a warning, and moves it to its total. */
    void warn(@Nullable String reason);

    /** Ends the task as failed, where it is. Its parents end as failed when they are closed. */
    void fail(@Nullable String reason);

    /**
     * Ends the task as failed, with a reason that says what an exception means, such as "no such file: conf.yml".
     *
     * @param others further failures, which are only counted. They also keep {@code fail(null)} from being ambiguous.
     */
    default void fail(Throwable cause, Throwable... others) {
        fail(Reasons.of(cause) + (others.length > 0 ? ", and " + others.length + " more" : ""));
    }

    /** Ends the task as not needed. In its parent it counts as complete. */
    void skip(@Nullable String reason);

    /** Ends the task as stopped, where it is. */
    void stop();

    /** Takes the task away as if it had never been added. */
    void remove();

    /**
     * Ends the task and its subtasks with the outcome that they have earned: failed if a subtask failed; stopped if a
     * known total was not reached; warned if a step failed or a subtask warned; otherwise done. This cannot see an exception, so a
     * screen shows a task with no total as ended, and not with a tick.
     */
    @Override
    void close();

    /** Returns the task as it is now, or as it ended. */
    Snapshot snapshot();

    /** Tells whether the task has reached its total, or had when it ended. */
    boolean isComplete();

    /** Counts the bytes that are read or skipped. Going back to a mark takes them off again. */
    default InputStream wrap(InputStream in) {
        return CountingInputStream.of(in, this);
    }

    /** Counts the bytes that are written. */
    default OutputStream wrap(OutputStream out) {
        return CountingOutputStream.of(out, this);
    }

    /** Counts the characters that are read or skipped. Going back to a mark takes them off again. */
    default Reader wrap(Reader in) {
        return CountingReader.of(in, this);
    }

    /** Counts the characters that are written. */
    default Writer wrap(Writer out) {
        return CountingWriter.of(out, this);
    }

    /** Counts the bytes that are read from a channel. */
    default ReadableByteChannel wrapReads(ReadableByteChannel in) {
        return new CountingChannel.Reads(in, this);
    }

    /** Counts the bytes that are written to a channel. */
    default WritableByteChannel wrapWrites(WritableByteChannel out) {
        return new CountingChannel.Writes(out, this);
    }

    /** Counts each element when the loop is done with it. */
    default <T> Iterable<T> wrap(Iterable<T> elements) {
        return () -> wrap(elements.iterator());
    }

    /** Counts each element when the loop is done with it, which is when it asks for another. */
    default <T> Iterator<T> wrap(Iterator<T> elements) {
        return new CountingIterator<>(elements, this);
    }

    /** Counts each element when the rest of the pipeline is done with it. A parallel stream stays parallel. */
    default <T> Stream<T> wrap(Stream<T> elements) {
        return CountingSpliterator.counting(elements, this);
    }

    /** Counts each item when its subscriber has handled it. Demand and cancellation pass unchanged. */
    default <T> Flow.Publisher<T> wrapPublisher(Flow.Publisher<T> items) {
        return wrapPublisher(items, item -> 1);
    }

    /** Counts each item by its size, such as {@code ByteBuffer::remaining}, which is taken before the subscriber gets it. */
    default <T> Flow.Publisher<T> wrapPublisher(Flow.Publisher<T> items, ToLongFunction<? super T> size) {
        return CountingSubscriber.counting(items, size, this);
    }

    /**
     * Counts one step, passed or failed, when a future completes. The returned future completes after that. If all fail, the task
     * closes as failed, with the first cause.
     */
    default <T> CompletableFuture<T> wrap(CompletableFuture<T> future) {
        return Futures.afterwards(future, failure -> {
            if (failure == null) {
                step();
            } else {
                ((TaskState) this).stepFailed(Reasons.of(failure));
            }
        });
    }
}
