package dev.gyre.terminal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The rows that displays on one terminal have taken, kept as locks on byte ranges of the terminal's own device. That needs
 * no file, and the system releases the locks of a process that is killed. Every release must keep this layout:
 *
 * <ul>
 *   <li>Each job of the shell has a range of its own, so that a stopped job holds nothing that the next one needs.
 *   <li>The first byte of the range is the write lock. Its holder alone writes to the terminal and touches the other locks.
 *   <li>Slots follow, in the order of the screen. A display locks the first {@code rows + 1} bytes of its slot.
 * </ul>
 *
 * <p>Java cannot ask who holds a lock, so a range is tested by locking it for a moment. Only {@code tryLock} is used,
 * because an interrupt during {@code lock} would close stderr. This class is not thread-safe.
 */
public final class RowClaims {
    private static final int SLOT_BYTES = 1 << 12;
    private static final int SLOTS = 1 << 12;
    private static final int NO_SLOT = -1;

    /** The holder of the write lock may be stopped or blocked. After this time the others go on without it. */
    private static final long PATIENCE_NANOS = 500_000_000;

    private static final long RETRY_NANOS = 200_000;

    private final FileChannel device;
    private long base;
    private @Nullable FileLock writeLock;
    private @Nullable FileLock own;
    private int slot = NO_SLOT;
    private int nextFreeSlot;
    private boolean holderIsStuck;

    /** Set when the device takes no locks. The display is then alone, as far as it can tell. */
    private boolean isUnsupported;

    private int neighbours;
    private int rowsAbove;
    private int rowsBelow;

    /** Takes a channel that is open for writing, and never closes it. */
    public RowClaims(FileChannel device) {
        this.device = device;
    }

    /** Returns the number of other displays at the last survey. */
    public int neighbours() {
        return neighbours;
    }

    /** Returns the rows that they have above this one. Before it has claimed any, that is all of them. */
    public int rowsAbove() {
        return rowsAbove;
    }

    /** Returns the rows that they have below it. */
    public int rowsBelow() {
        return rowsBelow;
    }

    /** Tells whether this display has a place among the others. */
    public boolean hasClaim() {
        return slot != NO_SLOT;
    }

    /** Waits a limited time for the write lock of a job's displays. It does nothing if this one holds it already. */
    public void lockForWriting(long job) {
        long start = job * SLOT_BYTES * (SLOTS + 1);
        if (start != base) {
            unlockWriting();
            release();
            base = start;
        }
        long deadline = System.nanoTime() + (holderIsStuck ? 0 : PATIENCE_NANOS);
        while (writeLock == null && !isUnsupported) {
            writeLock = tryLock(base, 1);
            holderIsStuck = writeLock == null && deadline - System.nanoTime() <= 0;
            if (holderIsStuck) {
                return;
            }
            if (writeLock == null) {
                LockSupport.parkNanos(RETRY_NANOS);
            }
        }
    }

    /** Lets the others write. */
    public void unlockWriting() {
        unlock(writeLock);
        writeLock = null;
    }

    /** Counts the others and their rows, and moves into the first slot after those above. */
    public void survey() {
        neighbours = 0;
        rowsAbove = 0;
        rowsBelow = 0;
        nextFreeSlot = 0;
        // Closing any descriptor of the device, as System.in.close() does, drops this process's locks. So the claim is
        // always made anew, and a display that has taken its slot meanwhile counts as above.
        int ownRows = own == null ? 0 : (int) own.size() - 1;
        int ownSlot = slot;
        release();
        for (int other = 0; other < SLOTS && !areFreeFrom(other); other++) {
            int locked = 0;
            while (locked < SLOT_BYTES && !isFree(start(other) + locked, 1)) {
                locked++;
            }
            if (locked > 0 && (ownSlot == NO_SLOT || other <= ownSlot)) {
                rowsAbove += locked - 1;
                nextFreeSlot = other + 1;
            } else if (locked > 0) {
                rowsBelow += locked - 1;
            }
            neighbours += Math.min(1, locked);
        }
        if (ownSlot != NO_SLOT) {
            claim(ownRows);
        }
    }

    /** Tells the others how many rows this display has. A survey must have come before it, under the same write lock. */
    public void claim(int rows) {
        if (own == null || own.size() != rows + 1L) {
            unlock(own);
            slot = nextFreeSlot;
            own = tryLock(start(slot), rows + 1L);
        }
    }

    /** Gives up this display's place. */
    public void release() {
        unlock(own);
        own = null;
        slot = NO_SLOT;
    }

    private long start(int index) {
        return base + (index + 1L) * SLOT_BYTES;
    }

    private boolean areFreeFrom(int index) {
        return isFree(start(index), start(SLOTS) - start(index));
    }

    private boolean isFree(long position, long length) {
        FileLock probe = tryLock(position, length);
        unlock(probe);
        return probe != null || isUnsupported;
    }

    private @Nullable FileLock tryLock(long position, long length) {
        try {
            return isUnsupported ? null : device.tryLock(position, length, false);
        } catch (OverlappingFileLockException heldByAnotherDisplayOfThisProcess) {
            return null;
        } catch (IOException | RuntimeException cannotLock) {
            isUnsupported = true;
            return null;
        }
    }

    private void unlock(@Nullable FileLock lock) {
        try {
            if (lock != null) {
                lock.release();
            }
        } catch (IOException terminalHasGone) {
            isUnsupported = true;
        }
    }
}
