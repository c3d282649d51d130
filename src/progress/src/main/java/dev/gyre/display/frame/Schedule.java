package dev.gyre.display.frame;

/**
 * What a frame asks of the next one. Times are in seconds from its own start.
 *
 * @param ifChanged the time until the next frame, if a task changes
 * @param ifUnchanged the time until the next frame, if none does
 * @param runsCallbacks whether players are playing, whose callbacks keep to the frame rate even in a flood of text
 * @param wroteEnds false if end lines had to wait for text that is on its way, so that this frame serves nobody who waits
 * @param isIdle whether nothing is left to show
 */
record Schedule(double ifChanged, double ifUnchanged, boolean runsCallbacks, boolean wroteEnds, boolean isIdle) {
    /** For a frame that has nothing to draw, although tasks may be open. */
    static final Schedule NOTHING_TO_DRAW = every(1);

    /** The thread stays for this long after the last task, so that a run of short ones shares it. */
    static final Schedule IDLE = new Schedule(0.2, 0.2, false, true, true);

    static Schedule every(double seconds) {
        return new Schedule(seconds, seconds, false, true, false);
    }

    /** Sets how long the display may sleep while no task changes. */
    Schedule withTimeIfUnchanged(double seconds) {
        return new Schedule(ifChanged, Math.max(ifChanged, seconds), runsCallbacks, wroteEnds, isIdle);
    }

    /** Keeps frames coming at least this often, for players. */
    Schedule withCallbacksEvery(double seconds) {
        return new Schedule(Math.min(ifChanged, seconds), Math.min(ifChanged, seconds), true, wroteEnds, false);
    }

    /** Asks for another frame soon, to write what this one could not. */
    static Schedule retryIn(double seconds) {
        return new Schedule(seconds, seconds, false, false, false);
    }
}
