package dev.gyre.build.forecast;

import dev.gyre.build.history.BuildTimes;
import dev.gyre.build.history.Timing;
import dev.gyre.build.history.Work;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says how long steps and test classes are expected to take: by the record if it knows them, and otherwise by a guess. */
final class Expectations {
    private final BuildTimes record;
    private final String options;
    private final Set<String> loadedPlugins = new HashSet<>();

    Expectations(BuildTimes record, String options) {
        this.record = record;
        this.options = options;
    }

    /** Steps are asked for in the order of the plan, because the first one of each plugin has to load it. */
    Step step(String module, PlannedStep plan) {
        boolean loads = loadedPlugins.add(DefaultWeights.plugin(plan.kind()));
        Timing recorded = recorded(module, plan);
        // Earlier releases also recorded no time for the goals that Maven's build cache had left out.
        if (recorded != null && (recorded.seconds() > 0 || plan.assumed() || plan.work() == Work.SKIPPED)) {
            return new Step(plan, Step.Source.RECORD, recorded.seconds());
        }
        double loading = loads ? DefaultWeights.loadingSeconds(plan.kind(), plan.work()) : 0;
        return new Step(
                plan, Step.Source.GUESS, loading + DefaultWeights.seconds(plan.kind(), plan.work(), plan.size()));
    }

    /**
     * Returns the weights of the classes that a step is about to run, and improves a guess for the step with them. A class
     * that is recorded with no time held no test to run the last time, and is left out.
     */
    Map<String, Double> classes(String module, Step step, List<String> names) {
        Map<String, Double> weights = new LinkedHashMap<>();
        double knownSeconds = 0;
        int known = 0;
        for (String name : names) {
            Timing recorded = record.find(module, name, Work.CLASS, Timing.ANY_OPTIONS);
            if (recorded == null || (recorded.seconds() == 0 && step.plan.work() == Work.SELECTED)) {
                weights.put(name, Double.NaN);
            } else if (recorded.seconds() > 0) {
                weights.put(name, recorded.seconds());
                knownSeconds += recorded.seconds();
                known++;
            }
        }
        step.expectsReports = known > 0 || step.source == Step.Source.GUESS;
        if (step.source == Step.Source.GUESS) {
            String kind = step.plan.kind();
            double whole = known > 0
                    ? DefaultWeights.FORK_SECONDS + knownSeconds / known * weights.size()
                    : DefaultWeights.seconds(kind, Work.FULL, weights.size());
            step.expected += whole - DefaultWeights.seconds(kind, step.plan.work(), step.plan.size());
        }
        double usual = known > 0 ? knownSeconds / known : Math.max(0.001, step.expected / weights.size());
        for (Map.Entry<String, Double> weight : weights.entrySet()) {
            if (weight.getValue().isNaN()) {
                weight.setValue(usual);
            }
        }
        return weights;
    }

    /** Returns the time that Gradle takes to find that a task has nothing to do. */
    double secondsIfAvoided(String module, PlannedStep plan) {
        Timing recorded = record.find(module, plan.name(), Work.AVOIDED, options);
        return recorded != null ? recorded.seconds() : DefaultWeights.AVOIDED_SECONDS;
    }

    List<String> recordedClasses(String module) {
        return record.classes(module);
    }

    private @Nullable Timing recorded(String module, PlannedStep plan) {
        Timing same = record.find(module, plan.name(), plan.work(), options);
        if (same != null || DefaultWeights.isIncremental(plan.kind())) {
            return same;
        }
        return switch (plan.work()) {
            case FULL -> record.find(module, plan.name(), Work.INCREMENTAL, options);
            case INCREMENTAL -> record.find(module, plan.name(), Work.FULL, options);
            default -> null;
        };
    }
}
