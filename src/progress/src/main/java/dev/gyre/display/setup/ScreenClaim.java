package dev.gyre.display.setup;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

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

    /** Returns the stream to stderr's descriptor. While another copy has the screen, it leads through that copy's capture. */
    static OutputStream frameStream() {
        return new FilterOutputStream(new FileOutputStream(FileDescriptor.err)) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                (isHeldByAnotherCopy() ? System.err : out).write(bytes, offset, length);
            }
        };
    }

    private static synchronized boolean isHeldByAnotherCopy() {
        return holders == 0 && System.getProperty(PROPERTY) != null;
    }
}
