package dev.gyre.display.print;

import org.jspecify.annotations.Nullable;

/**
 * Makes the monitors of a wrapper and of the stream that it wraps act as the one monitor that the program had before.
 *
 * <p>Programs lock either: a kept reference is the original, and {@code printStackTrace} locks the wrapper. So a thread that
 * holds the original may come to want the wrapper. That is the only order allowed. A thread that holds the wrapper never waits
 * for the original, and gives its write to a {@link Handover} instead.
 */
final class StreamLocks {
    private final Object wrapper;
    private final Object original;

    /** It is made on first use, under the wrapper's monitor. */
    private volatile @Nullable Handover handover;

    /** Changes with each write of a thread that holds the wrapper. The wrapper's monitor guards the increments. */
    private volatile int writesByHolders;

    /** The two are the same object if the wrapped stream is one that no program can lock. */
    StreamLocks(Object wrapper, Object original) {
        this.wrapper = wrapper;
        this.original = original;
    }

    /** Tells whether a write of this thread would be handed over, and so may run after the call has returned. */
    boolean handsOver() {
        return Thread.holdsLock(wrapper) && !Thread.holdsLock(original);
    }

    /** Runs a write under the original's monitor, and not between the writes of another thread that holds the wrapper. */
    void run(Runnable write) {
        if (Thread.holdsLock(original)) {
            runWaitingWrites(handover);
            write.run();
        } else if (Thread.holdsLock(wrapper)) {
            handOver(write);
        } else {
            runBetweenHolders(write);
        }
    }

    private void runBetweenHolders(Runnable write) {
        while (true) {
            int before;
            Handover earlier;
            synchronized (wrapper) {
                before = writesByHolders;
                earlier = handover != null && handover.hasWaitingCalls() ? handover : null;
            }
            synchronized (original) {
                // Otherwise a thread has taken the wrapper meanwhile, and may have more lines to write.
                if (writesByHolders == before) {
                    runWaitingWrites(earlier);
                    write.run();
                    return;
                }
            }
        }
    }

    private static void runWaitingWrites(@Nullable Handover handover) {
        if (handover != null) {
            handover.runWaitingCalls();
        }
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // The caller holds the wrapper.
    private void handOver(Runnable write) {
        writesByHolders++;
        Handover known = handover != null ? handover : new Handover(this::runUnderOriginal);
        handover = known;
        known.run(write);
    }

    private void runUnderOriginal(Runnable work) {
        synchronized (original) {
            work.run();
        }
    }
}
