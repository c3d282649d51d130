package dev.gyre.cli.run;

import dev.gyre.cli.input.TaskTree;
import dev.gyre.display.Display;
import dev.gyre.display.Suspension;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Polls the terminal twenty times a second while a command runs, since nothing tells Gyre of these things: a new size for
 * the ptys, a program that takes the keyboard, and a prompt that waits in output that is not shown.
 */
final class TerminalMonitor {
    private static final long PERIOD_MILLIS = 50;
    private static final long TYPING_PERIOD_MILLIS = 10;

    /** Asking what a command's processes do reads much of {@code /proc}, so it is done only this often. */
    private static final long ASKING_NANOS = 200_000_000;

    private final ChildStreams streams;
    private final Display display;
    private final TaskTree tree;
    private final ChildOutput output;
    private volatile boolean closed;
    private volatile boolean isPaused;
    private @Nullable Suspension suspension;
    private boolean commandHasScreen;
    private boolean keyboardWasTaken;
    private long reportsAtLastPoll;
    private boolean readsPty;
    private long askedAboutPtyAt = System.nanoTime() - ASKING_NANOS;
    private long askedAboutPromptAt = askedAboutPtyAt;

    TerminalMonitor(ChildStreams streams, Display display, TaskTree tree, ChildOutput output) {
        this.streams = streams;
        this.display = display;
        this.tree = tree;
        this.output = output;
    }

    void start() {
        if (!streams.ptys.isEmpty() || output.hidesOutput()) {
            Relay.daemon("gyre-terminal", this::run).start();
        }
    }

    /** While the command is stopped, the terminal has its own modes and no picture. */
    void setPaused(boolean paused) {
        isPaused = paused;
        if (streams.keyboard != null) {
            streams.keyboard.setPaused(paused);
        }
        updateSuspension();
    }

    /** Stops polling, and lets the display draw again. */
    void close() {
        closed = true;
        updateSuspension();
    }

    private void run() {
        try {
            while (!closed) {
                Thread.sleep(readsPty ? TYPING_PERIOD_MILLIS : PERIOD_MILLIS);
                if (!isPaused && !closed) {
                    followSize();
                    showPrompt(followKeyboard());
                }
            }
        } catch (IOException | InterruptedException terminalHasGone) {
            close();
        }
    }

    /** The command had the terminal's own signal before its pty had the size, so it is sent another. */
    private void followSize() {
        boolean changed = false;
        for (Pty pty : streams.ptys) {
            changed |= pty.followSize(streams.terminal);
        }
        if (changed) {
            Kill.send("WINCH", streams.child.listFamily());
        }
    }

    /** A program that reads single keys draws its own screen, unless it reports progress meanwhile, as ffmpeg does. */
    private boolean followKeyboard() throws IOException {
        Keyboard keyboard = streams.keyboard;
        if (keyboard == null) {
            return false;
        }
        boolean hasOwnModes = keyboard.followModes();
        boolean hasKeys = keyboard.hasKeys();
        if (hasKeys && System.nanoTime() - askedAboutPtyAt >= ASKING_NANOS) {
            // Where the system does not tell, keys that nobody has taken from the terminal go to a pty with changed
            // modes.
            readsPty = ProcFiles.EXIST
                    ? streams.child.listFamily().stream()
                            .anyMatch(each -> TerminalReaders.reads(each, keyboard.device()))
                    : hasOwnModes;
            askedAboutPtyAt = System.nanoTime();
        }
        if (hasKeys && readsPty) {
            keyboard.copyKeys();
            // A pager reads on, but what is typed after one line may be meant for the shell.
            readsPty = hasOwnModes;
        } else {
            readsPty &= hasOwnModes;
        }
        boolean isTaken = keyboard.isTaken();
        long reports = tree.reports();
        if (isTaken != keyboardWasTaken || reports != reportsAtLastPoll) {
            setCommandHasScreen(isTaken && !keyboardWasTaken);
        }
        keyboardWasTaken = isTaken;
        reportsAtLastPoll = reports;
        return isTaken;
    }

    private void showPrompt(boolean readsKeys) throws IOException {
        if (!output.mayHidePrompt() || System.nanoTime() - askedAboutPromptAt < ASKING_NANOS) {
            return;
        }
        askedAboutPromptAt = System.nanoTime();
        TerminalReaders.Waiting waiting = TerminalReaders.waiting(streams.child.knownFamily());
        // With the picture off the screen, a line under it would not be seen.
        boolean mustShow = waiting == TerminalReaders.Waiting.CANNOT_TELL && commandHasScreen;
        output.showPrompt(mustShow ? TerminalReaders.Waiting.YES : waiting, readsKeys, Pty.windowOf(streams.terminal));
    }

    private synchronized void setCommandHasScreen(boolean has) {
        commandHasScreen = has;
        updateSuspension();
    }

    private synchronized void updateSuspension() {
        boolean wanted = !closed && (commandHasScreen || isPaused);
        if (wanted && suspension == null) {
            suspension = display.suspend();
        } else if (!wanted && suspension != null) {
            suspension.close();
            suspension = null;
        }
    }
}
