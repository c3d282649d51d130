package dev.gyre.build;

import dev.gyre.display.Output;
import dev.gyre.terminal.Tty;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The rule for when Maven and Ant show a build. */
public enum Visibility {
    /** The build is quiet or the user has turned Gyre off, so no display needs to be made. */
    NEVER,

    /** The user has asked for nothing, so only a live ring is shown. */
    ONLY_LIVE,

    /** The user has named an output mode. */
    AS_ASKED;

    /**
     * Applies the rule to this process.
     *
     * @param property the value of {@code -Dgyre.output}
     * @param quiet whether the tool runs in quiet or batch mode
     */
    public static Visibility of(@Nullable String property, boolean quiet) {
        if (quiet && mode(property).isEmpty()) {
            return NEVER;
        }
        boolean piped = !Tty.OUT.isTerminal() && !Tty.OUT.isFile();
        return of(property, System.getenv("GYRE_OUTPUT"), quiet, piped);
    }

    /** Only the property outweighs quiet mode, because the variable may have been set for other programs. */
    static Visibility of(@Nullable String property, @Nullable String variable, boolean quiet, boolean piped) {
        String mode = mode(property);
        if (mode.isEmpty() && !quiet) {
            mode = mode(variable);
        }
        if (!mode.isEmpty()) {
            return mode.equals("off") ? NEVER : AS_ASKED;
        }
        // What goes into a pipe may come out on the screen, where it would run into the ring.
        return quiet || piped ? NEVER : ONLY_LIVE;
    }

    /** Tells whether the build is shown on a display that has this output. */
    public boolean allows(Output output) {
        return this == AS_ASKED ? output != Output.OFF : this == ONLY_LIVE && output == Output.LIVE;
    }

    /** Returns the output mode that a setting names, or an empty string. */
    private static String mode(@Nullable String setting) {
        String word = setting == null ? "" : setting.strip().toLowerCase(Locale.ROOT);
        return List.of("live", "plain", "json", "off").contains(word) ? word : "";
    }
}
