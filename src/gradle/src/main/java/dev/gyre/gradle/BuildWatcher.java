package dev.gyre.gradle;

import dev.gyre.build.forecast.BuildStatus;
import dev.gyre.display.gradle.GradleObject;
import dev.gyre.display.gradle.StatusRow;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The plugin's one thread. Gradle's threads only queue their events for it, so they never wait for Gyre, no fault of Gyre's
 * reaches them, and the state of the build needs no lock.
 */
final class BuildWatcher {
    private static final long FRAME_NANOS = 200_000_000;

    /** A record on a disk that hangs must not hold up the end of the build for longer. */
    private static final long PATIENCE_MILLIS = 5000;

    private final BlockingQueue<Consumer<OperationReader>> events = new LinkedBlockingQueue<>();
    private volatile @Nullable Thread thread;
    private volatile boolean listening = true;
    private boolean ended;

    void start(GradleObject gradle) {
        Thread started = new Thread(() -> run(gradle), "gyre-gradle");
        started.setDaemon(true);
        started.start();
        thread = started;
    }

    void started(Object operation) {
        queue(reader -> reader.started(new GradleObject(operation)));
    }

    void finished(Object operation, Object event) {
        queue(reader -> reader.finished(new GradleObject(operation), new GradleObject(event)));
    }

    /** Waits until the events so far are read, the record is written and the row is gone. */
    void close() {
        queue(reader -> ended = true);
        Thread started = thread;
        try {
            if (started != null) {
                started.join(PATIENCE_MILLIS);
            }
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
        }
        listening = false;
    }

    void giveUp(Throwable fault) {
        listening = false;
        GyrePlugin.logOff(fault);
    }

    private void queue(Consumer<OperationReader> event) {
        if (listening) {
            events.add(event);
        }
    }

    private void run(GradleObject gradle) {
        try {
            UserSettings user = new UserSettings(gradle.call("getStartParameter"));
            if (!user.isOff()) {
                watch(gradle, user);
            }
        } catch (InterruptedException | RuntimeException | Error fault) {
            giveUp(fault);
        } finally {
            listening = false;
            events.clear();
        }
    }

    private void watch(GradleObject gradle, UserSettings user) throws InterruptedException {
        GradleObject services = gradle.call("getServices");
        long beganMillis = services.call("get", GradleObject.type("internal.buildevents.BuildStartedTime"))
                .call("getStartTime")
                .number();
        long began = System.nanoTime() - (System.currentTimeMillis() - beganMillis) * 1_000_000;
        GradleBuild build = new GradleBuild(() -> (System.nanoTime() - began) / 1e9, user.options());
        OperationReader reader = new OperationReader(build, gradle, user.environment());
        StatusRow row = new StatusRow(null);
        FrontFile front = FrontFile.open(user.environment());
        RowListener rows = front == null ? null : new RowListener(services, this::queue);
        try {
            long nextFrame = System.nanoTime() + FRAME_NANOS;
            while (!ended && listening) {
                Consumer<OperationReader> event = events.poll(nextFrame - System.nanoTime(), TimeUnit.NANOSECONDS);
                if (event != null) {
                    event.accept(reader);
                }
                if (!ended && listening && System.nanoTime() - nextFrame >= 0) {
                    BuildStatus status = build.status();
                    row.show(GradleBuild.row(status, user.text()));
                    if (front != null) {
                        front.write(status);
                    }
                    nextFrame = System.nanoTime() + FRAME_NANOS;
                }
            }
        } finally {
            row.close();
            if (rows != null) {
                rows.close();
            }
        }
        BuildStatus last = build.end();
        if (front != null) {
            front.write(last);
        }
    }
}
