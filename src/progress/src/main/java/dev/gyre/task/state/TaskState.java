package dev.gyre.task.state;

import dev.gyre.figure.Figure;
import dev.gyre.figure.Series;
import dev.gyre.figure.Status;
import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.SafeText;
import dev.gyre.task.Estimator;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import dev.gyre.task.state.TaskEnd.Cause;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Task}, with the further methods that displays and wrappers need. */
public final class TaskState implements Task {
    /** This many steps check whether they reach the total, and then {@link #CHECKS_PER_FRAME} after each reading. */
    private static final int FIRST_CHECKS = 4096;

    private static final int CHECKS_PER_FRAME = 64;

    private static final AtomicLong MADE = new AtomicLong();

    public final DisplayHints hints = new DisplayHints();

    /** Whether this is one of its parent's {@link Steps}. */
    public final boolean isStep;

    /** A task that was made later has a higher number. */
    public final long serial = MADE.incrementAndGet();

    final TaskHost host;
    final @Nullable TaskState parent;
    final String path;
    final Counter counter;
    final Stopwatch watch;
    final TaskEnd end = new TaskEnd(this);
    volatile String label;
    volatile String message = "";
    volatile double weight = Double.NaN;

    /** The block of its {@link TaskList} that the task lies in. */
    volatile TaskList.@Nullable Block block;

    /** The weak reference to its loop, which is queued only if it is itself still reachable. */
    volatile @Nullable Object loopReference;

    /** Set when the list reads the task, and cleared by the first change after that. Later changes cost one read. */
    volatile boolean watched;

    /** Threads may race on this, since it only limits a cost. A total that is reached unchecked is seen by the next frame. */
    private int checksLeft = FIRST_CHECKS;

    private final int depth;
    private final LongAdder steps;
    final RateTracker rates;

    /** This is made on first use, since most tasks have no subtasks. */
    volatile @Nullable Subtasks subtasks;

    private volatile @Nullable Figure figure;

    /** Makes a top-level task that reports to a host. */
    public TaskState(TaskHost host, String label, long total) {
        this(host, null, 0, false, label, total);
    }

    TaskState(TaskHost host, @Nullable TaskState parent, int depth, boolean isStep, String label, long total) {
        this.isStep = isStep;
        this.depth = depth;
        this.host = host;
        this.parent = parent;
        this.label = Objects.requireNonNull(label, "label");
        path = (parent == null || parent.path.isEmpty() ? "" : parent.path + "/") + SafeText.of(label);
        counter = new Counter(total);
        counter.unit = parent == null ? Unit.COUNT : parent.counter.unit;
        steps = counter.steps;
        watch = new Stopwatch(host);
        rates = new RateTracker(parent == null ? null : parent.rates.estimators);
    }

    @Override
    public void step() {
        steps.increment();
        stepped();
    }

    @Override
    public void step(long amount) {
        if (amount > Counter.LARGE || amount < -Counter.LARGE) {
            counter.addLarge(amount);
        } else {
            steps.add(amount);
        }
        stepped();
    }

    @Override
    public void stepFailed() {
        counter.failed.increment();
        step();
    }

    @Override
    public void stepSkipped() {
        counter.skipped.increment();
        stepped();
    }

    @Override
    public void set(long value) {
        startIfPending();
        counter.set(Math.max(0, value), 0, false, watch);
        moved();
    }

    @Override
    public void set(double value) {
        if (!Double.isNaN(value)) {
            startIfPending();
            double amount = Numbers.clamp(value, 0, 0x1p63);
            counter.set((long) amount, amount - Math.floor(amount), false, watch);
            moved();
        }
    }

    @Override
    public void percent(double percent) {
        if (!Double.isNaN(percent)) {
            startIfPending();
        }
        counter.setPercent(Numbers.clamp(percent, 0, Double.MAX_VALUE), watch);
        moved();
    }

    @Override
    public void sample(double height) {
        counter.samples().add(1, height);
        touch();
    }

    /** Returns the samples so far. A long series keeps only means of neighbours. */
    public Series samples() {
        return counter.samples().series();
    }

    @Override
    public Task startAt(long value) {
        counter.set(Math.max(0, value), 0, true, watch);
        return moved();
    }

    @Override
    public Task total(long total) {
        counter.total = total;
        return moved();
    }

    @Override
    public Task expectSubtasks(int count) {
        family().expect(count);
        return moved();
    }

    @Override
    public Task unit(Unit unit) {
        counter.unit = Objects.requireNonNull(unit, "unit");
        return touch();
    }

    @Override
    public Task label(String text) {
        label = Objects.requireNonNull(text, "label");
        watch.use();
        return touch();
    }

    @Override
    public Task message(@Nullable String text) {
        message = text == null ? "" : text;
        watch.use();
        return touch();
    }

    @Override
    public Task details(List<String> lines) {
        hints.details = List.copyOf(lines);
        return touch();
    }

    @Override
    public Task clearAtEnd() {
        hints.clearsAtEnd = true;
        return this;
    }

    @Override
    public Task figure(Figure replacement) {
        figure = replacement;
        return touch();
    }

    /** Returns the figure that was given to this task, if any. */
    public @Nullable Figure figure() {
        return figure;
    }

    @Override
    public Task estimator(Supplier<Estimator> estimators) {
        rates.estimators = Objects.requireNonNull(estimators, "estimators");
        return this;
    }

