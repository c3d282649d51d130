package dev.gyre.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.cli.input.report.Proof;
import dev.gyre.cli.input.screen.Destination;
import dev.gyre.cli.input.text.Prompts;
import dev.gyre.task.Task;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a terminal is shown of a command's output: all of it, none, or all of it later; its last lines; and its prompts. */
public final class ChildOutput implements AutoCloseable {
    /** When a command's output is shown. */
    public enum Show {
        /** As it comes. */
        ALL,
        /** At the end, if the command failed. */
        FAILURE,
        /** Never. */
        NONE
    }

    private static final int LONGEST_LINE = 1024;

    /** A command that has been silent this long may be waiting for an answer. */
    private static final long SILENCE_NANOS = 150_000_000;

    /** After this much silence, the last line of a command that may be waiting stands under the figure. */
    private static final long LONG_SILENCE_NANOS = 500_000_000;

    private final int tailLines;
    private final Task task;
    private final Deque<String> tail = new ArrayDeque<>();
    private final Spool spool;
    private volatile Show show;

    /** Null while all output is shown. */
    private final @Nullable RecentOutput unseen;

    private boolean showsLastLine;
    private @Nullable Destination anyScreen;
    private long writtenAt;

    /** The task shows the last {@code tailLines} lines under its figure. */
    public ChildOutput(Show show, int tailLines, Task task) {
        this(show, tailLines, task, new Spool());
    }

    ChildOutput(Show show, int tailLines, Task task, Spool spool) {
        this.spool = spool;
        this.show = show;
        this.tailLines = tailLines;
        this.task = task;
        unseen = show == Show.ALL ? null : new RecentOutput();
    }

    /** Returns the destination for a stream that is bound for a terminal. */
    synchronized Destination toward(Destination screen) {
        anyScreen = screen;
        return show == Show.ALL && tailLines == 0 ? screen : new Stream(screen);
    }

    /** Tells whether output is being kept from the screen. */
    boolean hidesOutput() {
        return show != Show.ALL;
    }

    /** Tells whether the command has fallen silent after output that nobody has seen. */
    synchronized boolean mayHidePrompt() {
        return show != Show.ALL
                && unseen != null
                && !unseen.isEmpty()
                && System.nanoTime() - writtenAt >= SILENCE_NANOS;
    }

    /**
     * Shows the last screenful of hidden output if it ends in a prompt, and its last line under the figure if it may.
     *
     * @param readsKeys whether the command has switched the terminal to single keys
     */
    synchronized void showPrompt(TerminalReaders.Waiting waiting, boolean readsKeys, Pty.Window window)
            throws IOException {
        if (!mayHidePrompt() || unseen == null || anyScreen == null) {
            return;
        }
        boolean asks = unseen.isUnfinished() && (readsKeys || Prompts.isQuestion(unseen.lastLine()));
        if (asks || waiting == TerminalReaders.Waiting.YES) {
            showUnderFigure("");
            byte[] prompt = unseen.screenful(window);
            unseen.clear();
            anyScreen.write(prompt, 0, prompt.length);
            anyScreen.flush(false);
        } else if (waiting == TerminalReaders.Waiting.NO) {
            showUnderFigure("");
        } else if (!showsLastLine && System.nanoTime() - writtenAt >= LONG_SILENCE_NANOS) {
            showUnderFigure(unseen.lastLine());
        }
    }

    /** Tells whether all output, with the lines for Gyre, is being kept for a failure. */
    boolean keepsAll() {
        return show == Show.FAILURE;
    }

    /** Shows what was held back. Both streams lead to the one terminal, so either will do, and the order is kept. */
    public synchronized void showHeld() throws IOException {
        if (anyScreen != null) {
            spool.replay(anyScreen);
        }
    }

    @Override
    public synchronized void close() throws IOException {
        showUnderFigure("");
        spool.close();
    }

    /** Keeps bytes for the case that the command fails. */
    private synchronized void keep(byte[] bytes, int offset, int length) throws IOException {
        showUnderFigure("");
        writtenAt = System.nanoTime();
        if (show == Show.FAILURE && !spool.add(bytes, offset, length)) {
            // Output that cannot be kept for later is shown now.
            show = Show.ALL;
            showHeld();
            spool.close();
        }
    }

    private void addToTail(ByteArrayOutputStream line, byte next) {
        if (next != '\n' && next != '\r') {
            if (line.size() < LONGEST_LINE) {
                line.write(next);
            }
        } else if (line.size() > 0) {
            tail.add(line.toString(UTF_8));
            line.reset();
            if (tail.size() > tailLines) {
                tail.remove();
            }
            task.details(List.copyOf(tail));
        }
    }

    /** An empty line takes the last one away. With a tail, the line is there already. */
    private void showUnderFigure(String line) {
        if (tailLines == 0 && (showsLastLine || !line.isEmpty())) {
            showsLastLine = !line.isEmpty();
            task.details(showsLastLine ? List.of(line) : List.of());
        }
    }

    /** One stream that is bound for the terminal. */
    private final class Stream implements Destination {
        final Destination screen;
        final ByteArrayOutputStream line = new ByteArrayOutputStream();
        boolean isFullScreen;

        Stream(Destination screen) {
            this.screen = screen;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            synchronized (ChildOutput.this) {
                isFullScreen = false;
                keep(bytes, offset, length);
                if (show == Show.ALL) {
                    screen.write(bytes, offset, length);
                }
                if (unseen != null) {
                    unseen.add(this, bytes, offset, length);
                }
                for (int at = offset; tailLines > 0 && at < offset + length; at++) {
                    addToTail(line, bytes[at]);
                }
            }
        }

        @Override
        public void writeFullScreen(byte[] bytes, int offset, int length) throws IOException {
            synchronized (ChildOutput.this) {
                isFullScreen = true;
                screen.writeFullScreen(bytes, offset, length);
                if (unseen != null) {
                    unseen.clear();
                }
                showUnderFigure("");
                writtenAt = System.nanoTime();
            }
        }

        @Override
        public void hide(Proof proof, byte[] bytes, int offset, int length) throws IOException {
            if (proof.isOfScript()) {
                keep(bytes, offset, length);
            }
        }

        @Override
        public void flush(boolean cursorIsAway) throws IOException {
            synchronized (ChildOutput.this) {
                isFullScreen &= cursorIsAway;
                screen.flush(cursorIsAway && (show == Show.ALL || isFullScreen));
            }
        }
    }
}
