package dev.gyre.cli.run;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.display.DisplayBuilder;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Puts back the variables that the launcher changed for the JVM's sake. In the C locale the JVM can neither read nor open a
 * name with an accent, so for such names it is started in C.UTF-8. It would log to stdout if {@code _JAVA_OPTIONS} said so.
 */
public final class UsersEnvironment {
    /** Empty if {@code LC_ALL} was not set, and otherwise an equals sign and its value. */
    private static final @Nullable String ORIGINAL = System.getProperty("gyre.launcher.lcAll");

    private UsersEnvironment() {}

    /** Puts the user's own variables into a command's environment. */
    static void restore(Map<String, String> environment) {
        String javaOptions = System.getProperty("gyre.launcher.javaOptions");
        if (javaOptions != null) {
            environment.put("_JAVA_OPTIONS", javaOptions);
        }
        if (ORIGINAL != null && ORIGINAL.isEmpty()) {
            environment.remove("LC_ALL");
        } else if (ORIGINAL != null) {
            environment.put("LC_ALL", ORIGINAL.substring(1));
        }
    }

    /** The display reads the charset as ASCII, unless the locale's name says UTF-8. */
    public static DisplayBuilder restore(DisplayBuilder display) {
        if (ORIGINAL == null) {
            return display;
        }
        Map<String, String> environment = new HashMap<>(System.getenv());
        restore(environment);
        return display.environment(environment).charset(Boolean.getBoolean("gyre.launcher.utf8") ? UTF_8 : US_ASCII);
    }
}
