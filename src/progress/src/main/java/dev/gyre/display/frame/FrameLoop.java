package dev.gyre.display.frame;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The daemon thread that runs a display's frames, and the ways to wake it. It exists only while there is something to show. */
public final class FrameLoop implements Runnable, LongConsumer {
    /** What a frame returns when nothing is left to show. */
    static final long IDLE = -1;

    /** The longest that anybody waits for a frame. */
    private static final long PATIENCE_NANOS = 1_500_000_000;

    /** A frame that takes longer than this may be waiting for a lock that the caller holds. */
    private static final long LATE_NANOS = 50_000_000;

    /** The thread stays for this long after the last task, so that a run of short ones shares it. */
    private static final long LINGER_NANOS = 200_000_000;

    /** The least time from a frame that has brought the picture back after printed text to the next such frame. */
    private static final long REDRAW_NANOS = 8_000_000;

    /** More prints than this between two frames are a flood, which lasts until no text has come for some time. */
    private static final int FLOOD_PRINTS = 200;

    private static final long FLOOD_PAUSE_NANOS = 20_000_000;

    /** A flood erases each picture at once, so it gets a frame only this often. */
    private static final long FLOOD_FRAME_NANOS = 200_000_000;

    /** A rest checks the window's size this often. That costs less than a handler for SIGWINCH, which the program may own. */
    private static final long RESIZE_POLL_NANOS = 200_000_000;

    private final Frames frames;
    private final boolean automatic;
    private final ReentrantLock drawing = new ReentrantLock();
    private volatile @Nullable Thread thread;

    /** Whether anything has changed since the last frame began, and whether the thread sleeps until something does. */
    private volatile boolean changed;

    private volatile boolean resting;

    /** Whether text has been printed since the last frame began, and when the picture should come back. */
    private volatile boolean printed;

    private volatile long redrawAt;

    /** The prints since then. Threads may race on this, since it only limits a cost. */
    private int prints;

    private long redrawnAt = System.nanoTime();
    private long restNanos;
    private boolean mayRest;

    /** Frames that are asked for are numbered. This object's lock guards these fields. */
    private long requested;

    private long completed;

    /** Set when a wait has run out, until a frame completes, so that a blocked terminal costs one wait and not many. */
    private boolean timedOut;

    interface Frames {
        /** Runs one frame, and returns the nanoseconds until the next or {@link #IDLE}. It never throws. */
        long frame();

        /** Tells whether the window has changed its size since the last frame. It never throws. */
        boolean isResized();
    }

    FrameLoop(Frames frames, boolean automatic) {
        this.frames = frames;
        this.automatic = automatic;
    }

    /** Asks for a frame at once, and returns its number. */
    public synchronized long wake() {
        if (thread == null && automatic) {
            thread = startDaemon(this, "gyre-display");
        }
        LockSupport.unpark(thread);
        return ++requested;
    }

    /** Marks the display changed; the next scheduled frame redraws it. It takes no lock, since a step may call it. */
    void markChanged() {
        changed = true;
        if (resting) {
            LockSupport.unpark(thread);
        }
    }

    /** Asks for a frame at a {@link System#nanoTime}, after printed text. A later call postpones it. It takes no lock. */
    @Override
    public void accept(long time) {
        prints++;
        redrawAt = time;
        if (!printed) {
            printed = true;
            LockSupport.unpark(thread);
        }
    }

    /** Called by a frame after which nothing is due for this long, unless something changes. */
    void allowRest(long nanos) {
        restNanos = nanos;
        mayRest = true;
    }

