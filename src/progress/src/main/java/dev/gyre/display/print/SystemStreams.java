package dev.gyre.display.print;

import dev.gyre.display.screen.GateSource;
import dev.gyre.display.screen.TextGate;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The wrappers that stand in for {@code System.out} and {@code System.err}. A stream has one wrapper for all displays and tasks,
 * so that a program never meets more than two monitors for it. Nothing else is called under its lock.
 *
 * <p>A program may read {@code System.err} twice, once to lock it and once inside, as {@code printStackTrace} does. Two threads
 * that get the two monitors in opposite orders would deadlock. That cannot happen if a stream is only ever installed under its own
 * monitor: whoever holds one monitor and has read the other keeps the first from being installed for anybody else to read.
 */
public final class SystemStreams {
    /** A stream whose monitor the program holds for longer than this is installed once it lets go. */
    private static final long INSTALL_MILLIS = 100;

    private static final Slot OUT = new Slot(true);
    private static final Slot ERR = new Slot(false);

    /** Its lock guards the other fields too, and those of the slots. */
    private static final List<Capture> CAPTURES = new ArrayList<>(1);

    private static boolean isForGood;

    private SystemStreams() {}

    /** Installs both wrappers, and never takes them away. */
    public static void captureForGood() {
        synchronized (CAPTURES) {
            isForGood = true;
        }
        update();
    }

    /** Leads the streams through a display's gates too. */
    static void add(Capture capture) {
        synchronized (CAPTURES) {
            CAPTURES.add(capture);
        }
        update();
    }

    /** Undoes that. The wrappers go on working for whoever has kept them. */
    static void remove(Capture capture) {
        synchronized (CAPTURES) {
            CAPTURES.remove(capture);
        }
        update();
    }

    private static void update() {
        OUT.update();
        ERR.update();
    }

    /** One of the two streams. It supplies the gates of all displays that capture it. */
    private static final class Slot implements GateSource {
        private final boolean isOut;
        private volatile TextGate gate = TextGate.OPEN;
        private @Nullable AbovePrintStream wrapper;
        /** The thread that waits for a stream's monitor in order to install it, if there is one. */
        private @Nullable Thread installer;

        Slot(boolean isOut) {
            this.isOut = isOut;
        }

        @Override
        public TextGate currentGate() {
            return gate;
        }

        void update() {
            Thread waiting;
            synchronized (CAPTURES) {
                gate = gateOfAll();
                PrintStream known = wrapper;
                PrintStream wanted = wanted();
                if (wanted.equals(present())) {
                    return;
                }
                // Nobody can hold the monitor of a wrapper that has only just been made.
                if (wanted.equals(wrapper) && !wanted.equals(known)) {
                    set(wanted);
                    return;
                }
                waiting = installer != null ? installer : startInstaller();
                installer = waiting;
            }
            boolean interrupted = Thread.interrupted();
            try {
                // If the time runs out, either stream prints the same bytes meanwhile.
                waiting.join(INSTALL_MILLIS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }

        private Thread startInstaller() {
            Thread thread = new Thread(null, null, "gyre-streams", 0, false) {
                @Override
                public void run() {
                    for (PrintStream next = nextToInstall(); next != null; next = nextToInstall()) {
                        installUnderItsMonitor(next);
                    }
                }
            };
            thread.setDaemon(true);
            thread.start();
            return thread;
        }

        /** Returns null, and forgets the installer, once the wanted stream is in place. */
        private @Nullable PrintStream nextToInstall() {
            synchronized (CAPTURES) {
                PrintStream wanted = wanted();
                if (wanted.equals(present())) {
                    installer = null;
                    return null;
                }
                return wanted;
            }
        }

        private void installUnderItsMonitor(PrintStream stream) {
            synchronized (stream) {
                synchronized (CAPTURES) {
                    if (stream.equals(wanted())) {
                        set(stream);
                    }
                }
            }
        }

        private TextGate gateOfAll() {
            TextGate all = TextGate.OPEN;
            boolean hasStandardError = false;
            for (Capture capture : CAPTURES) {
                TextGate own = isOut ? capture.stdout : capture.stderr;
                // Displays that share stderr's terminal make room for each other, under its write lock.
                if (own != null && !(hasStandardError && capture.isOnStandardError)) {
                    all = all.equals(TextGate.OPEN) ? own : new Both(all, own);
                    hasStandardError |= capture.isOnStandardError;
                }
            }
            return all;
        }

        /** Returns the stream that should be installed, and makes its wrapper if there is none. */
        private PrintStream wanted() {
            PrintStream present = present();
            if (present instanceof AbovePrintStream own && own.gates.equals(this)) {
                wrapper = own;
            }
            if (!isForGood && gate.equals(TextGate.OPEN)) {
                return wrapper != null && wrapper.equals(present) ? wrapper.original : present;
            }
            if (HostLog.collects(present)) {
                return present;
            }
            if (wrapper == null || !(wrapper.equals(present) || wrapper.original.equals(present))) {
                wrapper = AbovePrintStream.capture(present, this);
            }
            return wrapper;
        }

        private PrintStream present() {
            return isOut ? System.out : System.err;
        }

        private void set(PrintStream stream) {
            if (isOut) {
                System.setOut(stream);
            } else {
                System.setErr(stream);
            }
        }
    }

    private record Both(TextGate first, TextGate second) implements TextGate {
        @Override
        public boolean enter(byte[] text, int offset, int length) {
            if (!first.enter(text, offset, length)) {
                return false;
            }
            boolean entered = second.enter(text, offset, length);
            if (!entered) {
                first.leave();
            }
            return entered;
        }

        @Override
        public void leave() {
            second.leave();
            first.leave();
        }
    }
}
