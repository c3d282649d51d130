package dev.gyre.task.state;

import dev.gyre.figure.Figure;
import dev.gyre.figure.Series;
import dev.gyre.figure.Status;
import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.SafeText;
import dev.gyre.task.Estimator;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A task, with what displays need to know of it. */
public final class TaskState implements Task {
    final String path;
    final Counter counter;
    volatile String label;
    volatile String message = "";

    /** Where it lies in its roster, and whether it was active when that last counted it. */
    volatile TaskList.@Nullable Block block;

    volatile boolean wasActive;

    /** Set when the roster reads the task, and cleared by the first change after that. Later changes cost one read. */
    private volatile boolean watched;

    private final TaskHost host;
    private final @Nullable TaskState parent;
    private final LongAdder steps;
    private final Stopwatch watch;
    private final RateTracker rates;

    private final AtomicBoolean ending = new AtomicBoolean();
    /** Made on first use, since most tasks have none. */
    private volatile @Nullable Subtasks subtasks;

    private volatile double weight = Double.NaN;
    private volatile List<String> details = List.of();
    private volatile @Nullable Figure figure;
    private volatile @Nullable TaskSnapshot last;
    private volatile @Nullable Forecast forecast;

    @SuppressWarnings("UnusedVariable") // A weak reference is queued only while it is itself reachable.
    private volatile @Nullable Object loopWatch;

    /** Makes a top-level task that reports to a host. */
    public TaskState(TaskHost host, String label, long total) {
        this(host, null, label, total);
    }

    private TaskState(TaskHost host, @Nullable TaskState parent, String label, long total) {
        this.host = host;
        this.parent = parent;
        this.label = Objects.requireNonNull(label, "label");
        path = (parent == null || parent.path.isEmpty() ? "" : parent.path + "/") + SafeText.of(label);
        counter = new Counter(total);
        counter.unit = parent == null ? Unit.COUNT : parent.counter.unit;
        steps = counter.steps;
        watch = new Stopwatch(host);
        rates = new RateTracker(parent == null ? RateTracker.DEFAULT : parent.rates.estimators);
    }

    @Override
    public void step() {
        steps.increment();
        touch();
    }

    @Override
    public void step(long amount) {
        steps.add(amount);
        touch();
    }

    @Override
    public void stepFailed() {
        steps.increment();
        counter.failed.increment();
        touch();
    }

    @Override
    public void stepSkipped() {
        steps.increment();
        counter.skipped.increment();
        touch();
    }

    @Override
    public void set(long value) {
        counter.set(Math.max(0, value), 0, false, watch);
        touch();
    }

    @Override
    public void set(double value) {
        if (!Double.isNaN(value)) {
            double amount = Numbers.clamp(value, 0, 0x1p63);
            counter.set((long) amount, amount - Math.floor(amount), false, watch);
        }
        touch();
    }

    @Override
    public void percent(double percent) {
        counter.setPercent(Numbers.clamp(percent, 0, Double.MAX_VALUE), watch);
        touch();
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
        return touch();
    }

    @Override
    public Task total(long total) {
        counter.total = total;
        return touch();
    }

    @Override
    public Task unit(Unit unit) {
        counter.unit = Objects.requireNonNull(unit, "unit");
        return touch();
    }

    @Override
    public Task label(String text) {
        label = Objects.requireNonNull(text, "label");
        return touch();
    }

    @Override
    public Task message(@Nullable String text) {
        message = text == null ? "" : text;
        return touch();
    }

    @Override
    public Task details(List<String> lines) {
        details = List.copyOf(lines);
        return touch();
    }

    /** Returns those lines. */
    public List<String> details() {
        return details;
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
        forecast = source;
        touch();
    }

    @Override
    public TaskState subtask(String text) {
        return subtask(text, UNKNOWN);
    }

    @Override
    public TaskState subtask(String text, long total) {
        TaskState subtask = new TaskState(host, this, text, total);
        if (!family().add(subtask) || ending.get()) {
            subtask.remove();
        }
        touch();
        return subtask;
    }

