package dev.gyre.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.cli.input.screen.Destination;
import dev.gyre.cli.input.text.Prompts;
import dev.gyre.syntax.SafeText;
import dev.gyre.task.Task;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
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

    private final int tailLines;
    private final Task task;
    private final Deque<String> tail = new ArrayDeque<>();
    private final Spool spool = new Spool();
    private volatile Show show;

    /** The stream that was written to last, if its last line has not been shown as a prompt. */
    private @Nullable Stream latest;

    private @Nullable Destination anyScreen;
    private long writtenAt;

    /** The task shows the last {@code tailLines} lines under its figure. */
    public ChildOutput(Show show, int tailLines, Task task) {
        this.show = show;
        this.tailLines = tailLines;
        this.task = task;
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

    /**
     * Shows the last line if it is a prompt that waits for an answer.
     *
     * @param readsKeys whether the command has switched the terminal to single keys
     * @param waitsForTerminal tells whether the command is blocked in reading the terminal
     */
    synchronized void showPrompt(boolean readsKeys, BooleanSupplier waitsForTerminal) throws IOException {
        Stream stream = latest;
        if (stream == null || show == Show.ALL || System.nanoTime() - writtenAt < SILENCE_NANOS) {
            return;
        }
        boolean isUnfinished = stream.line.size() > 0;
        byte[] prompt = isUnfinished ? stream.line.toByteArray() : stream.lastLine;
        boolean asks = isUnfinished && (readsKeys || Prompts.isQuestion(SafeText.of(new String(prompt, UTF_8))));
        if (asks || waitsForTerminal.getAsBoolean()) {
            latest = null;
            stream.line.reset();
            stream.screen.write(Destination.Kind.TEXT, prompt, 0, prompt.length);
            stream.screen.write(Destination.Kind.TEXT, new byte[] {'\n'}, 0, isUnfinished ? 0 : 1);
            stream.screen.flush(false);
        }
    }

    /** Shows what was held back. Both streams lead to the one terminal, so either will do, and the order is kept. */
    public synchronized void showHeld() throws IOException {
        if (anyScreen != null) {
            spool.replay(anyScreen);
        }
    }

    @Override
    public synchronized void close() throws IOException {
        spool.close();
    }

    private synchronized void take(Stream stream, Destination.Kind kind, byte[] bytes, int offset, int length)
            throws IOException {
        if (show == Show.FAILURE && kind != Destination.Kind.FULL_SCREEN && !spool.add(bytes, offset, length)) {
            // Output that cannot be kept for later is shown now.
            show = Show.ALL;
            showHeld();
            spool.close();
        }
        if (show == Show.ALL || kind == Destination.Kind.FULL_SCREEN) {
            stream.screen.write(kind, bytes, offset, length);
        }
        if (kind == Destination.Kind.TEXT) {
            for (int at = offset; at < offset + length; at++) {
                follow(stream, bytes[at]);
            }
        }
        latest = kind == Destination.Kind.TEXT ? stream : null;
        writtenAt = System.nanoTime();
    }

    private void follow(Stream stream, byte next) {
        if (next != '\n' && next != '\r') {
            if (stream.line.size() < LONGEST_LINE) {
                stream.line.write(next);
            }
        } else if (stream.line.size() > 0) {
            stream.lastLine = stream.line.toByteArray();
            stream.line.reset();
            if (tailLines > 0) {
                tail.add(new String(stream.lastLine, UTF_8));
                if (tail.size() > tailLines) {
                    tail.remove();
                }
                task.details(List.copyOf(tail));
            }
        }
    }

    private synchronized void flush(Stream stream, boolean cursorIsAway) throws IOException {
        stream.isFullScreen &= cursorIsAway;
        stream.screen.flush(cursorIsAway && (show == Show.ALL || stream.isFullScreen));
    }

    private final class Stream implements Destination {
        final Destination screen;
        final ByteArrayOutputStream line = new ByteArrayOutputStream();
        byte[] lastLine = {};
        boolean isFullScreen;

        Stream(Destination screen) {
            this.screen = screen;
        }

        @Override
        public void write(Kind kind, byte[] bytes, int offset, int length) throws IOException {
            isFullScreen = kind == Kind.FULL_SCREEN;
            take(this, kind, bytes, offset, length);
        }

        @Override
        public void flush(boolean cursorIsAway) throws IOException {
            ChildOutput.this.flush(this, cursorIsAway);
        }
    }
}