    /** Makes the figure, the percent and the time left follow a forecast. Every {@link Task} is a {@code TaskState}. */
    public void forecast(Forecast source) {
        rates.forecast = source;
        touch();
    }

    @Override
    public TaskState subtask(String text) {
        return subtask(text, UNKNOWN);
    }

    @Override
    public TaskState subtask(String text, long total) {
        startIfPending();
        return Subtasks.add(this, text, total, false);
    }

    @Override
    public Task weight(double relativeWeight) {
        if (!(relativeWeight >= 0) || Double.isInfinite(relativeWeight)) {
            throw new IllegalArgumentException("a weight must be 0 or more, not " + relativeWeight);
        }
        weight = relativeWeight;
        return touch();
    }

    @Override
    public List<Task> subtasks() {
        return List.copyOf(children());
    }

    /** Returns the open subtasks, oldest first. */
    public List<TaskState> children() {
        Subtasks family = subtasks;
        return family == null ? List.of() : family.open.list();
    }

    @Override
    public void pause() {
        watch.change(Status.PAUSED);
        children().forEach(Task::pause);
        touch();
    }

    @Override
    public void resume() {
        watch.change(Status.RUNNING);
        children().forEach(Task::resume);
        touch();
    }

    @Override
    public void reset() {
        watch.restart();
        counter.reset();
        touch();
    }

    @Override
    public void done(@Nullable String note) {
        end.end(Status.DONE, note, Cause.TOLD);
    }

    @Override
    public void done() {
        done(null);
    }

    @Override
    public void warn(@Nullable String reason) {
        end.end(Status.WARNED, reason, Cause.TOLD);
    }

    @Override
    public void fail(@Nullable String reason) {
        end.end(Status.FAILED, reason, Cause.TOLD);
    }

    @Override
    public void skip(@Nullable String reason) {
        end.end(Status.SKIPPED, reason, Cause.TOLD);
    }

    @Override
    public void stop() {
        end.end(Status.STOPPED, null, Cause.TOLD);
    }

    @Override
    public void remove() {
        end.end(Status.STOPPED, null, Cause.REMOVED);
    }

    @Override
    public void close() {
        end.end(null, null, Cause.CLOSED);
    }

    /** Closes a task whose work has returned normally. That work is complete, even if its count is short of the total. */
    public void finish() {
        end.end(null, null, Cause.RETURNED);
    }

    @Override
    public TaskSnapshot snapshot() {
        TaskSnapshot ended = end.last;
        if (ended != null) {
            return ended;
        }
        checksLeft = Math.max(checksLeft, CHECKS_PER_FRAME);
        updateClock();
        if (rates.readForecast(counter)) {
            // A forecast moves with time alone, so the next frame must read it again.
            noteChange();
        }
        Position position = position(false);
        return new TaskSnapshot(this, position, TimeLeft.of(this, position));
    }

    @Override
    public boolean isComplete() {
        TaskSnapshot ended = end.last;
        return ended != null ? ended.percent() == 100 : position(false).complete();
    }

    /** Tells whether this is a step that has not started, or that ended before it did. */
    public boolean isPending() {
        return watch.isPending();
    }

    /** Counts a step that has failed for a known reason. If all fail so, the task does. */
    public void stepFailed(String reason) {
        if (counter.firstFailure == null) {
            counter.firstFailure = reason;
        }
        stepFailed();
    }

    /** Tells whether the task has ended. */
    public boolean hasEnded() {
        return end.last != null;
    }

    /** Returns the seconds since the task was made, pauses included. */
    public double age() {
        return watch.age();
    }

    /** Returns the number of its parents. */
    public int depth() {
        return depth;
    }

    /** Returns the task that this is a subtask of, or null. */
    public @Nullable TaskState parent() {
        return parent;
    }

    /** Tells whether this is a subtask. */
    public boolean hasParent() {
        return parent != null;
    }

    Position position(boolean complete) {
        Subtasks family = subtasks;
        return family == null ? counter.position() : family.rollUp(counter.position(), complete);
    }

    /** Notes the moment at which the task comes to its total, or its loop seems to have been left. */
    void updateClock() {
        Subtasks family = subtasks;
        boolean haveSubtasksEnded = family != null && counter.total < 0 && family.haveAllEnded();
        if (counter.hasReachedTotal() || haveSubtasksEnded || hints.hidden) {
            watch.reach(counter.count());
        } else {
            watch.goOn();
        }
    }

    private void startIfPending() {
        if (isPending()) {
            Steps.start(this);
        }
    }

    private void stepped() {
        if (checksLeft > 0) {
            checksLeft--;
            startIfPending();
            updateClock();
        }
        touch();
    }

    TaskState moved() {
        updateClock();
        return touch();
    }

    /** Tells the display that something has changed. */
    public TaskState touch() {
        if (watched) {
            noteChange();
        }
        return this;
    }

    private void noteChange() {
        watched = false;
        TaskList.Block own = block;
        if (own != null) {
            own.stale = true;
        }
        if (parent != null) {
            parent.touch();
        } else {
            host.changed();
        }
    }

    Subtasks family() {
        Subtasks known = subtasks;
        if (known != null) {
            return known;
        }
        synchronized (end) {
            Subtasks family = subtasks != null ? subtasks : new Subtasks(hasEnded());
            subtasks = family;
            return family;
        }
    }
}
