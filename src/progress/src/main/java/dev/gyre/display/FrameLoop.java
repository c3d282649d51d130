package dev.gyre.display;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The daemon thread that runs a display's frames. It exists only while there is something to show. */
final class FrameLoop implements Runnable {
    /** What a frame returns when nothing is left to show. */
    static final long IDLE = -1;

    /** The longest that anybody waits for a frame while the terminal takes nothing. */
    private static final long PATIENCE_NANOS = 1_500_000_000;

    /** The thread stays for this long after the last task, so that a run of short ones shares it. */
    private static final long LINGER_NANOS = 200_000_000;

    private final Frames frames;
    private final AtomicLong pulse;
    private final boolean automatic;
    private final Object lock = new Object();
    private final AtomicReference<@Nullable Thread> drawing = new AtomicReference<>();
    private volatile @Nullable Thread thread;
    /** Whether anything has changed since the last frame began, and whether the thread sleeps until something does. */
    private volatile boolean stirred;

    private volatile boolean resting;
    private long restNanos;
    private long requested;
    private long completed;

    /** Set when a wait has run out, until a frame completes, so that a blocked terminal costs one wait and not many. */
    private boolean stuck;

    interface Frames {
        /** Runs one frame, and returns the nanoseconds until the next or {@link #IDLE}. Never throws. */
        long frame();
    }

    /** {@code pulse} rises while the terminal takes output. */
    FrameLoop(Frames frames, AtomicLong pulse, boolean automatic) {
        this.frames = frames;
        this.pulse = pulse;
        this.automatic = automatic;
    }

    /** Asks for a frame at once, and returns a number that {@link #completed} reaches when it is out. */
    long wake() {
        synchronized (lock) {
            Thread running = thread;
            if (running == null && automatic) {
                running = new Thread(null, this, "gyre-display", 0, false);
                running.setDaemon(true);
                running.start();
                thread = running;
            }
            LockSupport.unpark(running);
            return ++requested;
        }
    }

    /** Asks for a frame in its turn. It takes no lock, since a step may call it. */
    void stir() {
        stirred = true;
        if (resting) {
            LockSupport.unpark(thread);
        }
    }

    /** Called by a frame after which nothing is due for this long, unless something stirs. */
    void allowRest(long nanos) {
        restNanos = nanos;
    }

    /**
     * Runs a frame that begins after this call, and waits a limited time for it.
     *
     * @param insists whether to wait even if an earlier wait ran out
     * @return whether the frame is out
     */
    boolean flush(boolean insists) {
        if (isDrawingThread()) {
            return false;
        }
        return automatic ? await(wake(), insists) : drawHere();
    }

    /** Whether the caller is a user's code that a frame has called, which must not wait for a frame. */
    boolean isDrawingThread() {
        return Thread.currentThread().equals(drawing.get());
    }

    boolean isAutomatic() {
        return automatic;
    }

    @Override
    public void run() {
        drawing.set(Thread.currentThread());
        long serving = -1;
        boolean lingered = false;
        while (true) {
            synchronized (lock) {
                if (lingered && requested == serving) {
                    thread = null;
                    return;
                }
                serving = requested;
            }
            long started = System.nanoTime();
            stirred = false;
            restNanos = 0;
            long wait = frames.frame();
            synchronized (lock) {
                completed = serving;
                stuck = false;
                lock.notifyAll();
            }
            lingered = wait == IDLE;
            sleep(serving, started + (lingered ? LINGER_NANOS : wait), started + (lingered ? 0 : restNanos));
        }
    }

    /** Sleeps at least until the next frame's turn, and on to the end of the rest if nothing has stirred. */
    private void sleep(long served, long turn, long restEnd) {
        while (!isWanted(served)) {
            resting = restEnd - turn > 0 && !stirred;
            long left = (resting && !stirred ? restEnd : turn) - System.nanoTime();
            if (left <= 0) {
                break;
            }
            LockSupport.parkNanos(left);
            // Nobody but the display ends this thread, and a pending interrupt would make it spin.
            Thread.interrupted();
        }
        resting = false;
    }

    private boolean isWanted(long served) {
        synchronized (lock) {
            return requested > served;
        }
    }

    private boolean await(long ticket, boolean insists) {
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        long beat = pulse.get();
        boolean interrupted = false;
        synchronized (lock) {
            stuck &= !insists;
            while (completed < ticket && !stuck) {
                try {
                    lock.wait(Math.max(1, (deadline - System.nanoTime()) / 1_000_000));
                } catch (InterruptedException e) {
                    interrupted = true;
                }
                if (beat != pulse.get()) {
                    beat = pulse.get();
                    deadline = System.nanoTime() + PATIENCE_NANOS;
                }
                stuck |= completed < ticket && deadline - System.nanoTime() <= 0;
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
            return completed >= ticket;
        }
    }

    /** With no thread of its own, callers take turns. */
    private boolean drawHere() {
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        while (!drawing.compareAndSet(null, Thread.currentThread())) {
            if (deadline - System.nanoTime() <= 0) {
                return false;
            }
            LockSupport.parkNanos(100_000);
        }
        try {
            frames.frame();
            return true;
        } finally {
            drawing.set(null);
        }
    }
}
