package dev.gyre.task.rate;

/** The longest recent time between two advances. It fades exponentially, over a few times its own length. */
final class LongestGap {
    private static final double FADES_OVER = 2;

    private double longest;
    private double seconds;

    void add(double gap) {
        seconds *= longest > 0 ? Math.exp(-gap / (FADES_OVER * longest)) : 0;
        if (gap >= seconds) {
            longest = gap;
            seconds = gap;
        }
    }

    /** Returns 0 before the first gap. */
    double seconds() {
        return seconds;
    }
}
