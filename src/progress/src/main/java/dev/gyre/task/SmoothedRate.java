package dev.gyre.task;

import dev.gyre.syntax.Numbers;

/**
 * Two chained exponential averages, weighted by time and not by the number of updates. The first follows the pace, and
 * the second takes the jitter out of the first. Both are divided by the weight gathered so far, or they would start
 * from zero and climb.
 */
final class SmoothedRate implements Estimator {
    /** The shortest memory, in seconds: a change of pace shows within about ten. */
    private static final double SHORTEST_MEMORY = 2.5;

    /** A long job gets a steadier estimate: its memory is this share of its age, up to a minute. */
    private static final double SHARE_OF_AGE = 0.03;

    private static final double LONGEST_MEMORY = 60;

    /** The memory spans this many of the longest recent gaps, so that bursts average out. */
    private static final double GAPS_REMEMBERED = 1.5;

    private final LongestGap gap = new LongestGap();
    private double age;
    private double weight;
    private double first;
    private double second;

    @Override
    public double advance(double seconds, double amount) {
        age += seconds;
        gap.add(seconds);
        double byAge = Numbers.clamp(age * SHARE_OF_AGE, SHORTEST_MEMORY, LONGEST_MEMORY);
        double memory = Math.max(byAge, GAPS_REMEMBERED * gap.seconds());
        double kept = Math.exp(-seconds / memory);
        // Weights are in seconds, so that they stay comparable while the memory changes.
        double added = -memory * Math.expm1(-seconds / memory);
        weight = weight * kept + added;
        first = first * kept + added * amount / seconds;
        second = second * kept + added * first / weight;
        return second / weight;
    }
}
