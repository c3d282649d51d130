package dev.gyre.task.wrap;

import dev.gyre.task.Task;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** Counts bytes as they are read. The inherited bulk methods all come down to the ones here. */
public final class CountingInputStream extends InputStream {
    private final InputStream in;
    private final ReadPosition position;

    private CountingInputStream(InputStream in, Task task) {
        this.in = Objects.requireNonNull(in, "in");
        position = new ReadPosition(task);
    }

    /** Wraps a stream. */
    public static InputStream of(InputStream in, Task task) {
        return new CountingInputStream(in, task);
    }

    @Override
    public int read() throws IOException {
        int value = in.read();
        position.advance(value < 0 ? 0 : 1);
        return value;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        return (int) position.advance(in.read(buffer, offset, length));
    }

    /** A file can skip past its end, so no more is counted than the stream said that it had. */
    @Override
    public long skip(long count) throws IOException {
        int left = in instanceof FileInputStream ? in.available() : Integer.MAX_VALUE;
        long skipped = in.skip(count);
        position.advance(left < Integer.MAX_VALUE ? Math.min(skipped, left) : skipped);
        return skipped;
    }

    @Override
    public int available() throws IOException {
        return in.available();
    }

    @Override
    public boolean markSupported() {
        return in.markSupported();
    }

    @Override
    public synchronized void mark(int limit) {
        in.mark(limit);
        position.mark();
    }

    @Override
    public synchronized void reset() throws IOException {
        in.reset();
        position.reset();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
