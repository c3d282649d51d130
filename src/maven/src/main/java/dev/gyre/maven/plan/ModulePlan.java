package dev.gyre.maven.plan;

import dev.gyre.build.forecast.DefaultWeights;
import dev.gyre.build.forecast.PlannedStep;
import dev.gyre.build.history.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** The goals that one module is expected to run, each with the amount of work that it has in this build. */
public final class ModulePlan {
    private final SkipOptions skips;
    private final boolean rebuilt;
    private final SourceTree main;
    private final SourceTree tests;
    private final List<PlannedStep> steps = new ArrayList<>();

    /**
     * Measures the module's sources.
     *
     * @param rebuilt whether everything is compiled anyway, after {@code clean} or a change in a module that this one needs
     * @param readsSources false if no goal depends on the sources, so that measuring them would be wasted
     */
    ModulePlan(MavenSession session, MavenProject project, boolean rebuilt, boolean readsSources) {
        this.rebuilt = rebuilt;
        skips = new SkipOptions(session, project);
        main = new SourceTree(
                readsSources ? project.getCompileSourceRoots() : List.of(),
                project.getBuild().getOutputDirectory());
        tests = new SourceTree(
                readsSources ? project.getTestCompileSourceRoots() : List.of(),
                project.getBuild().getTestOutputDirectory());
    }

    /** Returns the goals in the order in which they are expected. */
    public List<PlannedStep> steps() {
        return steps;
    }

    /** Describes a goal that is starting, which may be one that was not planned. */
    public PlannedStep describe(MojoExecution goal) {
        String kind = GoalNames.kind(goal.getArtifactId(), goal.getGoal());
        return step(GoalNames.name(goal), kind, goal.getPlugin(), goal.getExecutionId());
    }

    /** Such a goal may be an aggregator, which runs in one module only. */
    void addFromCommandLine(String kind) {
        steps.add(step(GoalNames.commandLineName(kind), kind, null, "").asAssumed());
    }

    /** Tells whether the module's classes are going to change, so that the modules that need it are compiled again. */
    boolean changesClasses() {
        return rebuilt || main.isStale();
    }

    private PlannedStep step(String name, String kind, @Nullable Plugin plugin, String executionId) {
        if (skips.skips(kind, plugin, executionId)) {
            return new PlannedStep(name, kind, Work.SKIPPED, 0);
        }
        if (DefaultWeights.runsTests(kind)) {
            int classes = kind.startsWith("failsafe:") ? tests.integrationTests() : tests.unitTests();
            String selected = skips.selectedClasses(kind);
            if (selected != null && !selected.contains("*") && !selected.contains("!")) {
                classes = Math.min(classes, selected.split(",", -1).length);
            }
            return new PlannedStep(
                    name, kind, selected != null || skips.selectsTests(kind) ? Work.SELECTED : Work.FULL, classes);
        }
        boolean ofTests =
                kind.substring(kind.indexOf(':')).toLowerCase(Locale.ROOT).contains("test");
        boolean stale = changesClasses() || (ofTests && tests.isStale());
        int size = DefaultWeights.dependsOnSize(kind) ? (ofTests ? tests : main).kilobytes() : 0;
        return new PlannedStep(name, kind, stale ? Work.FULL : Work.INCREMENTAL, size);
    }
}
