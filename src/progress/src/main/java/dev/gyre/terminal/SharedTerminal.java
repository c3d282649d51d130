package dev.gyre.terminal;

import org.jspecify.annotations.Nullable;

/**
 * A terminal as one display shares it with the shell's other jobs and with other displays. Every write to it happens
 * between {@link #lock} and {@link #unlock}. This class is not thread-safe.
 */
public final class SharedTerminal {
    /** A run of prints goes by what was found at most this long ago. It is less than the time between two frames. */
    private static final long RECENT_NANOS = 10_000_000;

    /** With less room than this for each display, each gets one row. */
    private static final int USUAL_ROWS = 3;

    private final @Nullable RowClaims claims;
    private final @Nullable Jobs jobs;
    private long surveyedAt = System.nanoTime() - RECENT_NANOS;
    private long job;

    /** The jobs of the shell that has the terminal. */
    public interface Jobs {
        /** Returns the process group of the foreground job, 0 if job control does not apply, or {@link JobControl#BACKGROUND}. */
        long foregroundJob();
    }

    /** Returns a terminal that nobody else uses. */
    public SharedTerminal() {
        claims = null;
        jobs = null;
    }

    /** Takes the claims on a terminal, and its job control. */
    public SharedTerminal(RowClaims claims, Jobs jobs) {
        this.claims = claims;
        this.jobs = jobs;
    }

    /** Returns stderr's terminal. Only Linux tells who else uses it. */
    public static SharedTerminal ofStandardError() {
        String device = Tty.deviceOf("self", 2);
        if (!device.startsWith("/dev/pts/") && !device.startsWith("/dev/tty")) {
            return new SharedTerminal();
        }
        return new SharedTerminal(new RowClaims(TerminalDevice.ofStandardError().getChannel()), new JobControl(device));
    }

    /**
     * Waits for the write lock, and finds out who else is there.
     *
     * @param isPrint whether the write is a program's text. A flood of that must not be slowed, so it relies on a recent survey.
     * @return false if the job is in the background
     */
    public boolean lock(boolean isPrint) {
        if (claims == null || jobs == null) {
            return true;
        }
        boolean surveys = !isPrint || System.nanoTime() - surveyedAt >= RECENT_NANOS;
        if (surveys) {
            surveyedAt = System.nanoTime();
            job = jobs.foregroundJob();
        }
        if (job == JobControl.BACKGROUND) {
            claims.release();
            return false;
        }
        if (surveys || claims.neighbours() > 0) {
            claims.lockForWriting(job);
        }
        if (surveys) {
            claims.survey();
        }
        return true;
    }

    /** Tells whether a recent survey found no other display, so that a print needs no lock. */
    public boolean wasJustAlone() {
        return claims == null || (claims.neighbours() == 0 && System.nanoTime() - surveyedAt < RECENT_NANOS);
    }

    /** Lets the others write. */
    public void unlock() {
        if (claims != null) {
            claims.unlockWriting();
        }
    }

    /** Tells the others how many rows this display has, and returns false if they have yet to notice that it is there. */
    public boolean claim(int rows) {
        if (claims == null) {
            return true;
        }
        boolean isKnown = claims.hasClaim() || claims.neighbours() == 0;
        claims.claim(isKnown ? rows : 0);
        return isKnown;
    }

    /** Gives up this display's place. */
    public void release() {
        if (claims != null) {
            claims.release();
        }
    }

    /** Tells whether the last survey found other displays. */
    public boolean hasNeighbours() {
        return claims != null && claims.neighbours() > 0;
    }

    /** Returns the rows that others have above this display. */
    public int rowsAbove() {
        return claims == null ? 0 : claims.rowsAbove();
    }

    /** Returns the rows that others have below it. */
    public int rowsBelow() {
        return claims == null ? 0 : claims.rowsBelow();
    }

    /** Returns how many of the rows of the live area this display may use: its equal share, or all that the others leave. */
    public int rowsAllowed(int rows) {
        if (claims == null || claims.neighbours() == 0) {
            return rows;
        }
        int equal = rows / (claims.neighbours() + 1);
        int wanted = equal < USUAL_ROWS ? 1 : Math.max(equal, rows - rowsAbove() - rowsBelow());
        return Math.max(0, Math.min(wanted, rows - rowsAbove()));
    }
}
