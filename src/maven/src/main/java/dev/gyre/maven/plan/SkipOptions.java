package dev.gyre.maven.plan;

import java.util.List;
import java.util.Properties;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Recognises the usual ways to skip a goal or to select tests, without loading the goal's plugin. */
final class SkipOptions {
    private final List<Properties> properties;

    SkipOptions(MavenSession session, MavenProject project) {
        properties = List.of(session.getUserProperties(), session.getSystemProperties(), project.getProperties());
    }

    boolean skips(String kind, @Nullable Plugin plugin, String executionId) {
        if (plugin != null) {
            PluginExecution execution = plugin.getExecutionsAsMap().get(executionId);
            if (saysSkip(plugin.getConfiguration()) || (execution != null && saysSkip(execution.getConfiguration()))) {
                return true;
            }
        }
        String prefix = kind.substring(0, kind.indexOf(':'));
        return switch (kind) {
            case "surefire:test" -> isSet("skipTests", "maven.test.skip", "maven.test.skip.exec");
            case "failsafe:integration-test" ->
                isSet("skipITs", "maven.test.skip", "maven.test.skip.exec")
                        || (isSet("skipTests") && heedsSkipTests(plugin));
            case "compiler:testCompile", "resources:testResources" -> isSet("maven.test.skip");
            case "compiler:compile" -> isSet("maven.main.skip");
            default -> isSet(prefix + ".skip", "maven." + prefix + ".skip", kind.replace(':', '.') + ".skip");
        };
    }

    /** Returns the patterns that select this goal's test classes, or null. */
    @Nullable
    String selectedClasses(String kind) {
        return value(kind.startsWith("failsafe:") ? "it.test" : "test");
    }

    /** Tells whether the command line selects this goal's tests by tags, patterns or engines. */
    boolean selectsTests(String kind) {
        String plugin = kind.substring(0, kind.indexOf(':') + 1).replace(':', '.');
        for (String name : properties.get(0).stringPropertyNames()) {
            if (name.equals("groups")
                    || name.equals("excludedGroups")
                    || name.startsWith(plugin + "include")
                    || name.startsWith(plugin + "exclude")
                    || name.equals(plugin + "suiteXmlFiles")) {
                return true;
            }
        }
        return false;
    }

    /** Failsafe has ignored {@code -DskipTests} since its version 3.6. */
    private static boolean heedsSkipTests(@Nullable Plugin failsafe) {
        return failsafe == null
                || failsafe.getVersion() == null
                || new ComparableVersion(failsafe.getVersion()).compareTo(new ComparableVersion("3.6.0-M1")) < 0;
    }

    private static boolean saysSkip(@Nullable Object configuration) {
        if (configuration instanceof Xpp3Dom dom) {
            for (String name : List.of("skip", "skipTests", "skipITs")) {
                Xpp3Dom setting = dom.getChild(name);
                if (setting != null && Boolean.parseBoolean(setting.getValue())) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isSet(String... names) {
        for (String name : names) {
            if (Boolean.parseBoolean(value(name))) {
                return true;
            }
        }
        return false;
    }

    private @Nullable String value(String name) {
        for (Properties source : properties) {
            String value = source.getProperty(name);
            if (value != null) {
                return value;
            }
        }
        return null;
    }
}
