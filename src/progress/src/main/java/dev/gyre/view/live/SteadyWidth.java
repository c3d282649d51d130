package dev.gyre.view.live;

/**
 * A column's width. It grows at once, and shrinks only when it has been too wide for a while, so that nothing moves when a
 * number loses a digit or one row gives way to the next.
 */
final class SteadyWidth {
    private static final double SECONDS_TO_SHRINK = 2;

    /** A column that is no more than this too wide stays as it is. */
    private static final int SLACK = 2;

    private int width;
    private int wanted;
    private int widestSinceNeeded;
    private double neededAt;

    /** Takes the width of one of this frame's texts. */
    void want(int cells) {
        wanted = Math.max(wanted, cells);
    }

    /** Ends a frame's wishes, and returns the width for it. */
    int settle(double now) {
        widestSinceNeeded = Math.max(widestSinceNeeded, wanted);
        boolean isNeeded = wanted > 0 && wanted >= width - SLACK;
        if (isNeeded || now - neededAt >= SECONDS_TO_SHRINK) {
            width = isNeeded ? Math.max(width, wanted) : widestSinceNeeded;
            widestSinceNeeded = 0;
            neededAt = now;
        }
        wanted = 0;
        return width;
    }

    void reset() {
        width = 0;
        widestSinceNeeded = 0;
    }
}
