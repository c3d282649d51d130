package dev.gyre.task.state;

import dev.gyre.syntax.Numbers;
import dev.gyre.task.Estimator;

/**
 * The default estimator, which chains two exponential averages. The first follows the pace, and the second takes the jitter
 * out of the first. An advance is weighted by the time that it took, so the result does not depend on how often a task
 * reports. Both averages are divided by the weight gathered so far, or they would start from zero and climb.
 *
 * <p>The memory of the averages is the longest of three times: a minimum, a share of the task's age, and twice the longest
 * recent gap between advances. A single gap that is far longer than the others is a halt, and is left out.
 */
public final class SmoothedRate implements Estimator {
    /** The shortest memory, in seconds: a change of pace shows within about ten. */
    private static final double SHORTEST_MEMORY = 2.5;

    /** A long job gets a steadier estimate: its memory is this share of its age, up to a minute. */
    private static final double SHARE_OF_AGE = 0.03;

    private static final double LONGEST_MEMORY = 60;

    /** The memory spans this many of the longest recent gaps, so that bursts average out. */
    private static final double GAPS_REMEMBERED = 2;

    /** A gap this many times the usual, and longer than the shortest memory, is a halt and not a pace, unless it recurs. */
    private static final double GAPS_IN_A_HALT = 4;

    private final LongestGap usualGap = new LongestGap();
    private final LongestGap anyGap = new LongestGap();
    private double age;
    private double weight;
    private double first;
    private double second;

    @Override
    public double advance(double seconds, double amount) {
        age += seconds;
        boolean halt = weight > 0 && seconds > Math.max(SHORTEST_MEMORY, GAPS_IN_A_HALT * anyGap.seconds());
        anyGap.add(seconds);
        if (halt) {
            return second / weight;
        }
        usualGap.add(seconds);
        double byAge = Numbers.clamp(age * SHARE_OF_AGE, SHORTEST_MEMORY, LONGEST_MEMORY);
        double memory = Math.max(byAge, GAPS_REMEMBERED * usualGap.seconds());
        double before = weight > 0 ? first / weight : amount / seconds;
        double kept = Math.exp(-seconds / memory);
        // Weights are in seconds, so that they stay comparable while the memory changes.
        double added = -memory * Math.expm1(-seconds / memory);
        weight = weight * kept + added;
        first = first * kept + added * amount / seconds;
        second = second * kept + added * (before + first / weight) / 2;
        return second / weight;
    }
}
