package dev.gyre.terminal;

import dev.gyre.syntax.Call;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The size of stderr's window as the command's launcher found it. It stands in while loading JLine would hold up the start. */
public final class LauncherSize {
    private static final long TRUSTED_NANOS = 100_000_000;

    private static final List<String> WORDS = Call.words(System.getProperty("gyre.launcher.size", ""));

    private static boolean used;
    private static long firstUse;

    private LauncherSize() {}

    /** Tells whether the launcher has passed a size. */
    public static boolean isKnown() {
        return WORDS.size() == 2;
    }

    /** Returns null if there is none, or it is too old. */
    public static synchronized @Nullable Size get() {
        if (!used) {
            firstUse = System.nanoTime();
            used = true;
        }
        return isKnown() && System.nanoTime() - firstUse < TRUSTED_NANOS ? Stty.parse(WORDS) : null;
    }
}
