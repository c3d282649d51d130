package dev.gyre.build.forecast;

import dev.gyre.build.history.Work;

/**
 * A Maven goal or an Ant target that is expected to run.
 *
 * @param name what the step is recorded as, within its module
 * @param kind a Maven goal such as {@code compiler:compile}, or an Ant task such as {@code javac}
 * @param size the number of test classes for a step that runs tests, and otherwise the kilobytes of source that it reads
 */
public record PlannedStep(String name, String kind, Work work, int size) {}
