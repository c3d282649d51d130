package dev.gyre.maven.plan;

import dev.gyre.build.forecast.DefaultWeights;
import dev.gyre.build.forecast.PlannedStep;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Profile;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/** Lists the goals that each module is going to run, without changing what the build does or when it downloads. */
public final class Planner {
    private final LifecycleExecutor executor;
    private final MavenSession session;
    private final List<String> phases = new ArrayList<>();
    private final List<String> commandLineGoals = new ArrayList<>();

    /** Sorts the words of the command line, or the project's default goal, into phases and goals. */
    public Planner(LifecycleExecutor executor, MavenSession session) {
        this.executor = executor;
        this.session = session;
        String usual = session.getTopLevelProject().getDefaultGoal();
        boolean isDefault = session.getGoals().isEmpty() && usual != null;
        for (String word : isDefault ? List.of(usual.strip().split("\\s+")) : session.getGoals()) {
            // Maven 4 has phases such as before:compile.
            boolean isGoal = word.contains(":") && !word.startsWith("before:") && !word.startsWith("after:");
            (isGoal ? commandLineGoals : phases).add(word);
        }
    }

    /** Tells whether each module is built once. A goal on the command line may split the build into several passes. */
    public boolean hasOnePass() {
        return commandLineGoals.isEmpty();
    }

    /** Returns what may change the times of the goals: the properties, the goals, the modules and their profiles. */
    public Map<String, String> options() {
        Map<String, String> options = new LinkedHashMap<>();
        for (String name : session.getUserProperties().stringPropertyNames()) {
            // Maven 4 adds properties of its own, some of which differ in every build.
            if (!name.startsWith("session.") && (!name.startsWith("maven.") || name.contains("skip"))) {
                options.put(name, session.getUserProperties().getProperty(name));
            }
        }
        StringBuilder modules = new StringBuilder();
        for (MavenProject project : session.getProjects()) {
            modules.append(project.getArtifactId()).append(' ');
            for (Profile profile : project.getActiveProfiles()) {
                modules.append(profile.getId()).append(' ');
            }
        }
        // Whether the build is clean is recorded apart, with each goal.
        List<String> building = new ArrayList<>(phases);
        building.remove("clean");
        options.put("", building + " " + commandLineGoals + " " + modules);
        return options;
    }

    /**
     * Plans one module. The plan may be off, and is corrected as the module builds.
     *
     * @param needs the plans of the modules that this one depends on
     */
    public ModulePlan plan(MavenProject project, List<ModulePlan> needs) {
        List<MojoExecution> goals = phases.isEmpty() ? List.of() : goalsOfPhases(project);
        boolean readsSources = !commandLineGoals.isEmpty();
        for (MojoExecution goal : goals) {
            readsSources |= DefaultWeights.dependsOnSize(GoalNames.kind(goal.getArtifactId(), goal.getGoal()));
        }
        boolean rebuilt = phases.contains("clean");
        for (ModulePlan needed : needs) {
            rebuilt |= needed.changesClasses();
        }
        ModulePlan plan = new ModulePlan(session, project, rebuilt, readsSources);
        for (MojoExecution goal : goals) {
            PlannedStep step = plan.describe(goal);
            plan.steps().add(goal.getLifecyclePhase() == null ? step.asAssumed() : step);
        }
        for (String word : commandLineGoals) {
            plan.addFromCommandLine(GoalNames.kindOfWord(word));
        }
        return plan;
    }

    /** A goal whose phase cannot be looked up safely is put last, on the guess that it will run. */
    private List<MojoExecution> goalsOfPhases(MavenProject project) {
        MavenProject copy = project.clone();
        List<MojoExecution> goals = new ArrayList<>();
        for (Plugin plugin : copy.getBuildPlugins()) {
            if (!isSafeToRead(plugin)) {
                goals.addAll(removeGoalsWithoutAPhase(plugin));
            }
        }
        MavenSession planning = session.clone();
        planning.setCurrentProject(copy);
        try {
            String[] names = phases.toArray(new String[0]);
            goals.addAll(
                    0, executor.calculateExecutionPlan(planning, false, names).getMojoExecutions());
            return goals;
        } catch (Exception reportedLaterByMaven) {
            return goals;
        } finally {
            planning.setCurrentProject(null);
        }
    }

    /**
     * To learn a goal's default phase, Maven resolves its plugin and remembers it for the whole build. That must not
     * download anything early, nor settle on an old copy of a plugin that the build is about to make or update.
     */
    private boolean isSafeToRead(Plugin plugin) {
        String version = plugin.getVersion();
        if (version == null || version.endsWith("SNAPSHOT")) {
            return false;
        }
        for (MavenProject project : session.getProjects()) {
            if (plugin.getKey().equals(project.getGroupId() + ":" + project.getArtifactId())) {
                return false;
            }
        }
        String jar = String.join(
                "/",
                plugin.getGroupId().replace('.', '/'),
                plugin.getArtifactId(),
                version,
                plugin.getArtifactId() + "-" + version + ".jar");
        return new File(session.getRepositorySession().getLocalRepository().getBasedir(), jar).isFile();
    }

    /** Returns the goals that were removed. */
    private static List<MojoExecution> removeGoalsWithoutAPhase(Plugin plugin) {
        List<MojoExecution> removed = new ArrayList<>();
        List<PluginExecution> kept = new ArrayList<>();
        for (PluginExecution execution : plugin.getExecutions()) {
            if (execution.getPhase() != null) {
                kept.add(execution);
                continue;
            }
            for (String goal : execution.getGoals()) {
                removed.add(new MojoExecution(plugin.clone(), goal, execution.getId()));
            }
        }
        plugin.setExecutions(kept);
        // With any version at all, Maven does not go looking for the latest.
        plugin.setVersion(Objects.toString(plugin.getVersion(), "0"));
        return removed;
    }
}
