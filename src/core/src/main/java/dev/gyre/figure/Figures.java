package dev.gyre.figure;

import dev.gyre.geometry.Outline;

/** The built-in figures, each with its defaults. */
public final class Figures {
    private Figures() {}

    /**
     * Parses the notation {@code NAME key=value ...}, such as {@code ring thickness=20% color=tomato}.
     *
     * @throws IllegalArgumentException naming the key, what it takes and the nearest valid spelling
     */
    public static Figure parse(String notation) {
        return Notation.parse(notation);
    }

    /** Returns a ring that fills clockwise from 12 o'clock. */
    public static Gauge ring() {
        return new Gauge(Course.RING, Settings.NONE);
    }

    /** Returns a disc that fills clockwise from 12 o'clock. */
    public static Gauge pie() {
        return new Gauge(Course.PIE, Settings.NONE);
    }

    /** Returns a bar that fills rightwards. */
    public static Gauge bar() {
        return new Gauge(Course.BAR, Settings.NONE);
    }

    /** Returns a gauge that runs along an outline, fitted to its box. */
    public static Gauge path(Outline outline) {
        return new Gauge(Course.PATH, Settings.NONE.with(Course.OUTLINE, outline));
    }
}
