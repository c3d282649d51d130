package dev.gyre.terminal;

import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A terminal as one display shares it with the shell's other jobs and with other displays. Every write to it happens
 * between {@link #begin} and {@link #end}. This class is not thread-safe.
 */
public final class SharedTerminal {
    /** A run of prints goes by what was found at most this long ago. It is less than the time between two frames. */
    private static final long RECENT_NANOS = 10_000_000;

    /** With less room than this for each display, each gets one row. */
    private static final int USUAL_ROWS = 3;

    private final @Nullable RowClaims claims;
    private final @Nullable LongSupplier foregroundJob;
    private long lookedAt = System.nanoTime() - RECENT_NANOS;
    private long job;

    /** Returns a terminal that nobody else uses. */
    public SharedTerminal() {
        claims = null;
        foregroundJob = null;
    }

    /** {@code foregroundJob} answers as {@link JobControl} does. */
    public SharedTerminal(RowClaims claims, LongSupplier foregroundJob) {
        this.claims = claims;
        this.foregroundJob = foregroundJob;
    }

    /** Takes the claims on a real terminal, and its job control. */
    public SharedTerminal(RowClaims claims, JobControl jobs) {
        this(claims, new LongSupplier() {
            @Override
            public long getAsLong() {
                return jobs.foregroundJob();
            }
        });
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
     * Waits for this display's turn, and finds out who else is there.
     *
     * @param isPrint whether the write is a program's text. A flood of that must not be slowed, so it relies on a recent look.
     * @return false if the job is in the background
     */
    public boolean begin(boolean isPrint) {
        if (claims == null || foregroundJob == null) {
            return true;
        }
        boolean looks = !isPrint || System.nanoTime() - lookedAt >= RECENT_NANOS;
        if (looks) {
            lookedAt = System.nanoTime();
            job = foregroundJob.getAsLong();
        }
        if (job == JobControl.BACKGROUND) {
            claims.release();
            return false;
        }
        if (looks || claims.neighbours() > 0) {
            claims.takeTurn(job);
        }
        if (looks) {
            claims.survey();
        }
        return true;
    }

    /** Tells whether the job that had the terminal at the last look still has it. */
    public boolean hasSameJob() {
        return foregroundJob == null || foregroundJob.getAsLong() == job;
    }

    /** Waits for this display's turn, and goes by the last look. The write must keep to the rows that it has claimed. */
    public void beginWithoutLook() {
        if (claims != null) {
            claims.takeTurn(job);
        }
    }

    /** Tells whether a recent look found no other display, so that a print needs no turn. */
    public boolean wasJustAlone() {
        return claims == null || (claims.neighbours() == 0 && System.nanoTime() - lookedAt < RECENT_NANOS);
    }

    /** Lets the others write. */
    public void end() {
        if (claims != null) {
            claims.endTurn();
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

    /** Tells whether the last look found other displays. */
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
    public int share(int rows) {
        if (claims == null || claims.neighbours() == 0) {
            return rows;
        }
        int equal = rows / (claims.neighbours() + 1);
        int wanted = equal < USUAL_ROWS ? 1 : Math.max(equal, rows - rowsAbove() - rowsBelow());
        return Math.max(0, Math.min(wanted, rows - rowsAbove()));
    }
}
