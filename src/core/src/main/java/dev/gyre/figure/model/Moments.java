package dev.gyre.figure.model;

import dev.gyre.figure.Moment;

/** Reads a {@link Moment} in the form that painters need. */
public final class Moments {
    private Moments() {}

    /** Returns the seconds since the figure first showed. In a still this is infinite, so every animation has ended. */
    public static double age(Moment moment) {
        return moment.isStill() ? Double.POSITIVE_INFINITY : moment.time();
    }

    /** Returns the fraction to draw, clamped to 0..1. No data counts as 0. */
    public static double share(Moment moment) {
        return moment.fraction() > 0 ? Math.min(moment.fraction(), 1) : 0;
    }
}
