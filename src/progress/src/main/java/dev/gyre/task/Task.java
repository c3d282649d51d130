package dev.gyre.task;

import dev.gyre.figure.Figure;
import dev.gyre.figure.Series;
import dev.gyre.figure.Status;
import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.SafeText;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A piece of work whose progress is shown. Every method is safe from any thread. The first outcome is final: after it,
 * changes are ignored.
 *
 * <pre>{@code
 * try (Task task = Gyre.task("Indexing", files.size())) {
 *     for (Path file : files) {
 *         index(file);
 *         task.step();
 *     }
 * }
 * }</pre>
 */
public final class Task extends Wrappers implements AutoCloseable {
    /** The total of a task whose length is not known. Any negative total means the same. */
    public static final long UNKNOWN = -1;

    final String path;
    final Counter counter;
    volatile String label;
    volatile String message = "";

    private final TaskHost host;
    private final @Nullable Task parent;
    private final LongAdder steps;
    private final Stopwatch watch;
    private final Forecaster forecaster;
    private final Subtasks subtasks = new Subtasks();
    private final AtomicBoolean ending = new AtomicBoolean();
    private volatile double weight = Double.NaN;
    private volatile List<String> details = List.of();
    private volatile @Nullable Figure figure;
    private volatile @Nullable WeakReference<Object> owner;
    private volatile @Nullable Snapshot last;

    /** Makes a top-level task that reports to a host. To have one shown, call {@code Gyre.task} instead. */
    public Task(TaskHost host, String label, long total) {
        this(host, null, label, total);
    }

    private Task(TaskHost host, @Nullable Task parent, String label, long total) {
        this.host = host;
        this.parent = parent;
        this.label = Objects.requireNonNull(label, "label");
        path = (parent == null || parent.path.isEmpty() ? "" : parent.path + "/") + SafeText.of(label);
        counter = new Counter(total);
        counter.unit = parent == null ? Unit.COUNT : parent.counter.unit;
        steps = counter.steps;
        watch = new Stopwatch(host);
        forecaster = new Forecaster(parent == null ? Forecaster.DEFAULT : parent.forecaster.estimators);
    }

    /** Adds one. This touches only a counter, and never waits. */
    public void step() {
        steps.increment();
    }

    /** Adds an amount. This touches only a counter, and never waits. */
    public void step(long amount) {
        steps.add(amount);
    }

    /** Adds one that failed. A task that completes with such steps ends as warned. */
    public void stepFailed() {
        steps.increment();
        counter.failed.increment();
    }

    /** Adds one that was skipped. */
    public void stepSkipped() {
        steps.increment();
        counter.skipped.increment();
    }

    /** Sets the amount that is done. The first value is the baseline for the rate. */
    public void set(long value) {
        counter.set(Math.max(0, value), 0, false, watch);
    }

    /** Sets an amount that need not be whole. NaN is ignored. */
    public void set(double value) {
        if (!Double.isNaN(value)) {
            double amount = Numbers.clamp(value, 0, 0x1p63);
            counter.set((long) amount, amount - Math.floor(amount), false, watch);
        }
    }

    /** Sets the progress directly, for work that knows its percent but not its total. NaN undoes this. */
    public void percent(double percent) {
        counter.setPercent(Numbers.clamp(percent, 0, Double.MAX_VALUE), watch);
    }

    /** Adds a height for a graph to show in place of the time that each item took. */
    public void sample(double height) {
        counter.samples().add(1, height);
    }

    /** Returns the samples so far. A long series keeps only means of neighbours. */
    public Series samples() {
        return counter.samples().series();
    }

    /** Sets the amount that an earlier run did. It counts as progress, but not toward the rate. */
    public Task startAt(long value) {
        counter.set(Math.max(0, value), 0, true, watch);
        return this;
    }

    /** Sets or changes the total, or makes it {@link #UNKNOWN}. */
    public Task total(long total) {
        counter.total = total;
        return this;
    }

    /** Sets what is counted, here and in later subtasks. A task with no total adds up the subtasks in its unit. */
    public Task unit(Unit unit) {
        counter.unit = Objects.requireNonNull(unit, "unit");
        return this;
    }

    /** Changes the label. */
    public Task label(String text) {
        label = Objects.requireNonNull(text, "label");
        return this;
    }

    /** Sets a short note on what is happening now; null or empty removes it. */
    public Task message(@Nullable String text) {
        message = text == null ? "" : text;
        return this;
    }

    /** Sets some lines, such as the tail of a log, that a live display shows under a top-level task if it has room. */
    public Task details(List<String> lines) {
        details = List.copyOf(lines);
        return this;
    }

    /** Returns those lines. */
    public List<String> details() {
        return details;
    }

    /** Shows this task with a figure of its own, in place of the display's. */
    public Task figure(Figure replacement) {
        figure = replacement;
        return this;
    }

    /** Returns the figure that was given to this task, if any. */
    public Optional<Figure> figure() {
        return Optional.ofNullable(figure);
    }

    /** Replaces the way that the rate is worked out, for this task and the subtasks made after this call. */
    public Task estimator(Supplier<Estimator> estimators) {
        forecaster.estimators = Objects.requireNonNull(estimators, "estimators");
        return this;
    }

    /** Adds a subtask of unknown length. */
    public Task subtask(String text) {
        return subtask(text, UNKNOWN);
    }

    /** Adds a subtask. While this task has no total, its progress is the weighted mean of its subtasks'. */
    public Task subtask(String text, long total) {
        Task subtask = new Task(host, this, text, total);
        if (!subtasks.add(subtask)) {
            subtask.remove();
        }
        return subtask;
    }

