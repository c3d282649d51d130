package dev.gyre.display.frame;

/** Says when the next frame is due. Time is an argument, in seconds on the display's clock, and nothing here has any state. */
final class FramePolicy {
    /** The picture comes back once no text has come for this long, so that a burst of lines erases it only once. */
    static final double QUIET = 0.001;

    /** The least time between two frames that bring the picture back after text. */
    static final double BETWEEN_REDRAWS = 0.008;

    /** More prints than this since the last frame are a flood, which ends when no text has come for some time. */
    static final int FLOOD_PRINTS = 200;

    static final double FLOOD_QUIET = 0.02;

    /** A flood erases each picture at once, so it gets a frame only this often. */
    static final double BETWEEN_FLOOD_FRAMES = 0.2;

    private FramePolicy() {}

    /** The last frame: when it began, what it asked for, and whether text had been printed before it. */
    record LastFrame(double time, Schedule schedule, boolean followedText) {}

    /** What has happened since: whether a task has changed, how many prints there were, and when the latest was noticed. */
    record Since(boolean changed, int prints, double printedAt) {}

    static double nextFrameAt(LastFrame last, Since since) {
        Schedule schedule = last.schedule();
        if (since.prints() == 0) {
            return last.time() + (since.changed() ? schedule.ifChanged() : schedule.ifUnchanged());
        }
        if (since.prints() > FLOOD_PRINTS && !schedule.runsCallbacks()) {
            return Math.min(since.printedAt() + FLOOD_QUIET, last.time() + BETWEEN_FLOOD_FRAMES);
        }
        double redraw = Math.max(since.printedAt() + QUIET, last.time() + (last.followedText() ? BETWEEN_REDRAWS : 0));
        return Math.min(redraw, last.time() + schedule.ifChanged());
    }
}
