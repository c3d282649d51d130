package dev.gyre.build.forecast;

import java.util.HashMap;
import java.util.Map;

/**
 * Learns how much slower or faster than expected this build is. Each step so far gives the logarithm of its time over its
 * expected time, and long and recent steps count for more. Their mean is the machine's speed. Each kind of step also has a
 * mean of its own, since a change or a wrong guess tends to affect all steps of one kind.
 * While there is little evidence, the mean of a kind is
 * drawn toward the machine's, and the machine's toward no change.
 */
final class Speeds {
    /** Tests partly wait and partly compute, so their speed and the machine's are linked only by this fraction. */
    private static final double TEST_COUPLING = 0.6;

    /** No step counts as more than this many times off, so that one step that changed does not rescale the others. */
    private final double maxLogRatio;

    private final double priorSeconds;
    private final double memorySeconds;

    private final Mean machine = new Mean();
    private final Map<String, Mean> kinds = new HashMap<>();

    private static final class Mean {
        double sum;
        double weight;

        void add(double value, double seconds) {
            sum += value * seconds;
            weight += seconds;
        }

        double drawnToward(double prior, double priorWeight) {
            return (sum + prior * priorWeight) / (weight + priorWeight);
        }
    }

    /**
     * Starts with no evidence.
     *
     * @param priorSeconds the seconds of evidence that count as much as the belief in no change
     * @param memorySeconds the age at which evidence has lost about two thirds of its weight
     */
    Speeds(double maxRatio, double priorSeconds, double memorySeconds) {
        maxLogRatio = Math.log(maxRatio);
        this.priorSeconds = priorSeconds;
        this.memorySeconds = memorySeconds;
    }

    /** Adds work that was expected to take some seconds, took some other seconds, and ended some seconds ago. */
    void add(String kind, double expected, double spent, double age) {
        if (expected <= 0 || spent <= 0) {
            return;
        }
        double logRatio = Math.max(-maxLogRatio, Math.min(maxLogRatio, Math.log(spent / expected)));
        double weight = Math.sqrt(spent * expected) * Math.exp(-age / memorySeconds);
        machine.add(logRatio, DefaultWeights.runsTests(kind) ? weight * TEST_COUPLING : weight);
        kinds.computeIfAbsent(kind, unseen -> new Mean()).add(logRatio, weight);
    }

    /** Returns the factor by which a step of some kind is likely to exceed its expected time. */
    double slowness(String kind) {
        double prior = machine.drawnToward(0, priorSeconds) * (DefaultWeights.runsTests(kind) ? TEST_COUPLING : 1);
        Mean ofKind = kinds.get(kind);
        return Math.exp(ofKind == null ? prior : ofKind.drawnToward(prior, priorSeconds));
    }
}
