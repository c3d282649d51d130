package dev.gyre.geometry;

import dev.gyre.syntax.Numbers;

/** Cuts an outline into dashes. */
final class Dasher {
    private static final int MOST_DASHES = 100_000;

    private Dasher() {}

    static Outline dash(Outline outline, double[] pattern, double offset) {
        double sum = 0;
        for (double length : pattern) {
            if (!(length >= 0) || Double.isInfinite(length)) {
                throw new IllegalArgumentException("a dash or gap must be 0 or longer, not " + length);
            }
            sum += length;
        }
        if (!Double.isFinite(offset)) {
            throw new IllegalArgumentException("the dash offset must be a number, not " + offset);
        }
        if (sum == 0) {
            return outline;
        }
        if (outline.length() / sum * pattern.length / 2 > MOST_DASHES) {
            throw new IllegalArgumentException("the dash pattern makes more than " + MOST_DASHES + " dashes");
        }
        // An odd pattern swaps dashes and gaps on its second run.
        double period = pattern.length % 2 == 0 ? sum : 2 * sum;
        double phase = offset - Math.floor(offset / period) * period;
        OutlineBuilder dashes = new OutlineBuilder();
        for (Outline subpath : outline.subpaths()) {
            dashSubpath(subpath.measured(), pattern, Numbers.clamp(phase, 0, period), dashes);
        }
        return dashes.build();
    }

    private static void dashSubpath(Polyline line, double[] pattern, double phase, OutlineBuilder dashes) {
        double start = -phase;
        for (int i = 0; start < line.length(); i++) {
            double end = start + pattern[i % pattern.length];
            if (i % 2 == 0 && (end > 0 || start == 0)) {
                line.appendTo(dashes, Math.max(start, 0), end);
            }
            start = end;
        }
    }
}