    /** Sets how much this subtask counts in its parent: by default 1, or its total if the two share a unit. */
    public Task weight(double share) {
        if (!(share >= 0) || Double.isInfinite(share)) {
            throw new IllegalArgumentException("a weight must be 0 or more, not " + share);
        }
        weight = share;
        return this;
    }

    /** Returns the subtasks that have not ended, oldest first. */
    public List<Task> subtasks() {
        return subtasks.open();
    }

    /** Stops the clock of the task and of its subtasks. */
    public void pause() {
        watch.change(Status.PAUSED);
        subtasks().forEach(Task::pause);
    }

    /** Starts those clocks again. */
    public void resume() {
        watch.change(Status.RUNNING);
        subtasks().forEach(Task::resume);
    }

    /** Starts over: the value, the counts, the clock and the rate go back to zero. Subtasks are left as they are. */
    public void reset() {
        watch.restart();
        counter.reset();
    }

    /** Ends the task as complete, and moves it to its total. */
    public void done() {
        done(null);
    }

    /** Ends the task as complete, with a last message, and moves it to its total. */
    public void done(@Nullable String note) {
        end(Status.DONE, note, false);
    }

    /** Ends the task as complete, with a warning. */
    public void warn(@Nullable String reason) {
        end(Status.WARNED, reason, false);
    }

    /** Ends the task as failed, where it is. Its parents end as failed when they are closed. */
    public void fail(@Nullable String reason) {
        end(Status.FAILED, reason, false);
    }

    /** Ends the task as not needed. In its parent it counts as complete. */
    public void skip(@Nullable String reason) {
        end(Status.SKIPPED, reason, false);
    }

    /** Ends the task as stopped, where it is. */
    public void stop() {
        end(Status.STOPPED, null, false);
    }

    /** Takes the task away as if it had never been added. */
    public void remove() {
        end(Status.STOPPED, null, true);
    }

    /**
     * Ends the task and its subtasks with the outcome that they have earned: failed if a subtask failed; stopped if a
     * known total was not reached; warned if a step failed or a subtask warned; otherwise done.
     */
    @Override
    public void close() {
        end(null, null, false);
    }

    /** Tells whether the task is running, has begun (or has no total to begin on), and is not yet complete. */
    public boolean isActive() {
        Position own = counter.position();
        return watch.status() == Status.RUNNING && !own.complete() && (own.percent() != 0 || !subtasks.isEmpty());
    }

    /** Returns the task as it is now, or as it ended. */
    public Snapshot snapshot() {
        WeakReference<Object> loop = owner;
        if (loop != null && loop.refersTo(null)) {
            stop();
        }
        Snapshot ended = last;
        if (ended != null) {
            return ended;
        }
        Position position = position();
        return new Snapshot(this, position, watch, forecaster.forecast(position, watch.seconds(), host), counter);
    }

    /** Tells whether the task has reached its total. */
    public boolean isComplete() {
        return position().complete();
    }

    /** Returns the seconds since the task was made, pauses included. */
    public double age() {
        return watch.age();
    }

    /** Tells whether this is a subtask. */
    public boolean hasParent() {
        return parent != null;
    }

    @Override
    Task task() {
        return this;
    }

    /** A loop that is left by {@code break} says nothing, so its task stops when its iterator has been collected. */
    void stopWithout(Object iterator) {
        owner = new WeakReference<>(iterator);
    }

    double givenWeight() {
        return weight;
    }

    Position position() {
        return position(false);
    }

    private Position position(boolean filled) {
        Position own = counter.position();
        return Double.isNaN(own.percent()) ? subtasks.rollUp(own, filled) : own;
    }

    private void end(@Nullable Status given, @Nullable String reason, boolean removed) {
        if (!ending.compareAndSet(false, true)) {
            return;
        }
        boolean filled = given == Status.DONE || given == Status.WARNED;
        for (Task subtask : subtasks.seal()) {
            subtask.end(filled ? Status.DONE : inherited(given, subtask), null, removed);
        }
        if (filled) {
            counter.fill();
        }
        Position position = position(filled);
        Status outcome = given != null ? given : earned(position);
        // A note on the work in hand is stale once that is complete; otherwise it tells where things stopped.
        message(reason != null ? reason : outcome == Status.DONE ? "" : message);
        watch.change(outcome);
        double rate = position.origin().meanRate(watch.seconds(), position.value());
        Forecaster.Forecast summary = new Forecaster.Forecast(rate, position.complete() ? 0 : Double.NaN, false);
        last = new Snapshot(this, position, watch, summary, counter);
        if (parent != null && removed) {
            parent.subtasks.remove(this);
        } else if (parent != null) {
            parent.subtasks.fold(this, position, outcome, parent.counter.unit);
        }
        host.ended(this, removed);
    }

    /** How a subtask ends when its parent does. Null lets it end as it has earned. */
    private static @Nullable Status inherited(@Nullable Status given, Task subtask) {
        if (given == null || subtask.isComplete()) {
            return null;
        }
        return given == Status.SKIPPED ? given : Status.STOPPED;
    }

    private Status earned(Position position) {
        Status worst = subtasks.worst();
        if (worst == Status.FAILED) {
            return worst;
        }
        if (!position.complete() && (position.share() != null || !Double.isNaN(position.total()))) {
            return Status.STOPPED;
        }
        return counter.failed.sum() > 0 ? Status.WARNED : worst;
    }
}