    @Override
    public Task weight(double share) {
        if (!(share >= 0) || Double.isInfinite(share)) {
            throw new IllegalArgumentException("a weight must be 0 or more, not " + share);
        }
        weight = share;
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
    public void done() {
        done(null);
    }

    @Override
    public void done(@Nullable String note) {
        end(Status.DONE, note, false);
    }

    @Override
    public void warn(@Nullable String reason) {
        end(Status.WARNED, reason, false);
    }

    @Override
    public void fail(@Nullable String reason) {
        end(Status.FAILED, reason, false);
    }

    @Override
    public void skip(@Nullable String reason) {
        end(Status.SKIPPED, reason, false);
    }

    @Override
    public void stop() {
        end(Status.STOPPED, null, false);
    }

    @Override
    public void remove() {
        end(Status.STOPPED, null, true);
    }

    @Override
    public void close() {
        end(null, null, false);
    }

    /** Tells whether the task was running, had begun (or had no total) and was not complete, when it was last counted. */
    public boolean wasActive() {
        return wasActive;
    }

    @Override
    public TaskSnapshot snapshot() {
        TaskSnapshot ended = last;
        if (ended != null) {
            return ended;
        }
        Forecast source = forecast;
        if (source != null) {
            counter.forecastFraction = source.fraction();
            // A forecast moves with time alone, so the next frame must read it again.
            noteChange();
        }
        Position position = position(false);
        RateTracker.Estimate estimate = rates.estimate(position, watch.seconds(), host);
        if (source != null && !Double.isNaN(counter.forecastFraction)) {
            estimate = new RateTracker.Estimate(estimate.rate(), position.complete() ? 0 : source.secondsLeft(), false);
        }
        return new TaskSnapshot(this, position, watch, estimate, counter);
    }

    @Override
    public boolean isComplete() {
        return position(false).complete();
    }

    /** Tells whether the task has ended. */
    public boolean hasEnded() {
        return last != null;
    }

    /** Returns the seconds since the task was made, pauses included. */
    public double age() {
        return watch.age();
    }

    /** Returns the time on its host's clock at which the task was made. */
    public long createdAt() {
        return watch.createdAt;
    }

    /** Returns the number of its parents. */
    public int depth() {
        return parent == null ? 0 : parent.depth() + 1;
    }

    /** Tells whether this is a subtask. */
    public boolean hasParent() {
        return parent != null;
    }

    /** A loop that is left by {@code break} says nothing, so its task stops when its iterator has been collected. */
    public void stopWithout(Object iterator) {
        loopWatch = host.abandonedLoops().watch(iterator, this);
    }

    /** Sets the count of the one loop that owns the task, which needs no atomic addition. */
    public void setLoopCount(long count) {
        counter.loop = count;
        touch();
    }

    /** Ends the task when its loop has run out. The collection may have changed meanwhile; it is complete all the same. */
    public void endLoop(long count) {
        total(counter.total < 0 ? UNKNOWN : count).close();
    }

    /** Watches before it reads, so that no change falls between the two. */
    void addTo(Tally tally, Unit unit) {
        watched = true;
        Position own = counter.position();
        Subtasks family = subtasks;
        wasActive = watch.status() == Status.RUNNING
                && !own.complete()
                && (own.percent() != 0 || (family != null && !family.isEmpty()));
        tally.add(this, family != null && Double.isNaN(own.percent()) ? family.rollUp(own, false) : own, false, unit);
        tally.active += wasActive ? 1 : 0;
        if (family != null) {
            family.countInto(tally, own.unit());
        }
    }

    /** Shows its open subtasks to a visitor. */
    public void visitSubtasks(TaskList.Visitor visitor) {
        Subtasks family = subtasks;
        if (family != null) {
            family.open.visit(visitor);
        }
    }

    double givenWeight() {
        return weight;
    }

    private TaskState touch() {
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

    private Subtasks family() {
        synchronized (counter) {
            Subtasks family = subtasks != null ? subtasks : new Subtasks();
            subtasks = family;
            return family;
        }
    }

    private Position position(boolean filled) {
        Position own = counter.position();
        Subtasks family = subtasks;
        return family != null && Double.isNaN(own.percent()) ? family.rollUp(own, filled) : own;
    }

    private void end(@Nullable Status given, @Nullable String reason, boolean removed) {
        if (!ending.compareAndSet(false, true)) {
            return;
        }
        boolean filled = given == Status.DONE || given == Status.WARNED;
        Subtasks family = subtasks;
        for (TaskState subtask : family == null ? List.<TaskState>of() : family.seal()) {
            subtask.end(filled ? Status.DONE : Outcomes.inherited(given, subtask.isComplete()), null, removed);
        }
        if (filled) {
            counter.fill();
        }
        Position position = position(filled);
        Status outcome = given != null
                ? given
                : Outcomes.earned(position, family == null ? Status.DONE : family.worst(), counter.failed.sum());
        // A note on the work in hand is stale once that is complete; otherwise it tells where things stopped.
        message(reason != null ? reason : outcome == Status.DONE ? "" : message);
        watch.change(outcome);
        double rate = position.origin().meanRate(watch.seconds(), position.value());
        RateTracker.Estimate summary = new RateTracker.Estimate(rate, position.complete() ? 0 : Double.NaN, false);
        last = new TaskSnapshot(this, position, watch, summary, counter);
        if (parent != null && removed) {
            parent.family().open.remove(this);
            parent.touch();
        } else if (parent != null) {
            parent.family().fold(this, position, outcome, parent.counter.unit);
            parent.touch();
        }
        host.ended(this, removed);
    }
}
