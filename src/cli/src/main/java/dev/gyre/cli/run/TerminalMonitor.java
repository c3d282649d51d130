package dev.gyre.cli.run;

import dev.gyre.cli.input.TaskTree;
import dev.gyre.display.Display;
import dev.gyre.display.Suspension;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks at the terminal twenty times a second while a command runs, since nothing tells Gyre of these things: a new size for
 * the ptys, a program that takes the keyboard, and a prompt that waits in output that is not shown.
 */
final class TerminalMonitor {
    private static final long PERIOD_MILLIS = 50;
    private static final long TYPING_PERIOD_MILLIS = 10;

    /** Listing a command's processes reads all of {@code /proc}, so it is done only this often. */
    private static final long LISTING_NANOS = 200_000_000;

    private final ChildStreams streams;
    private final Display display;
    private final TaskTree tree;
    private final ChildOutput output;
    private final Thread thread = Relay.daemon("gyre-terminal", this::run);
    private volatile boolean closed;
    private @Nullable Suspension suspension;
    private boolean keyboardWasTaken;
    private long reportsAtLastLook;
    private boolean readsPty;
    private long listedAt = System.nanoTime() - LISTING_NANOS;

    TerminalMonitor(ChildStreams streams, Display display, TaskTree tree, ChildOutput output) {
        this.streams = streams;
        this.display = display;
        this.tree = tree;
        this.output = output;
    }

    void start() {
        thread.start();
    }

    /** Stops looking, and lets the display draw again. */
    void close() {
        closed = true;
        setSuspended(false);
    }

    private void run() {
        try {
            while (!closed) {
                followSize();
                boolean takesKeys = followKeyboard();
                if (output.hidesOutput()) {
                    output.showPrompt(takesKeys, this::waitsForTerminal);
                }
                Thread.sleep(readsPty ? TYPING_PERIOD_MILLIS : PERIOD_MILLIS);
            }
        } catch (IOException | InterruptedException terminalHasGone) {
            setSuspended(false);
        }
    }

    /** The command had the terminal's own signal before its pty had the size, so it is sent another. */
    private void followSize() {
        boolean changed = false;
        for (Pty pty : streams.ptys) {
            changed |= pty.followSize(streams.terminal);
        }
        if (changed) {
            streams.child.signal("WINCH");
        }
    }

    /** A program that reads single keys draws its own screen, unless it reports progress meanwhile, as ffmpeg does. */
    private boolean followKeyboard() throws IOException {
        Keyboard keyboard = streams.keyboard;
        if (keyboard == null) {
            return false;
        }
        if (!keyboard.followModes()) {
            readsPty = false;
        } else if (System.nanoTime() - listedAt >= LISTING_NANOS) {
            List<ProcessHandle> family = streams.child.listFamily();
            readsPty = family.stream().anyMatch(process -> ProcFiles.reads(process, keyboard.device()));
            listedAt = System.nanoTime();
        }
        if (readsPty) {
            keyboard.copyKeys();
        }
        boolean isTaken = keyboard.isTaken();
        long reports = tree.reports();
        if (isTaken != keyboardWasTaken || reports != reportsAtLastLook) {
            setSuspended(isTaken && !keyboardWasTaken);
        }
        keyboardWasTaken = isTaken;
        reportsAtLastLook = reports;
        return isTaken;
    }

    private boolean waitsForTerminal() {
        return streams.child.knownFamily().stream().anyMatch(ProcFiles::waitsForTerminal);
    }

    private synchronized void setSuspended(boolean wanted) {
        if (wanted && !closed && suspension == null) {
            suspension = display.suspend();
        } else if (!wanted && suspension != null) {
            suspension.close();
            suspension = null;
        }
    }
}
