package dev.gyre.display.setup;

import dev.gyre.terminal.LauncherSize;
import dev.gyre.terminal.OuterDisplay;
import dev.gyre.terminal.Tty;

/**
 * Loads JLine's native library, which tells the window's size, while the display's thread loads the classes of the first
 * frame. Each takes about as long as the other.
 */
public final class JLinePreloader implements Runnable {
    private static boolean started;
    private static volatile boolean loading;

    private final Options options;

    private JLinePreloader(Options options) {
        this.options = options;
    }

    /** Starts a thread for this, the first time that it is called for a display that shows its tasks on stderr at once. */
    public static synchronized void start(Options options) {
        if (!started && options.target.isStandardError() && options.delay.isZero()) {
            started = true;
            loading = true;
            Thread thread = new Thread(null, new JLinePreloader(options), "gyre-start", 0, false);
            thread.setDaemon(true);
            thread.start();
        }
    }

    static boolean isLoading() {
        return loading;
    }

    @Override
    public void run() {
        if (isLikelyToAnimate() && !LauncherSize.isKnown()) {
            Tty.STANDARD_ERROR.size();
        }
        loading = false;
    }

    /** {@link Setup} decides this later. A display that is live after all loads the library itself. */
    private boolean isLikelyToAnimate() {
        return options.mayBeLive()
                && options.userSetting("output").isEmpty()
                && options.environment.get(OuterDisplay.VARIABLE).isEmpty()
                && !options.environment.wantsPlainLines()
                && Tty.STANDARD_ERROR.isTerminal();
    }
}
