package dev.gyre.maven;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;

/** Counts the goals that a module is going to run, without changing what the build does or when it downloads. */
final class Planner {
    private final LifecycleExecutor executor;

    Planner(LifecycleExecutor executor) {
        this.executor = executor;
    }

    /** Returns the phases and goals that were asked for. */
    static List<String> goalsOf(MavenSession session) {
        String usual = session.getTopLevelProject().getDefaultGoal();
        return session.getGoals().isEmpty() && usual != null
                ? List.of(usual.strip().split("\\s+"))
                : session.getGoals();
    }

    static boolean isGoal(String word) {
        // Maven 4 has phases such as before:compile.
        return word.contains(":") && !word.startsWith("before:") && !word.startsWith("after:");
    }

    /** The count may be off, and is corrected as the module builds. */
    long count(MavenSession session, MavenProject project, List<String> goals) {
        String[] phases = goals.stream().filter(word -> !isGoal(word)).toArray(String[]::new);
        long count = (long) goals.size() - phases.length;
        if (phases.length == 0) {
            return count;
        }
        MavenProject copy = project.clone();
        for (Plugin plugin : copy.getBuildPlugins()) {
            count += isSafeToRead(plugin, session) ? 0 : removeGoalsWithoutAPhase(plugin);
        }
        MavenSession planning = session.clone();
        planning.setCurrentProject(copy);
        try {
            return count
                    + executor.calculateExecutionPlan(planning, false, phases).size();
        } catch (Exception reportedByMavenInItsTurn) {
            return count;
        } finally {
            planning.setCurrentProject(null);
        }
    }

    /**
     * To learn a goal's default phase, Maven resolves its plugin and remembers it for the whole build. That must not
     * download anything early, nor settle on an old copy of a plugin that the build is about to make or update.
     */
    private static boolean isSafeToRead(Plugin plugin, MavenSession session) {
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

    /** Returns their number, on the guess that they will run. */
    private static int removeGoalsWithoutAPhase(Plugin plugin) {
        int removed = 0;
        List<PluginExecution> kept = new ArrayList<>();
        for (PluginExecution execution : plugin.getExecutions()) {
            if (execution.getPhase() == null) {
                removed += execution.getGoals().size();
            } else {
                kept.add(execution);
            }
        }
        plugin.setExecutions(kept);
        // With any version at all, Maven does not go looking for the latest.
        plugin.setVersion(Objects.toString(plugin.getVersion(), "0"));
        return removed;
    }
}
