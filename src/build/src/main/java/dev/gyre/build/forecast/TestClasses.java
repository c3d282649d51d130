package dev.gyre.build.forecast;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;

/** The classes of a step that runs tests. Each has a weight, which is the seconds that it is expected to take by itself. */
final class TestClasses {
    private static final double DOUBT = 0.25;

    private final Map<String, Double> weights;
    private final Predicate<String> isClass;
    private final double totalWeight;
    private final Map<String, Double> startTimes = new HashMap<>();
    private final Map<String, Double> durations = new LinkedHashMap<>();
    private double began = Double.NaN;
    private double lastEnd;
    private double doneWeight;
    private double doneSeconds;
    private boolean hasReported;
    private boolean sawOtherNames;

    /** {@code isClass} tells the names of classes, expected or not, from those of suites and the like. */
    TestClasses(Map<String, Double> weights, Predicate<String> isClass, double now) {
        this.isClass = isClass;
        this.weights = weights;
        lastEnd = now;
        double sum = 0;
        for (double weight : weights.values()) {
            sum += weight;
        }
        totalWeight = sum;
    }

    /** Ignores a name that is no class, because it may be a suite that holds all the other classes. */
    void start(String name, double now) {
        hasReported = true;
        if (isClass.test(name)) {
            startTimes.put(name, now);
            if (!hasBegun()) {
                began = now;
            }
        }
    }

    /** A class whose start was not reported is taken to have started when the one before it ended. */
    void finish(String name, double now) {
        double start = startTimes.getOrDefault(name, lastEnd);
        startTimes.remove(name);
        hasReported = true;
        if (!hasBegun()) {
            began = start;
        }
        if (!durations.containsKey(name)) {
            doneWeight += weights.getOrDefault(name, meanWeight());
        }
        durations.put(name, durations.getOrDefault(name, 0.0) + now - start);
        doneSeconds += now - start;
        sawOtherNames |= !isClass.test(name);
        lastEnd = now;
    }

    /** Tells whether any class or suite has been reported, under whatever name. */
    boolean hasReported() {
        return hasReported;
    }

    /** Tells whether the forecast can go by the classes. With none expected, they are only timed for the next build. */
    boolean hasBegun() {
        return !Double.isNaN(began) && !weights.isEmpty();
    }

    /** Returns the time at which the first class started. */
    double began() {
        return began;
    }

    int count() {
        return weights.size();
    }

    /** Returns the fraction of the weight that is done, with a part for each class that is running. */
    double fraction(double now) {
        double done = doneWeight;
        for (Map.Entry<String, Double> running : startTimes.entrySet()) {
            double spent = now - running.getValue();
            if (spent > 0 && !durations.containsKey(running.getKey())) {
                done += weight(running.getKey()) * spent / (spent + secondsLeft(running.getKey(), spent));
            }
        }
        return Math.min(1, done / totalWeight);
    }

    /** Returns the time that the slowest running class still needs. Parallel forks cannot end sooner than that. */
    double longestSecondsLeft(double now) {
        double longest = 0;
        for (Map.Entry<String, Double> running : startTimes.entrySet()) {
            longest = Math.max(longest, secondsLeft(running.getKey(), now - running.getValue()));
        }
        return longest;
    }

    /** Returns the time since the last class ended, or 0 while one is running. */
    double secondsIdle(double now) {
        return startTimes.isEmpty() ? now - lastEnd : 0;
    }

    /** Notes a report that may have been of any class. */
    void noteUnknownName() {
        sawOtherNames = true;
    }

    /**
     * Returns the seconds of each class that ran.
     *
     * @param complete whether the step has succeeded, so that expected classes that did not run are listed with no time
     */
    Map<String, Double> durations(boolean complete) {
        Map<String, Double> all = new LinkedHashMap<>();
        durations.forEach((name, seconds) -> {
            if (isClass.test(name)) {
                all.put(name, Math.max(0.001, seconds));
            }
        });
        if (complete && hasBegun() && !sawOtherNames) {
            weights.keySet().forEach(name -> all.putIfAbsent(name, 0.0));
        }
        return all;
    }

    private double secondsLeft(String name, double spent) {
        double slowness = (doneSeconds + meanWeight()) / (doneWeight + meanWeight());
        return Overrun.secondsLeft(weight(name) * slowness, spent, DOUBT);
    }

    private double weight(String name) {
        return weights.getOrDefault(name, 0.0);
    }

    private double meanWeight() {
        return totalWeight / Math.max(1, weights.size());
    }
}
