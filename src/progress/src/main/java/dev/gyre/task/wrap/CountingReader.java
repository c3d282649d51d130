package dev.gyre.task.wrap;

import dev.gyre.task.Task;
import java.io.IOException;
import java.io.Reader;
import java.util.Objects;

/** Counts characters as they are read. The inherited methods all come down to the ones here. */
public final class CountingReader extends Reader {
    private final Reader in;
    private final ReadPosition position;

    private CountingReader(Reader in, Task task) {
        this.in = Objects.requireNonNull(in, "in");
        position = new ReadPosition(task);
    }

    /** Wraps a reader. */
    public static Reader of(Reader in, Task task) {
        return new CountingReader(in, task);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        return (int) position.advance(in.read(buffer, offset, length));
    }

    @Override
    public long skip(long count) throws IOException {
        return position.advance(in.skip(count));
    }

    @Override
    public boolean ready() throws IOException {
        return in.ready();
    }

    @Override
    public boolean markSupported() {
        return in.markSupported();
    }

    @Override
    public void mark(int limit) throws IOException {
        in.mark(limit);
        position.mark();
    }

    @Override
    public void reset() throws IOException {
        in.reset();
        position.reset();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
