package dev.gyre.cli.run;

import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.channels.Pipe;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pipe or a pty that a command opens by its name and writes to, and that Gyre reads. */
final class Conduit {
    private final File path;
    private final InputStream in;
    private final @Nullable Pty pty;

    /** Gyre's own end for writing, which keeps the reading from ending before the command has started. */
    private final Closeable writer;

    /** The descriptor that gives a nameless pipe its path. */
    private final @Nullable Closeable anchor;

    private Conduit(File path, InputStream in, @Nullable Pty pty, Closeable writer, @Nullable Closeable anchor) {
        this.path = path;
        this.in = in;
        this.pty = pty;
        this.writer = writer;
        this.anchor = anchor;
    }

    static Conduit of(Pty pty) {
        return new Conduit(pty.device(), pty.output(), pty, pty.slave(), null);
    }

    /** Opens a named pipe. */
    static Conduit of(File fifo) throws IOException {
        RandomAccessFile writer = new RandomAccessFile(fifo, "rw");
        return new Conduit(fifo, new FileInputStream(fifo), null, writer, null);
    }

    /**
     * Opens a nameless pipe, as a shell's {@code |} does, or returns null where others cannot open one. It is better than
     * a named one, in which {@code echo >/dev/stdout} would block once the reader has left.
     */
    static @Nullable Conduit namelessPipe() throws IOException {
        if (!ProcFiles.othersMayOpenOwnDescriptors()) {
            return null;
        }
        List<File> before = ProcFiles.ownPipesForReading();
        Pipe pipe = Pipe.open();
        List<File> added = ProcFiles.ownPipesForReading();
        added.removeAll(before);
        if (added.size() != 1) {
            pipe.sink().close();
            pipe.source().close();
            return null;
        }
        return new Conduit(added.get(0), new FileInputStream(added.get(0)), null, pipe.sink(), pipe.source());
    }

    /** Opens a named pipe for reading. That blocks while it has no writer, so this is one for a moment. */
    static FileChannel openWithoutWaiting(File fifo) throws IOException {
        if (!fifo.exists()) {
            throw new IOException(fifo + " is gone");
        }
        RandomAccessFile writer = new RandomAccessFile(fifo, "rw");
        try (writer) {
            return new FileInputStream(fifo).getChannel();
        }
    }

    File path() {
        return path;
    }

    @Nullable
    Pty pty() {
        return pty;
    }

    /** Returns what the command writes. Call it once the command has started. It ends or fails when no writer is left. */
    InputStream output() throws IOException {
        writer.close();
        return in;
    }

    /** Adds bytes behind all that has been written so far. */
    void append(byte[] bytes) throws IOException {
        try (OutputStream out = new FileOutputStream(path)) {
            out.write(bytes);
        }
    }

    /** Closes a pipe, which tells the command that nobody reads any more. */
    void close() throws IOException {
        in.close();
        if (anchor != null) {
            anchor.close();
        }
    }

    /**
     * Leaves the reading to a {@code cat} that outlives Gyre, for the sake of a server that the command has left running.
     * It ends when the last writer does.
     *
     * @param descriptor 1 or 2, where it copies to; or 0 for nowhere
     */
    void handOver(int descriptor) throws IOException {
        String copy = descriptor == 2 ? ">&2 2>/dev/null" : "";
        ProcessBuilder cat = new ProcessBuilder(
                        "/bin/sh", "-c", "trap '' HUP INT QUIT; PATH=/usr/bin:/bin:$PATH; exec cat -u " + copy)
                .directory(new File("/"))
                .redirectOutput(descriptor == 1 ? ProcessBuilder.Redirect.INHERIT : ProcessBuilder.Redirect.DISCARD)
                .redirectError(descriptor == 2 ? ProcessBuilder.Redirect.INHERIT : ProcessBuilder.Redirect.DISCARD);
        if (pty != null) {
            cat.redirectInput(pty.asInput()).start();
            return;
        }
        // As in openWithoutWaiting.
        RandomAccessFile ownWriter = new RandomAccessFile(path, "rw");
        try (ownWriter) {
            cat.redirectInput(path).start();
        }
    }
}
