package dev.gyre.cli.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.display.DisplayBuilder;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * In the C locale the JVM can neither read nor open a name with an accent, so for such names the launcher starts it in
 * C.UTF-8. This puts the user's own locale back for everybody else.
 */
public final class UsersLocale {
    /** Empty if {@code LC_ALL} was not set, and otherwise an equals sign and its value. */
    private static final @Nullable String ORIGINAL = System.getProperty("gyre.launcher.lcAll");

    private UsersLocale() {}

    /** Puts the user's {@code LC_ALL} into a command's environment. */
    public static void restore(Map<String, String> environment) {
        if (ORIGINAL != null && ORIGINAL.isEmpty()) {
            environment.remove("LC_ALL");
        } else if (ORIGINAL != null) {
            environment.put("LC_ALL", ORIGINAL.substring(1));
        }
    }

    /** The display reads the charset as ASCII, unless the locale's name says UTF-8. */
    static DisplayBuilder restore(DisplayBuilder display) {
        if (ORIGINAL == null) {
            return display;
        }
        Map<String, String> environment = new HashMap<>(System.getenv());
        restore(environment);
        return display.environment(environment).charset(Boolean.getBoolean("gyre.launcher.utf8") ? UTF_8 : US_ASCII);
    }
}
