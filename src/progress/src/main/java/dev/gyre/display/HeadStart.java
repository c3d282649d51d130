package dev.gyre.display;

import dev.gyre.terminal.LauncherSize;
import dev.gyre.terminal.Tty;

/** Loads JLine's native library on a thread of its own, beside the classes of the first frame. That saves about 20 ms. */
final class HeadStart implements Runnable {
    private static boolean given;

    private HeadStart() {}

    static synchronized void give() {
        if (!given && !LauncherSize.isKnown()) {
            Thread thread = new Thread(null, new HeadStart(), "gyre-start", 0, false);
            thread.setDaemon(true);
            thread.start();
        }
        given = true;
    }

    @Override
    public void run() {
        Tty stderr = new Tty(2);
        if (stderr.isTerminal()) {
            stderr.size();
        }
    }
}
