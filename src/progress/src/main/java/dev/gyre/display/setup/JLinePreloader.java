package dev.gyre.display.setup;

import dev.gyre.terminal.LauncherSize;
import dev.gyre.terminal.Tty;

/** Loads JLine's native library on a thread of its own, beside the classes of the first frame. That saves about 20 ms. */
public final class JLinePreloader implements Runnable {
    private static boolean started;

    private JLinePreloader() {}

    /** Starts the thread, the first time that this is called. */
    public static synchronized void start() {
        if (!started && !LauncherSize.isKnown()) {
            Thread thread = new Thread(null, new JLinePreloader(), "gyre-start", 0, false);
            thread.setDaemon(true);
            thread.start();
        }
        started = true;
    }

    @Override
    public void run() {
        Tty stderr = new Tty(2);
        if (stderr.isTerminal()) {
            stderr.size();
        }
    }
}
