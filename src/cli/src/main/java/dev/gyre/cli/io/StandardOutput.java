package dev.gyre.cli.io;

import dev.gyre.cli.pipe.Backoff;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.channels.WritableByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * The process's stdout or stderr. Unlike {@code System.out} it waits for a non-blocking stream, reports errors, and tells a
 * reader that left from a full disk.
 */
public final class StandardOutput extends OutputStream {
    private final FileOutputStream out;
    private final String name;
    private volatile @Nullable IOException failure;

    /** The program that read our output has gone, as {@code head} does. That is not reported as an error. */
    public static final class ReaderLeft extends IOException {
        private static final long serialVersionUID = 1;
    }

    StandardOutput(FileDescriptor descriptor, String name) {
        out = new FileOutputStream(descriptor);
        this.name = name;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        // An interrupt would close the channel, and the descriptor with it.
        boolean wasInterrupted = Thread.interrupted();
        try {
            Backoff.write(out.getChannel(), ByteBuffer.wrap(bytes, offset, length));
        } catch (IOException e) {
            IOException explained = explain(e);
            failure = explained;
            throw explained;
        } finally {
            if (wasInterrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Returns the same stream as a channel. Pass its errors to {@link #explain}. */
    public WritableByteChannel channel() {
        return out.getChannel();
    }

    /** Returns the error to report for a write that failed. */
    public IOException explain(IOException error) {
        return isBrokenPipe(String.valueOf(error.getMessage()))
                ? new ReaderLeft()
                : new IOException("cannot write to " + name + ": " + error.getMessage(), error);
    }

    /** Returns the error of the last write that failed. A print stream round this one does not say what it was. */
    @Nullable
    IOException failure() {
        return failure;
    }

    /** Java gives only an error's text, in the user's language. So it is compared with that of a pipe broken on purpose. */
    private static boolean isBrokenPipe(String message) {
        if (File.separatorChar == '\\') {
            return message.contains("pipe");
        }
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException broken) {
            return message.equals(broken.getMessage());
        }
    }
}
