package dev.gyre.display.play;

import dev.gyre.task.state.TaskHost;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleConsumer;

/** A player's callbacks. They run on the display's thread, under no lock; one that throws is reported once. */
public final class PlayerEvents {
    public final List<Runnable> onStart = new CopyOnWriteArrayList<>();
    public final List<DoubleConsumer> onProgress = new CopyOnWriteArrayList<>();
    public final List<Runnable> onComplete = new CopyOnWriteArrayList<>();

    private final List<Repeat> repeats = new CopyOnWriteArrayList<>();
    private final TaskHost host;
    private double reported = Double.NaN;

    private static final class Repeat {
        final double seconds;
        final Runnable action;
        double due = Double.NaN;

        Repeat(double seconds, Runnable action) {
            this.seconds = seconds;
            this.action = action;
        }
    }

    PlayerEvents(TaskHost host) {
        this.host = host;
    }

    /** Adds a callback that runs at an interval while the player runs. */
    public void every(double seconds, Runnable callback) {
        repeats.add(new Repeat(seconds, callback));
    }

    void run(List<Runnable> callbacks) {
        callbacks.forEach(this::call);
    }

    void progress(double value) {
        if (value != reported) {
            reported = value;
            onProgress.forEach(callback -> call(() -> callback.accept(value)));
        }
    }

    /** A slow frame does not make up for the calls that it missed. */
    void repeat(double now, boolean running) {
        for (Repeat repeat : repeats) {
            if (!running || Double.isNaN(repeat.due)) {
                repeat.due = running ? now + repeat.seconds : Double.NaN;
            } else if (now >= repeat.due - 1e-9) {
                repeat.due += repeat.seconds * Math.max(1, Math.ceil((now - repeat.due) / repeat.seconds));
                call(repeat.action);
            }
        }
    }

    private void call(Runnable callback) {
        try {
            callback.run();
        } catch (Throwable fault) {
            host.fault("a player's callback", fault);
        }
    }
}
