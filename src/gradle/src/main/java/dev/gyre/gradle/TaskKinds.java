package dev.gyre.gradle;

import dev.gyre.build.forecast.DefaultWeights;
import dev.gyre.build.forecast.PlannedStep;
import dev.gyre.build.history.Work;
import java.util.Locale;
import java.util.Set;

/** Describes a task to the forecast. Gradle's plan gives no task's type, so the kind comes from the usual names. */
final class TaskKinds {
    /** The sizes that a first build assumes. */
    private static final int CLASSES = 10;

    private static final int KILOBYTES = 100;

    private static final Set<String> GROUPING =
            Set.of("classes", "testClasses", "assemble", "check", "build", "buildNeeded", "buildDependents");

    private TaskKinds() {}

    static PlannedStep step(GradleTask task, BuildOptions options) {
        String kind = kind(task.name());
        boolean runsTests = DefaultWeights.runsTests(kind);
        Work work = task.history.lastWork();
        if (task.history.last() == Work.SKIPPED) {
            work = Work.SKIPPED;
        } else if (runsTests && options.selectsTests()) {
            work = Work.SELECTED;
        } else if (work == null || (task.forced && work == Work.INCREMENTAL)) {
            work = Work.FULL;
        }
        return new PlannedStep(task.name(), kind, work, work == Work.SELECTED ? 1 : runsTests ? CLASSES : KILOBYTES);
    }

    /** Returns the name of the Ant task that does the same. Any other task is a kind of its own, in all projects. */
    private static String kind(String name) {
        String word = name.toLowerCase(Locale.ROOT);
        if (GROUPING.contains(name) || word.startsWith("clean") || word.endsWith("resources")) {
            return "copy";
        }
        if (word.startsWith("compile")) {
            return word.endsWith("kotlin") ? "kotlinc" : "javac";
        }
        for (String tool : new String[] {"javadoc", "dokka", "checkstyle", "pmd", "spotbugs"}) {
            if (word.startsWith(tool) && !word.endsWith("jar")) {
                return tool;
            }
        }
        if (word.endsWith("jar")) {
            return "jar";
        }
        return name.equals("test") || name.endsWith("Test") ? "junit" : name;
    }
}
