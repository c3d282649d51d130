package dev.gyre.build.history;

/** How much of its work a step has to do. Times are recorded apart for each, and the file holds these names. */
public enum Work {
    /** All of it, as in a clean build. */
    FULL,

    /** What is left when the compiled classes are up to date. */
    INCREMENTAL,

    /** Only the tests that the command line selects. */
    SELECTED,

    /** Nothing, because an option skips the step, or it has nothing to work on. */
    SKIPPED,

    /** Nothing, because Gradle found the task up to date or in its build cache. */
    AVOIDED,

    /** All of it, by a task that Gradle can never find up to date. */
    ALWAYS,

    /** One test class, which is a part of a step. */
    CLASS
}
