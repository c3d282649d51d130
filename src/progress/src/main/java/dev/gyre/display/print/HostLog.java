package dev.gyre.display.print;

import dev.gyre.display.screen.TextGate;
import java.io.PrintStream;

/** The log of the tool that Gyre runs inside, which does not follow {@code System.out}. By default there is none. */
public interface HostLog {
    /** Returns the log of the tool that has loaded Gyre. */
    static HostLog find() {
        ClassLoader loader = HostLog.class.getClassLoader();
        boolean isMaven = loader != null && loader.getClass().getName().startsWith("org.codehaus.plexus.classworlds.");
        return isMaven ? new MavenLog() : new HostLog() {};
    }

    /** Tells whether the log can be kept clear of a live area. */
    default boolean canRedirect() {
        return true;
    }

    /** Tells whether Maven 4 turns what is printed to this stream into lines of its log. */
    static boolean collects(PrintStream stream) {
        return stream.getClass().getName().startsWith("org.apache.maven.logging.");
    }

    /** Leads the log through a gate. */
    default void redirect(TextGate gate) {}

    /** Undoes that, unless somebody else has redirected the log since. */
    default void restore() {}
}
