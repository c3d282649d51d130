package dev.gyre.terminal;

import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/** Hears of changes to the window's size, so that a display at rest need not poll. The host's own handler still runs. */
public final class Resizes {
    private static volatile @Nullable Runnable listener;
    private static volatile @Nullable Object hostsHandler;

    /** The handler is never removed, since the host may have put its own in front of it by then. */
    private static final boolean HEARD = listenIfJLineIsThere();

    private Resizes() {}

    /** Sets what runs after each resize, and returns false where that cannot be done. */
    public static boolean tell(Runnable action) {
        listener = action;
        return HEARD;
    }

    private static boolean listenIfJLineIsThere() {
        try {
            return listen();
        } catch (LinkageError noJLine) {
            return false;
        }
    }

    private static boolean listen() {
        Object previous = Signals.register("WINCH", new Runnable() {
            @Override
            public void run() {
                resized();
            }
        });
        if (previous == null) {
            return false;
        }
        String kind = previous.toString();
        // Java cannot call a handler that native code has set.
        if (kind.contains("NativeHandler")) {
            Signals.unregister("WINCH", previous);
            return false;
        }
        hostsHandler = kind.equals("SIG_DFL") || kind.equals("SIG_IGN") ? null : previous;
        return true;
    }

    private static void resized() {
        Runnable action = listener;
        if (action != null) {
            action.run();
        }
        try {
            if (hostsHandler != null) {
                Class<?> signal = Class.forName("sun.misc.Signal");
                Class.forName("sun.misc.SignalHandler")
                        .getMethod("handle", signal)
                        .invoke(
                                hostsHandler,
                                signal.getConstructor(String.class).newInstance("WINCH"));
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the program's own handler of SIGWINCH failed", e);
        }
    }
}
