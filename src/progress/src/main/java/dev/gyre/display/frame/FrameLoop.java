package dev.gyre.display.frame;

import dev.gyre.display.screen.Activity;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The daemon thread that runs a display's frames when the {@link FramePolicy} says so. It exists only while there is something
 * to show. This object's lock guards the requests for frames, and nothing else is called under it.
 *
 * <p>A program waits for a frame only to keep its output in order, and for a limited time, since the terminal may be blocked.
 * Nothing is unsafe when that time runs out: the frame just comes later.
 */
public final class FrameLoop {
    /** The longest that anybody waits for a frame. */
    private static final long PATIENCE_NANOS = 1_500_000_000;

    /** A frame that takes longer than this may be in a user's code, waiting for a lock that the caller holds. */
    private static final long LATE_NANOS = 50_000_000;

    private final Frames frames;
    private final Activity activity;
    private final boolean automatic;

    /** The display's thread, or without one the caller that is running a frame. */
    private volatile @Nullable Thread runner;

    /** Frames that are asked for are numbered. */
    private volatile long requested;

    private long completed;

    /** Set when a wait has run out, until something is written, so that a blocked terminal costs one wait and not many. */
    private volatile boolean stuck;

    /** What the loop runs. None of these throws. */
    interface Frames {
        Schedule frame();

        /** Does what those who end or suspend are waiting for, without any user's code. Returns false if that needs a frame. */
        boolean writeWithoutFrame();

        /** Tells whether the window has changed its size since the last frame. */
        boolean isResized();

        /** Returns the seconds between two calls of {@link #isResized}. */
        double resizePoll();

        /** Returns the time on the display's clock. */
        double seconds();
    }

    FrameLoop(Frames frames, Activity activity, boolean automatic) {
        this.frames = frames;
        this.activity = activity;
        this.automatic = automatic;
    }

    /** Asks for a frame at once, and returns its number. */
    public synchronized long wake() {
        if (runner == null && automatic) {
            runner = startDaemon("gyre-display", new Runnable() {
                @Override
                public void run() {
                    runFrames();
                }
            });
        }
        long number = requested + 1;
        requested = number;
        if (automatic) {
            LockSupport.unpark(runner);
        }
        return number;
    }

    /** Waits a limited time for a frame that begins after this call. Called from inside a frame, it only asks for another. */
    public void awaitFrame() {
        awaitWrite(false);
    }

    /** Does the same, but is content if only the end lines are written and a screen that no task wants is cleared. */
    void awaitEndLines() {
        awaitWrite(true);
    }

    /** Tells whether the caller is running a frame, as a user's column or callback is. */
    boolean isInFrame() {
        return Thread.currentThread().equals(runner);
    }

    /** Tells whether the last wait ran out, and nothing has been written since. */
    boolean isStuck() {
        return stuck;
    }

    /** Makes the next wait a real one, even if the last has run out. */
    void forgetStuck() {
        stuck = false;
    }

    private void awaitWrite(boolean takesSubstitute) {
        long number = wake();
        if (isInFrame()) {
            return;
        }
        if (!automatic) {
            runFrameHere();
            return;
        }
        AtomicBoolean substituted = new AtomicBoolean();
        if (takesSubstitute && !await(number, substituted, LATE_NANOS)) {
            // The terminal may be what holds the frame up, so the caller cannot do this itself.
            startDaemon("gyre-display-substitute", () -> {
                substituted.set(frames.writeWithoutFrame());
                complete(0);
            });
        }
        synchronized (this) {
            if (!await(number, substituted, PATIENCE_NANOS)) {
                stuck = true;
            }
        }
    }

    private void runFrames() {
        long serving = -1;
        boolean wasIdle = false;
        while (!endsAfter(wasIdle, serving)) {
            serving = requested;
            double time = frames.seconds();
            boolean followsText = activity.prints() > 0;
            activity.clear();
            Schedule schedule = frames.frame();
            complete(schedule.wroteEnds() ? serving : 0);
            wasIdle = schedule.isIdle();
            sleep(serving, new FramePolicy.LastFrame(time, schedule, followsText));
        }
    }

    private synchronized boolean endsAfter(boolean wasIdle, long served) {
        if (wasIdle && requested == served) {
            runner = null;
            return true;
        }
        return false;
    }

    /** Sleeps until the next frame is due or asked for. Time that is slept counts even if an injected clock stands still. */
    private void sleep(long served, FramePolicy.LastFrame last) {
        double now = frames.seconds();
        double polledAt = now;
        double printedAt = now;
        int prints = 0;
        if (last.schedule().ifUnchanged() > last.schedule().ifChanged()) {
            activity.wakeOnChange();
        }
        while (requested == served) {
            if (activity.prints() != prints) {
                prints = activity.prints();
                printedAt = now;
            }
            double due = FramePolicy.nextFrameAt(last, new FramePolicy.Since(activity.hasChanged(), prints, printedAt));
            double poll = polledAt + frames.resizePoll();
            if (due <= now || (poll <= now && frames.isResized())) {
                return;
            }
            if (poll <= now) {
                polledAt = now;
                continue;
            }
            long before = System.nanoTime();
            LockSupport.parkNanos((long) Math.ceil(1e9 * (Math.min(due, poll) - now)));
            now = Math.max(frames.seconds(), now + (System.nanoTime() - before) / 1e9);
            // Nobody but the display ends this thread, and a pending interrupt would make it spin.
            Thread.interrupted();
        }
    }

    private synchronized void complete(long number) {
        completed = Math.max(completed, number);
        stuck &= number == 0;
        notifyAll();
    }

    /** Returns false if the time runs out. */
    private synchronized boolean await(long number, AtomicBoolean substituted, long nanos) {
        long deadline = System.nanoTime() + nanos;
        while (completed < number && !substituted.get() && !stuck) {
            if (!waitUntil(deadline)) {
                return false;
            }
        }
        return true;
    }

    /** Without a thread, callers run frames in turn. */
    private void runFrameHere() {
        synchronized (this) {
            long deadline = System.nanoTime() + PATIENCE_NANOS;
            while (runner != null) {
                if (stuck || !waitUntil(deadline)) {
                    stuck = true;
                    return;
                }
            }
            runner = Thread.currentThread();
        }
        try {
            frames.frame();
        } finally {
            synchronized (this) {
                runner = null;
                complete(requested);
            }
        }
    }

    /** Waits for a notification, or returns false if the deadline has passed. It keeps an interrupt, and does not heed it. */
    @SuppressWarnings("WaitNotInLoop")
    private boolean waitUntil(long deadline) {
        long left = deadline - System.nanoTime();
        boolean interrupted = Thread.interrupted();
        try {
            TimeUnit.NANOSECONDS.timedWait(this, left);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return left > 0;
    }

    private static Thread startDaemon(String name, Runnable work) {
        Thread daemon = new Thread(null, work, name, 0, false);
        daemon.setDaemon(true);
        daemon.start();
        return daemon;
    }
}
