package dev.gyre.maven;

import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/**
 * Maven 4's terminal lets Ctrl-C end the JVM with no shutdown hook, which would leave the ring under the shell's prompt.
 * This clears up first, and then ends the JVM just as abruptly.
 */
final class Interrupt {
    private static final int INTERRUPTED_STATUS = 130;

    private final @Nullable Object displaced;

    Interrupt(Runnable clearUp) throws ReflectiveOperationException {
        Object systems =
                Class.forName("sun.misc.SignalHandler").getField("SIG_DFL").get(null);
        Object previous = Signals.register("INT", () -> {
            try {
                clearUp.run();
            } finally {
                Runtime.getRuntime().halt(INTERRUPTED_STATUS);
            }
        });
        displaced = previous;
        // A handler can be seen only by replacing it. Any other than the system's runs the hooks, or is a plugin's.
        if (!systems.equals(previous)) {
            undo();
        }
    }

    void undo() {
        if (displaced != null) {
            Signals.unregister("INT", displaced);
        }
    }
}
