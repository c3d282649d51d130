package dev.gyre.build.forecast;

/** The time that is left of something that is running and may take longer than expected. */
final class Overrun {
    private Overrun() {}

    /**
     * Counts down from the expected time, but keeps a margin in proportion to the time spent. So the answer never reaches
     * zero, and it grows again while an overrun goes on. The margin's fraction grows too, up to a half, because a long
     * overrun shows that the expected time was wrong.
     *
     * @param doubt the margin at the expected end, as a fraction of the expected time
     */
    static double secondsLeft(double expected, double spent, double doubt) {
        double margin = Math.min(0.5, doubt * spent / Math.max(expected, 0.001));
        return Math.max(expected - spent, margin * spent);
    }
}
