package dev.gyre.display.setup;

/**
 * Keeps copies of Gyre that different class loaders hold, such as those of two build plugins, from drawing on stderr at
 * once. They have nothing in common but the JDK, so the claim is a system property. Every release must keep its name.
 */
public final class ScreenClaim {
    private static final String PROPERTY = "gyre.screen.claimed";

    /** The displays of this copy that are live on stderr. */
    private static int holders;

    private ScreenClaim() {}

    /** Returns false if another copy has the screen. */
    public static synchronized boolean take() {
        if (holders == 0 && System.getProperties().putIfAbsent(PROPERTY, "true") != null) {
            return false;
        }
        holders++;
        return true;
    }

    /** Undoes a successful {@link #take}. */
    public static synchronized void release() {
        if (--holders == 0) {
            System.clearProperty(PROPERTY);
        }
    }

    static synchronized boolean isHeldByAnotherCopy() {
        return holders == 0 && System.getProperty(PROPERTY) != null;
    }
}
