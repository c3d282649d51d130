package dev.gyre.display;

import dev.gyre.figure.Figure;
import dev.gyre.figure.Moment;
import dev.gyre.motion.Easing;
import dev.gyre.motion.Tween;
import dev.gyre.syntax.Times;
import dev.gyre.task.Task;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Plays a figure against a display's clock, so its speed never depends on the frame rate. A gauge runs from empty to
 * full; a loader or a drawing runs its own time. Every method is safe from any thread. The figure appears with the first
 * control that moves it, and stays live until it ends or is stopped.
 */
public final class Player implements AutoCloseable {
    private final Stage stage;
    private final double frameSeconds;
    private final PlayerEvents events;
    private final Object lock = new Object();
    private final Playhead head;
    private final Morph morph;

    private @Nullable Task task;
    private double delay;
    private boolean removes;
    private boolean started;
    private CompletableFuture<@Nullable Void> finished = new CompletableFuture<>();
    private CompletableFuture<@Nullable Void> arrived = new CompletableFuture<>();
    private CompletableFuture<@Nullable Void> morphed = new CompletableFuture<>();

    Player(Stage stage, Figure figure, double fps) {
        this.stage = stage;
        frameSeconds = 1 / fps;
        events = new PlayerEvents(stage);
        head = new Playhead(Math.max(1e-9, Times.seconds(figure.playTime())), (double) figure.loops());
        morph = new Morph(figure);
    }

    /** Sets the time of one turn, in place of the figure's own. */
    public Player duration(Duration turn) {
        return change(() -> head.setTurnSeconds(Math.max(1e-9, Times.seconds(turn)), now()));
    }

    /** Sets how many turns are played; {@link Long#MAX_VALUE} is for ever. */
    public Player loop(long turns) {
        if (turns < 1) {
            throw new IllegalArgumentException("a player needs 1 turn or more, not " + turns);
        }
        return change(() -> head.setLoops((double) turns));
    }

    /** Sets how long {@link #play} waits before the first turn. */
    public Player delay(Duration wait) {
        return change(() -> delay = Times.seconds(wait));
    }

    /** Makes the figure vanish at the end, where otherwise its last frame stays. */
    public Player removeAtEnd() {
        return change(() -> removes = true);
    }

    /** Adds a callback for when the first turn begins. */
    public Player onStart(Runnable callback) {
        events.onStart.add(callback);
        return this;
    }

    /** Adds a callback for each frame in which the value has changed. */
    public Player onProgress(DoubleConsumer callback) {
        events.onProgress.add(callback);
        return this;
    }

    /** Adds a callback for when the last turn has been played to its end. */
    public Player onComplete(Runnable callback) {
        events.onComplete.add(callback);
        return this;
    }

    /** Adds a callback that runs at an interval while playing. It may swap the figure. */
    public Player every(Duration interval, Consumer<Player> callback) {
        events.repeats.add(
                new PlayerEvents.Repeat(Math.max(1e-3, Times.seconds(interval)), () -> callback.accept(this)));
        return this;
    }

    /** Starts or resumes. At the end it starts over. */
    public Player play() {
        return show(() -> head.run(now(), started ? 0 : delay));
    }

    /** Halts where it is, and stays live. */
    public Player pause() {
        return change(() -> head.hold(now()));
    }

    /** Goes back to the start, paused and facing forwards. */
    public Player reset() {
        return change(() -> {
            head.rewind(now());
            started = false;
        });
    }

    /** Turns round. Playing backwards ends at the start. */
    public Player reverse() {
        return change(() -> head.reverse(now()));
    }

    /** Jumps to a value, 0..1, of the present turn. */
    public Player seek(double value) {
        return show(() -> head.moveTo(head.iteration(now()) + share(value), now()));
    }

    /** Jumps to a time from the start of the first turn. */
    public Player seek(Duration time) {
        return show(() -> head.moveTo(Times.seconds(time) / head.turnSeconds(), now()));
    }

    /** Jumps by some frames of the display's rate; backwards, if the number is negative. */
    public Player seekFrames(int frames) {
        return show(() -> head.moveTo(head.turns(now()) + frames * frameSeconds / head.turnSeconds(), now()));
    }

    /** Moves to a value, 0..1, and pauses there. The future completes on arrival; any other control cancels it. */
    public CompletableFuture<@Nullable Void> animateTo(double value, Duration time, Easing easing) {
        CompletableFuture<@Nullable Void> future = new CompletableFuture<>();
        List<CompletableFuture<?>> overtaken = new ArrayList<>();
        show(() -> {
            head.glideTo(share(value), now(), Times.seconds(time), easing);
            overtaken.add(arrived);
            arrived = future;
        });
        overtaken.get(0).cancel(false);
        return future;
    }

    /** Runs evenly to full in a time, and pauses there. */
    public CompletableFuture<@Nullable Void> fill(Duration time) {
        return animateTo(1, time, share -> share);
    }

