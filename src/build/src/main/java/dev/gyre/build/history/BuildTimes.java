package dev.gyre.build.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The timings of one project's earlier builds, newest first. It does not change once it is made. */
public final class BuildTimes {
    /** The record of a project that has not been built. */
    public static final BuildTimes NONE = new BuildTimes(List.of());

    /** The number of sets of options for which one step keeps a time, for each kind of {@link Work}. */
    private static final int MAX_OPTIONS = 4;

    /** Two times that differ by less than this factor are averaged. A larger difference means that the step changed. */
    private static final double NOISE = 1.5;

    private final List<Timing> timings = new ArrayList<>();
    private final Map<String, List<Timing>> byStep = new HashMap<>();

    /** Keeps the first of any timings for the same step, work and options. */
    BuildTimes(List<Timing> newestFirst) {
        for (Timing timing : newestFirst) {
            if (exactly(timing.module(), timing.name(), timing.work(), timing.options()) == null) {
                add(timing);
            }
        }
    }

    /** Returns a step's time under these options, or else under the options that were used last, or null. */
    public @Nullable Timing find(String module, String name, Work work, String options) {
        Timing exact = exactly(module, name, work, options);
        // Another selection of tests says nothing about this one.
        if (exact != null || work == Work.SELECTED) {
            return exact;
        }
        for (Timing timing : ofStep(module, name)) {
            if (timing.work() == work) {
                return timing;
            }
        }
        return null;
    }

    /** Returns all the times of a step, newest first. */
    public List<Timing> ofStep(String module, String name) {
        return byStep.getOrDefault(Timing.key(module, name), List.of());
    }

    /** Returns the test classes of a module that ran when they were last recorded. */
    public List<String> classes(String module) {
        List<String> names = new ArrayList<>();
        for (Timing timing : timings) {
            if (timing.work() == Work.CLASS
                    && timing.seconds() > 0
                    && timing.module().equals(module)) {
                names.add(timing.name());
            }
        }
        return names;
    }

    /** Returns this record with the timings of one more build. Steps that the build did not run keep their times. */
    public BuildTimes with(List<Timing> build) {
        List<Timing> merged = new ArrayList<>();
        for (Timing fresh : build) {
            Timing old = exactly(fresh.module(), fresh.name(), fresh.work(), fresh.options());
            double seconds = fresh.seconds();
            if (old != null && seconds < old.seconds() * NOISE && old.seconds() < seconds * NOISE) {
                seconds = (seconds + old.seconds()) / 2;
            }
            merged.add(new Timing(seconds, fresh.work(), fresh.options(), fresh.module(), fresh.name()));
        }
        merged.addAll(timings);
        return new BuildTimes(merged);
    }

    List<Timing> timings() {
        return timings;
    }

    private void add(Timing timing) {
        List<Timing> ofStep = byStep.get(Timing.key(timing.module(), timing.name()));
        if (ofStep == null) {
            ofStep = new ArrayList<>();
            byStep.put(Timing.key(timing.module(), timing.name()), ofStep);
        }
        int alike = 0;
        for (Timing newer : ofStep) {
            if (newer.work() == timing.work()) {
                alike++;
            }
        }
        if (alike < MAX_OPTIONS) {
            ofStep.add(timing);
            timings.add(timing);
        }
    }

    private @Nullable Timing exactly(String module, String name, Work work, String options) {
        for (Timing timing : ofStep(module, name)) {
            if (timing.work() == work && timing.options().equals(options)) {
                return timing;
            }
        }
        return null;
    }
}
