package dev.gyre.display;

import dev.gyre.display.frame.OpenTasks;
import dev.gyre.display.play.Playback;
import dev.gyre.display.play.PlayerEvents;
import dev.gyre.display.play.Playhead;
import dev.gyre.figure.Figure;
import dev.gyre.motion.Easing;
import dev.gyre.motion.Tween;
import dev.gyre.syntax.Times;
import java.time.Duration;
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
 *
 * <p>Callbacks and futures run on the display's thread, so they must not wait for another of the player's futures.
 *
 * <pre>{@code
 * Gyre.display().player(Figures.ring()).loop(2).play().finished().join();
 * }</pre>
 */
public final class Player implements AutoCloseable {
    private final double frameSeconds;
    private final Playback playback;
    private final PlayerEvents events;
    private final Playhead head;

    Player(OpenTasks display, Figure figure, double fps) {
        frameSeconds = 1 / fps;
        playback = new Playback(display, figure);
        events = playback.events;
        head = playback.head;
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
        return change(() -> playback.delay = Times.seconds(wait));
    }

    /** Makes the figure vanish at the end, where otherwise its last frame stays. */
    public Player removeAtEnd() {
        return change(() -> playback.removes = true);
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
        events.every(Math.max(1e-3, Times.seconds(interval)), () -> callback.accept(this));
        return this;
    }

    /** Starts or resumes. At the end it starts over. */
    public Player play() {
        return show(() -> head.run(now(), playback.started ? 0 : playback.delay));
    }

    /** Halts where it is, and stays live. */
    public Player pause() {
        return change(() -> head.hold(now()));
    }

    /** Goes back to the start, paused and facing forwards. */
    public Player reset() {
        return change(() -> {
            head.rewind(now());
            playback.started = false;
        });
    }

    /** Reverses the direction of play. Playing backwards ends at the start. */
    public Player reverse() {
        return change(() -> head.reverse(now()));
    }

    /** Jumps to a value, 0..1, of the present turn. */
    public Player seek(double value) {
        return show(() -> head.moveTo(head.iteration(now()) + fraction(value), now()));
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
        return playback.glide(fraction(value), Times.seconds(time), easing);
    }

    /** Runs evenly to full in a time, and pauses there. */
    public CompletableFuture<@Nullable Void> fill(Duration time) {
        return animateTo(1, time, fraction -> fraction);
    }

    /** Runs evenly to empty in a time, and pauses there. */
    public CompletableFuture<@Nullable Void> empty(Duration time) {
        return animateTo(0, time, fraction -> fraction);
    }

    /** Swaps the figure at once. The position, the speed and a {@link #morphTo} that is under way carry on. */
    public Player figure(Figure figure) {
        return change(() -> playback.morph.replace(Objects.requireNonNull(figure, "figure")));
    }

    /**
     * Changes into a figure of the same kind, from wherever its lengths, ranges and colours are now. This is how a
     * segment moves to a new range. The future completes when it has; another change cancels it.
     */
    public CompletableFuture<@Nullable Void> morphTo(Figure figure, Duration time, Duration wait, Easing easing) {
        return playback.morphTo(
                figure, Tween.resting(0, Times.seconds(time), easing).withDelay(Times.seconds(wait)));
    }

    /** Returns the figure as it is shown now. */
    public Figure figure() {
        return playback.figure();
    }

    /** Returns how far the present turn is, 0..1. */
    public double value() {
        return read(() -> head.fraction(now()));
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
        return playback.finished();
    }

    /** Returns a future that completes when every change made so far is on the screen. */
    public CompletableFuture<@Nullable Void> shown() {
        return playback.shown();
    }

    /** Ends where it is. The figure stays or vanishes as it would at the end. */
    public void stop() {
        playback.stop();
    }

    /** Does the same as {@link #stop}. */
    @Override
    public void close() {
        stop();
    }

    private Player show(Runnable control) {
        playback.show(control);
        return this;
    }

    private Player change(Runnable control) {
        synchronized (playback) {
            control.run();
        }
        return this;
    }

    private <T> T read(Supplier<T> value) {
        synchronized (playback) {
            return value.get();
        }
    }

    private double now() {
        return playback.now();
    }

    private static double fraction(double value) {
        return value > 0 ? Math.min(value, 1) : 0;
    }
}
