package dev.gyre.display;

import java.io.OutputStream;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;

/** The line to a terminal, which a test can make slow, block or break. Each write is whole, as on a real one. */
final class BadLine extends OutputStream {
    volatile long nanosPerByte;
    volatile boolean blocked;
    volatile boolean broken;

    private final Rig rig;
    private final ReentrantLock lock = new ReentrantLock(true);

    BadLine(Rig rig) {
        this.rig = rig;
    }

    /** Returns a builder of a display that has a thread and draws on this line. */
    DisplayBuilder builder() {
        return rig.builder().stream(this, () -> 90, () -> 10).autoRefresh(true);
    }

    /** Tells whether some thread is inside a write. */
    boolean isBusy() {
        return lock.isLocked();
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        if (broken) {
            throw new IllegalStateException("Terminal has been closed");
        }
        lock.lock();
        try {
            do {
                LockSupport.parkNanos(blocked ? 1_000_000 : nanosPerByte * length);
            } while (blocked);
            rig.write(bytes, offset, length);
        } finally {
            lock.unlock();
        }
    }
}
