package dev.gyre.maven.plan;

import org.apache.maven.plugin.MojoExecution;

/** Names goals without their plugin's descriptor, so that a goal has the same name when it is planned and when it runs. */
final class GoalNames {
    private GoalNames() {}

    /** Returns a goal with the short name of its plugin, such as {@code compiler:compile}. */
    static String kind(String artifactId, String goal) {
        String plugin = artifactId;
        for (String suffix : new String[] {"-plugin", "-maven"}) {
            if (plugin.endsWith(suffix)) {
                plugin = plugin.substring(0, plugin.length() - suffix.length());
            }
        }
        return (plugin.startsWith("maven-") ? plugin.substring("maven-".length()) : plugin) + ":" + goal;
    }

    /** Returns the kind of a goal on the command line, which is {@code prefix:goal} or {@code group:artifact:...:goal}. */
    static String kindOfWord(String word) {
        String[] parts = word.split("@", -1)[0].split(":", -1);
        return kind(parts[parts.length > 2 ? 1 : 0], parts[parts.length - 1]);
    }

    static String name(MojoExecution goal) {
        String kind = kind(goal.getArtifactId(), goal.getGoal());
        return goal.getSource() == MojoExecution.Source.CLI
                ? commandLineName(kind)
                : kind + "@" + goal.getExecutionId();
    }

    /** Leaves out the plugin, because the prefix on the command line need not resemble its artifact. */
    static String commandLineName(String kind) {
        return kind.substring(kind.indexOf(':') + 1) + "@cli";
    }
}
