package dev.gyre.motion;

/** The pace of a movement: how much of the way is covered when a share of the time has passed. */
@FunctionalInterface
public interface Easing {
    /** Maps a share of the time, 0..1, to a share of the way, which may overshoot. */
    double apply(double time);

    /**
     * Parses an easing, ignoring case: one of the 30 Penner curves ({@code easeOutCubic}; {@code easeIn},
     * {@code easeOut} and {@code easeInOut} are the cubic ones), or CSS's {@code linear}, {@code ease},
     * {@code ease-in}, {@code ease-out}, {@code ease-in-out}, {@code step-start}, {@code step-end},
     * {@code cubic-bezier()}, {@code steps()} and {@code linear()}.
     *
     * @throws IllegalArgumentException naming the mistake
     */
    static Easing parse(String text) {
        return EasingParser.parse(text);
    }
}
