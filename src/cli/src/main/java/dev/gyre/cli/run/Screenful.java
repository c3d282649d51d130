package dev.gyre.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.task.Task;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a terminal is shown of a command's output: all of it, none, or all of it later; and its last lines. */
public final class Screenful implements AutoCloseable {
    /** When a command's output is shown. */
    public enum Show {
        /** As it comes. */
        ALL,
        /** At the end, if the command failed. */
        FAILURE,
        /** Never. */
        NONE
    }

    private static final int LONGEST_TAIL_LINE = 1024;

    private final Show show;
    private final int tailLines;
    private final Task task;
    private final Deque<String> tail = new ArrayDeque<>();
    private @Nullable FileChannel spool;
    private @Nullable OutputStream terminal;

    /** The task shows the last {@code tailLines} lines under its figure. */
    public Screenful(Show show, int tailLines, Task task) {
        this.show = show;
        this.tailLines = tailLines;
        this.task = task;
    }

    /** Returns the stream for output that is bound for a terminal. */
    public OutputStream toward(OutputStream screen) {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                if (show == Show.ALL) {
                    screen.write(bytes, offset, length);
                } else if (show == Show.FAILURE) {
                    keep(screen, ByteBuffer.wrap(bytes, offset, length));
                }
                for (int i = offset; i < offset + length && tailLines > 0; i++) {
                    follow(line, bytes[i]);
                }
            }
        };
    }

    /** Shows what was held back. Both streams lead to the one terminal, so either will do, and the order is kept. */
    public synchronized void showHeld() throws IOException {
        if (spool != null && terminal != null) {
            Channels.newInputStream(spool.position(0)).transferTo(terminal);
        }
    }

    @Override
    public synchronized void close() throws IOException {
        if (spool != null) {
            spool.close();
        }
    }

    private synchronized void keep(OutputStream screen, ByteBuffer bytes) throws IOException {
        if (spool == null) {
            spool = FileChannel.open(
                    Files.createTempFile("gyre", ".out"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            terminal = screen;
        }
        while (bytes.hasRemaining()) {
            spool.write(bytes);
        }
    }

    private synchronized void follow(ByteArrayOutputStream line, byte next) {
        if (next != '\n' && next != '\r') {
            line.write(new byte[] {next}, 0, line.size() < LONGEST_TAIL_LINE ? 1 : 0);
        } else if (line.size() > 0) {
            tail.add(line.toString(UTF_8));
            line.reset();
            if (tail.size() > tailLines) {
                tail.remove();
            }
            task.details(List.copyOf(tail));
        }
    }
}
