package dev.gyre.maven;

import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/**
 * Maven 4's terminal lets Ctrl-C end the JVM with no shutdown hook, which would leave the ring under the shell's prompt.
 * This clears up first, and then ends the JVM just as abruptly.
 */
final class InterruptHandler {
    private static final int INTERRUPTED_STATUS = 130;

    private final @Nullable Object replaced;

    InterruptHandler(Runnable clearUp) throws ReflectiveOperationException {
        Object systemDefault =
                Class.forName("sun.misc.SignalHandler").getField("SIG_DFL").get(null);
        Object previous = Signals.register("INT", () -> {
            try {
                clearUp.run();
            } finally {
                Runtime.getRuntime().halt(INTERRUPTED_STATUS);
            }
        });
        replaced = previous;
        // The only way to see a handler is to replace it. One that is not the system's default is put back, because
        // it either runs the shutdown hooks or belongs to a plugin.
        if (!systemDefault.equals(previous)) {
            undo();
        }
    }

    void undo() {
        if (replaced != null) {
            Signals.unregister("INT", replaced);
        }
    }
}
