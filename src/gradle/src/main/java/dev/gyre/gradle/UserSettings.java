package dev.gyre.gradle;

import dev.gyre.build.history.TimesFile;
import dev.gyre.display.gradle.GradleObject;
import dev.gyre.display.gradle.StatusText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The command line and the variables of this build. It calls {@link System} by name, which Gradle does not watch. */
final class UserSettings {
    private static final GradleObject SYSTEM = new GradleObject(System.class);

    private final GradleObject parameters;
    private final Map<String, String> environment = strings(SYSTEM.call("getenv"));
    private final StatusText text;

    UserSettings(GradleObject startParameter) {
        parameters = startParameter;
        text = StatusText.of(environment, setting("glyphs"), property("native.encoding"));
    }

    Map<String, String> environment() {
        return environment;
    }

    StatusText text() {
        return text;
    }

    boolean isOff() {
        return setting("output").strip().equalsIgnoreCase("off");
    }

    BuildOptions options() {
        List<String> words = new ArrayList<>();
        for (GradleObject request : parameters.call("getTaskRequests").elements()) {
            request.call("getArgs").elements().forEach(word -> words.add(word.text()));
        }
        BuildOptions.Locking locking = BuildOptions.Locking.BUILD;
        if (parameters.call("getConfigurationCache").call("get").isTrue()
                || parameters.call("getIsolatedProjects").call("get").isTrue()) {
            locking = BuildOptions.Locking.NONE;
        } else if (parameters.call("isParallelProjectExecutionEnabled").isTrue()) {
            locking = BuildOptions.Locking.PROJECT;
        }
        int workers = (int) parameters.call("getMaxWorkerCount").number();
        boolean rerunsAll = parameters.call("isRerunTasks").isTrue();
        Map<String, String> properties = strings(parameters.call("getProjectProperties"));
        properties.putAll(strings(parameters.call("getSystemPropertiesArgs")));
        properties.keySet().removeIf(name -> name.startsWith("gyre.") || name.startsWith("org.gradle."));
        String excluded = parameters.call("getExcludedTaskNames").text();
        String folder = parameters.call("getCurrentDir").text();
        return new BuildOptions(
                TimesFile.checksum(List.of(words, excluded, folder, properties, workers, locking, rerunsAll)
                        .toString()),
                workers,
                locking,
                rerunsAll,
                words.contains("--rerun"),
                words.stream().anyMatch(word -> word.startsWith("--tests")),
                parameters.call("isBuildCacheEnabled").isTrue());
    }

    private String setting(String name) {
        String given = strings(parameters.call("getSystemPropertiesArgs"))
                .getOrDefault("gyre." + name, property("gyre." + name));
        return given.isBlank() ? environment.getOrDefault("GYRE_" + name.toUpperCase(Locale.ROOT), "") : given;
    }

    private static String property(String name) {
        return SYSTEM.call("getProperty", name).text();
    }

    private static Map<String, String> strings(GradleObject map) {
        Map<String, String> copy = new TreeMap<>();
        ((Map<?, ?>) Objects.requireNonNull(map.value()))
                .forEach((name, value) -> copy.put(String.valueOf(name), String.valueOf(value)));
        return copy;
    }
}
