package dev.gyre.build.forecast;

import dev.gyre.build.history.Work;

/**
 * A Maven goal, an Ant target or a Gradle task that is expected to run.
 *
 * @param name what the step is recorded as, within its module
 * @param kind a Maven goal such as {@code compiler:compile}, or an Ant task such as {@code javac}
 * @param size the number of test classes for a step that runs tests, and otherwise the kilobytes of source that it reads
 * @param assumed whether the planner could not tell if the step belongs to this build, so that only the record can
 */
public record PlannedStep(String name, String kind, Work work, int size, boolean assumed) {
    /** Makes a step that is known to belong to the build. */
    public PlannedStep(String name, String kind, Work work, int size) {
        this(name, kind, work, size, false);
    }

    /** Returns this step as one that may not belong to the build. */
    public PlannedStep asAssumed() {
        return new PlannedStep(name, kind, work, size, true);
    }
}
