package dev.gyre.gradle;

/**
 * What the command line says about the work of a build.
 *
 * @param checksum stands for all options that may change the times of the tasks
 * @param rerunsAll whether {@code --rerun-tasks} was given
 * @param rerunsSome whether a task was given {@code --rerun}
 * @param selectsTests whether a task was given {@code --tests}
 */
record BuildOptions(
        String checksum,
        int workers,
        Locking locking,
        boolean rerunsAll,
        boolean rerunsSome,
        boolean selectsTests,
        boolean usesBuildCache) {
    /** Which tasks Gradle runs only one at a time. */
    enum Locking {
        /** Those of one build, by default. */
        BUILD,

        /** Those of one project, with {@code --parallel}. */
        PROJECT,

        /** None, with the configuration cache. */
        NONE
    }
}