    /** Runs evenly to empty in a time, and pauses there. */
    public CompletableFuture<@Nullable Void> empty(Duration time) {
        return animateTo(0, time, share -> share);
    }

    /** Swaps the figure at once. The position, the speed and a {@link #morphTo} that is under way carry on. */
    public Player figure(Figure figure) {
        return change(() -> morph.replace(Objects.requireNonNull(figure, "figure")));
    }

    /**
     * Changes into a figure of the same kind, from wherever its lengths, ranges and colours are now. This is how a
     * segment moves to a new range. The future completes when it has; another change cancels it.
     */
    public CompletableFuture<@Nullable Void> morphTo(Figure figure, Duration time, Duration wait, Easing easing) {
        CompletableFuture<@Nullable Void> future = new CompletableFuture<>();
        List<CompletableFuture<?>> overtaken = new ArrayList<>();
        show(() -> {
            morph.start(
                    figure, now(), Tween.resting(0, Times.seconds(time), easing).withDelay(Times.seconds(wait)));
            overtaken.add(morphed);
            morphed = future;
        });
        overtaken.get(0).cancel(false);
        return future;
    }

    /** Returns the figure as it is shown now. */
    public Figure figure() {
        return read(() -> morph.at(now()));
    }

    /** Returns how far the present turn is, 0..1. */
    public double value() {
        return read(() -> head.share(now()));
    }

    /** Returns the present turn, counted from 0. */
    public long iteration() {
        return read(() -> head.iteration(now()));
    }

    /** Returns the turns played so far, with the part of the present one. */
    public double turns() {
        return read(() -> head.turns(now()));
    }

    /** Returns a future that completes when the player has ended or been stopped, and that is on the screen. */
    public CompletableFuture<@Nullable Void> finished() {
        return read(() -> finished);
    }

    /** Returns a future that completes when every change made so far is on the screen. */
    public CompletableFuture<@Nullable Void> shown() {
        CompletableFuture<@Nullable Void> future = new CompletableFuture<>();
        stage.afterNextFrame(() -> future.complete(null));
        return future;
    }

    /** Ends where it is. The figure stays or vanishes as it would at the end. */
    public void stop() {
        end(false);
    }

    /** Does the same as {@link #stop}. */
    @Override
    public void close() {
        stop();
    }

    /** Runs before each frame, on the display's thread. */
    void tick() {
        double now = now();
        List<CompletableFuture<@Nullable Void>> landed = new ArrayList<>();
        CompletableFuture<?> abandoned;
        boolean starts;
        boolean running;
        boolean ends;
        Task shown;
        synchronized (lock) {
            running = head.isRunning(now);
            starts = running && !started;
            started |= running;
            ends = running && head.isAtEnd(now);
            landed.addAll(head.land(now) ? List.of(arrived) : List.of());
            abandoned = landed.isEmpty() && !head.isGliding() ? arrived : null;
            landed.addAll(morph.land(now) ? List.of(morphed) : List.of());
            shown = task;
        }
        events.run(starts ? events.onStart : List.of());
        events.progress(value());
        events.repeat(now, running);
        landed.forEach(future -> future.complete(null));
        if (abandoned != null && !abandoned.isDone()) {
            abandoned.cancel(false);
        }
        if (shown != null && (ends || shown.snapshot().status().hasEnded())) {
            end(ends);
        }
    }

    Moment moment() {
        double now = now();
        Figure figure = figure();
        long iteration = read(() -> head.iteration(now));
        return figure.played(iteration, read(() -> head.share(now)));
    }

    boolean isMoving() {
        return read(() -> head.isMoving() || morph.isMoving());
    }

    private void end(boolean complete) {
        Task shown;
        CompletableFuture<@Nullable Void> end;
        List<CompletableFuture<?>> unfinished;
        boolean vanishes;
        synchronized (lock) {
            head.hold(now());
            shown = task;
            task = null;
            started = false;
            end = finished;
            unfinished = List.of(arrived, morphed);
            vanishes = removes;
        }
        stage.players.remove(this);
        unfinished.forEach(future -> future.cancel(false));
        events.run(complete ? events.onComplete : List.of());
        if (shown != null) {
            (vanishes ? (Runnable) shown::remove : complete ? (Runnable) shown::done : (Runnable) shown::stop).run();
        }
        stage.afterNextFrame(() -> end.complete(null));
    }

    private Player show(Runnable control) {
        synchronized (lock) {
            control.run();
            if (task == null) {
                finished = finished.isDone() ? new CompletableFuture<>() : finished;
                stage.players.add(this);
                task = stage.start("", Task.UNKNOWN, new PlayedFigure(this));
            }
        }
        stage.wake();
        return this;
    }

    private Player change(Runnable control) {
        synchronized (lock) {
            control.run();
        }
        return this;
    }

    private <T> T read(Supplier<T> value) {
        synchronized (lock) {
            return value.get();
        }
    }

    private double now() {
        return stage.seconds();
    }

    private static double share(double value) {
        return value > 0 ? Math.min(value, 1) : 0;
    }
}