    /**
     * Waits a limited time for a frame that begins after this call. Called from inside a frame, it only asks for another.
     *
     * @param substitute does what the caller is waiting for without any user's code, or is null. If the frame is late, it
     *     runs on a thread of its own, since the terminal may block.
     */
    public void awaitFrame(@Nullable Runnable substitute) {
        long number = wake();
        if (isInFrame()) {
            return;
        }
        if (!automatic) {
            runFrameHere();
            return;
        }
        if (substitute != null && !await(number, LATE_NANOS)) {
            startDaemon(
                    () -> {
                        substitute.run();
                        complete(number);
                    },
                    "gyre-display-substitute");
        }
        synchronized (this) {
            if (!await(number, PATIENCE_NANOS)) {
                timedOut = true;
            }
        }
    }

    /** Tells whether the caller is running a frame, as a user's column or callback is. */
    boolean isInFrame() {
        return drawing.isHeldByCurrentThread();
    }

    /** Makes the next wait a real one, even if the last has run out. */
    synchronized void forgetTimeout() {
        timedOut = false;
    }

    @Override
    public void run() {
        drawing.lock();
        long serving = -1;
        boolean lingered = false;
        while (true) {
            synchronized (this) {
                if (lingered && requested == serving) {
                    thread = null;
                    drawing.unlock();
                    return;
                }
                serving = requested;
            }
            long started = System.nanoTime();
            if (printed) {
                redrawnAt = started;
            }
            printed = false;
            prints = 0;
            changed = false;
            restNanos = 0;
            mayRest = false;
            long wait = frames.frame();
            complete(serving);
            lingered = wait == IDLE;
            sleep(serving, started + (lingered ? LINGER_NANOS : wait), started + (lingered ? 0 : restNanos));
        }
    }

    /** Sleeps until the next scheduled frame, or to the end of the rest if nothing changes. Printed text may cut it short. */
    private void sleep(long served, long scheduled, long restEnd) {
        long asleepAt = System.nanoTime();
        while (!isRequestedAfter(served)) {
            // This is set before `changed` is read again, so a change either is seen here or unparks the thread.
            resting = restEnd - scheduled > 0 && !changed && !printed;
            long now = System.nanoTime();
            long left = (resting && !changed ? restEnd : scheduled) - now;
            if (printed) {
                left = waitAfterText(left, now - asleepAt, now);
            }
            if (left <= 0) {
                break;
            }
            LockSupport.parkNanos(Math.min(left, RESIZE_POLL_NANOS));
            if (resting && left > RESIZE_POLL_NANOS && frames.isResized()) {
                changed = true;
            }
            // Nobody but the display ends this thread, and a pending interrupt would make it spin.
            Thread.interrupted();
        }
        resting = false;
    }

    /** Returns how long to sleep, in place of the usual time, when text has been printed since the last frame. */
    private long waitAfterText(long usual, long slept, long now) {
        long untilQuiet = redrawAt - now;
        if (mayRest && prints > FLOOD_PRINTS) {
            return Math.min(untilQuiet + FLOOD_PAUSE_NANOS, FLOOD_FRAME_NANOS - slept);
        }
        return Math.min(usual, Math.max(untilQuiet, redrawnAt + REDRAW_NANOS - now));
    }

    private synchronized boolean isRequestedAfter(long served) {
        return requested > served;
    }

    private synchronized void complete(long number) {
        completed = Math.max(completed, number);
        timedOut = false;
        notifyAll();
    }

    /** Returns false if the time runs out. It keeps the caller's interrupt, and does not heed it. */
    private synchronized boolean await(long number, long nanos) {
        long deadline = System.nanoTime() + nanos;
        boolean interrupted = false;
        while (completed < number && !timedOut && deadline - System.nanoTime() > 0) {
            try {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return completed >= number || timedOut;
    }

    private void runFrameHere() {
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        while (!drawing.tryLock()) {
            if (deadline - System.nanoTime() <= 0) {
                return;
            }
            LockSupport.parkNanos(100_000);
        }
        try {
            frames.frame();
        } finally {
            drawing.unlock();
        }
    }

    private static Thread startDaemon(Runnable work, String name) {
        Thread daemon = new Thread(null, work, name, 0, false);
        daemon.setDaemon(true);
        daemon.start();
        return daemon;
    }
}
