package dev.gyre.display.setup;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Keeps copies of Gyre that different class loaders hold, such as those of two build plugins, from drawing on stderr at
 * once. They have nothing in common but the JDK, so the claim is a system property. Every release must keep its name.
 */
public final class ScreenClaim {
    private static final String PROPERTY = "gyre.screen.claimed";

    /** The property's value while this copy has the screen. */
    private static final String THIS_COPY = Integer.toString(System.identityHashCode(ScreenClaim.class));

    /** The displays of this copy that are live on stderr. */
    private static final AtomicInteger HOLDERS = new AtomicInteger();

    private ScreenClaim() {}

    /** Returns false if another copy has the screen. */
    public static boolean take() {
        if (isAnothers(System.getProperties().putIfAbsent(PROPERTY, THIS_COPY))) {
            return false;
        }
        HOLDERS.incrementAndGet();
        return true;
    }

    /** Undoes a successful {@link #take}. */
    public static void release() {
        if (HOLDERS.decrementAndGet() == 0) {
            System.getProperties().remove(PROPERTY, THIS_COPY);
        }
    }

    static boolean isHeldByAnotherCopy() {
        return HOLDERS.get() == 0 && isAnothers(System.getProperty(PROPERTY));
    }

    private static boolean isAnothers(@Nullable Object claim) {
        return claim != null && !THIS_COPY.equals(claim);
    }
}
