package dev.gyre.task.rate;

import dev.gyre.syntax.Numbers;
import dev.gyre.task.Estimator;

/**
 * The default estimator, which chains two exponential averages. The first follows the pace, and the second takes the jitter
 * out of the first. An advance is weighted by the time that it took, so the result does not depend on how often a task
 * reports. Both averages are divided by the weight gathered so far, or they would start from zero and climb.
 *
 * <p>The memory of the averages is the longest of three times: a minimum, a share of the task's age, and twice the longest
 * recent gap between advances. So bursts average out. A wait that is no part of a rhythm must not count, though. It is left out
 * at once if it is far longer than the gaps before it, and later if a steady run follows that outlasts the earlier bursts.
 */
public final class SmoothedRate implements Estimator {
    /** The shortest memory, in seconds: a change of pace shows within about ten. */
    private static final double SHORTEST_MEMORY = 2.5;

    /** A long job gets a steadier estimate: its memory is this share of its age, up to a minute. */
    private static final double SHARE_OF_AGE = 0.03;

    private static final double LONGEST_MEMORY = 60;

    /** The memory spans this many of the longest recent gaps. */
    private static final double GAPS_REMEMBERED = 2;

    /** A gap this many times the usual, and longer than the shortest memory, is a halt and not a pace, unless it recurs. */
    private static final double GAPS_IN_A_HALT = 4;

    /** A run is a series of advances whose gaps are this many times shorter than the wait before it. */
    private static final double GAPS_IN_A_WAIT = 8;

    /** A run that lasts this long, and twice as long as any burst before it, is the job's real pace. */
    private static final double SHORTEST_STEADY_RUN = 3.5;

    private final LongestGap anyGap = new LongestGap();
    private Average all = new Average();

    /** The advances since the last wait. */
    private Average run = new Average();

    private double wait;
    private double longestBurst;
    private double age;

    @Override
    public double advance(double seconds, double amount) {
        age += seconds;
        boolean halt = all.weight > 0 && seconds > Math.max(SHORTEST_MEMORY, GAPS_IN_A_HALT * anyGap.seconds());
        anyGap.add(seconds);
        if (!halt) {
            all.add(seconds, amount, age);
        }
        if (seconds * GAPS_IN_A_WAIT > wait) {
            // Only a run between two waits was a burst. One that a far longer gap ends was the pace before a halt.
            longestBurst = seconds > GAPS_IN_A_WAIT * wait ? 0 : Math.max(longestBurst, run.seconds);
            wait = Math.max(wait, seconds);
            run = new Average();
        } else if (!run.equals(all)) {
            run.add(seconds, amount, age);
            if (run.seconds >= Math.max(SHORTEST_STEADY_RUN, 2 * longestBurst) && all.isSlowedByGaps()) {
                all = run;
            }
        }
        return all.second / all.weight;
    }

    private static final class Average {
        private final LongestGap gap = new LongestGap();
        private double seconds;
        private double weight;
        private double first;
        private double second;

        void add(double time, double amount, double age) {
            seconds += time;
            gap.add(time);
            double byAge = Numbers.clamp(age * SHARE_OF_AGE, SHORTEST_MEMORY, LONGEST_MEMORY);
            double memory = Math.max(byAge, GAPS_REMEMBERED * gap.seconds());
            double before = weight > 0 ? first / weight : amount / time;
            double kept = Math.exp(-time / memory);
            // Weights are in seconds, so that they stay comparable while the memory changes.
            double added = -memory * Math.expm1(-time / memory);
            weight = weight * kept + added;
            first = first * kept + added * amount / time;
            second = second * kept + added * (before + first / weight) / 2;
        }

        boolean isSlowedByGaps() {
            return GAPS_REMEMBERED * gap.seconds() > SHORTEST_MEMORY;
        }
    }
}
