package dev.gyre.display.play;

import dev.gyre.canvas.Canvas;
import dev.gyre.display.frame.Animation;
import dev.gyre.display.frame.OpenTasks;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Moment;
import dev.gyre.motion.Easing;
import dev.gyre.motion.Tween;
import dev.gyre.syntax.Times;
import dev.gyre.task.Task;
import dev.gyre.task.state.TaskState;
import dev.gyre.view.live.Played;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The state of a player, and the figure that shows it. A run lasts from the first control that moves the figure until
 * it ends or is stopped, and has a task to give it rows. This object's lock guards all the state; callbacks and futures
 * run outside it.
 */
public final class Playback implements Animation, Played {
    public final Playhead head;
    public final Morph morph;
    public final PlayerEvents events;
    public double delay;
    public boolean removes;
    public boolean started;

    private final OpenTasks display;
    private @Nullable TaskState run;
    private boolean hasEnded;
    private CompletableFuture<@Nullable Void> finished = new CompletableFuture<>();
    private CompletableFuture<@Nullable Void> arrived = new CompletableFuture<>();
    private CompletableFuture<@Nullable Void> morphed = new CompletableFuture<>();

    /** Shows nothing until {@link #show} is called. */
    public Playback(OpenTasks display, Figure figure) {
        this.display = display;
        events = new PlayerEvents(display);
        head = new Playhead(Math.max(1e-9, Times.seconds(figure.playTime())), (double) figure.loops());
        morph = new Morph(figure);
    }

    /** Runs a control under the lock, and begins a run if there is none. */
    public synchronized void show(Runnable control) {
        control.run();
        if (run == null) {
            // The future of the run before completes with the next frame, so it cannot serve this one too.
            if (hasEnded) {
                finished = new CompletableFuture<>();
            }
            hasEnded = false;
            display.frames.animations.add(this);
            run = display.start("", Task.UNKNOWN, this);
        }
        display.frames.loop.wake();
    }

    /** Glides to a fraction of the present turn, and cancels the future of the glide before. */
    public CompletableFuture<@Nullable Void> glide(double fraction, double seconds, Easing easing) {
        CompletableFuture<@Nullable Void> future = new CompletableFuture<>();
        CompletableFuture<?> superseded;
        synchronized (this) {
            show(() -> head.glideTo(fraction, now(), seconds, easing));
            superseded = arrived;
            arrived = future;
        }
        superseded.cancel(false);
        return future;
    }

    /** Changes into another figure at the pace of a tween that rests at 0, and cancels the future of the change before. */
    public CompletableFuture<@Nullable Void> morphTo(Figure figure, Tween pace) {
        CompletableFuture<@Nullable Void> future = new CompletableFuture<>();
        CompletableFuture<?> superseded;
        synchronized (this) {
            show(() -> morph.start(figure, now(), pace));
            superseded = morphed;
            morphed = future;
        }
        superseded.cancel(false);
        return future;
    }

    /** Returns the future of the latest run. */
    public synchronized CompletableFuture<@Nullable Void> finished() {
        return finished;
    }

    /** Returns a future that completes with the next frame. */
    public CompletableFuture<@Nullable Void> shown() {
        CompletableFuture<@Nullable Void> future = new CompletableFuture<>();
        display.frames.completeAfterNextFrame(future);
        return future;
    }

    @Override
    public synchronized Figure figure() {
        return morph.at(now());
    }

    /** Returns the seconds on the display's clock. */
    public double now() {
        return display.frames.seconds();
    }

    @Override
    public void tick() {
        double now = now();
        List<CompletableFuture<@Nullable Void>> completed = new ArrayList<>();
        CompletableFuture<?> abandoned;
        boolean starts;
        boolean running;
        boolean complete;
        double value;
        TaskState ticked;
        synchronized (this) {
            running = head.isRunning(now);
            starts = running && !started;
            started |= running;
            complete = running && head.isAtEnd(now);
            completed.addAll(head.finishGlide(now) ? List.of(arrived) : List.of());
            abandoned = completed.isEmpty() && !head.isGliding() ? arrived : null;
            completed.addAll(morph.finishChange(now) ? List.of(morphed) : List.of());
            value = head.fraction(now);
            ticked = run;
        }
        events.run(starts ? events.onStart : List.of());
        events.progress(value);
        events.repeat(now, running);
        completed.forEach(future -> future.complete(null));
        if (abandoned != null && !abandoned.isDone()) {
            abandoned.cancel(false);
        }
        if (ticked != null && (complete || ticked.hasEnded())) {
            end(ticked, complete);
        }
    }

    @Override
    public void stop() {
        end(null, false);
    }

    @Override
    public void draw(Canvas canvas, Moment ofTask) {
        figure().draw(canvas, moment());
    }

    @Override
    public int rows() {
        return figure().rows();
    }

    @Override
    public int columns(int rows, double dotAspect) {
        return figure().columns(rows, dotAspect);
    }

    @Override
    public synchronized boolean isMoving(Moment ofTask) {
        return (head.isMoving() || morph.isMoving()) && !ofTask.status().hasEnded();
    }

    @Override
    public String describe(Moment ofTask) {
        return figure().describe(moment());
    }

    private Moment moment() {
        double now = now();
        long iteration;
        double fraction;
        synchronized (this) {
            iteration = head.iteration(now);
            fraction = head.fraction(now);
        }
        return figure().played(iteration, fraction);
    }

    /** Ends the present run. If a run is named and another has begun since, this does nothing. */
    private void end(@Nullable Task named, boolean complete) {
        Task task;
        CompletableFuture<@Nullable Void> future;
        List<CompletableFuture<?>> unfinished;
        boolean removesTask;
        synchronized (this) {
            if (named != null && !named.equals(run)) {
                return;
            }
            head.hold(now());
            task = run;
            run = null;
            started = false;
            hasEnded = true;
            future = finished;
            unfinished = List.of(arrived, morphed);
            removesTask = removes;
            display.frames.animations.remove(this);
        }
        unfinished.forEach(each -> each.cancel(false));
        events.run(complete ? events.onComplete : List.of());
        if (task != null && removesTask) {
            task.remove();
        } else if (task != null && complete) {
            task.done();
        } else if (task != null) {
            task.stop();
        }
        display.frames.completeAfterNextFrame(future);
    }
}
