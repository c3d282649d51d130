package dev.gyre.figure;

/** Where a piece of work stands. */
public enum Status {
    /** Under way. */
    RUNNING,
    /** Halted for now; its clock stands still. */
    PAUSED,
    /** Complete. */
    DONE,
    /** Complete, with a warning. */
    WARNED,
    /** Ended by an error. */
    FAILED,
    /** Not needed. */
    SKIPPED,
    /** Ended before it was complete, without an error. */
    STOPPED;

    /** Tells whether the work has ended, one way or another. */
    public boolean hasEnded() {
        return this != RUNNING && this != PAUSED;
    }
}
