package dev.gyre.task.wrap;

import dev.gyre.task.Task;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;

/** Counts bytes once they are written. */
public final class CountingOutputStream extends OutputStream {
    private final OutputStream out;
    private final Task task;

    private CountingOutputStream(OutputStream out, Task task) {
        this.out = Objects.requireNonNull(out, "out");
        this.task = task;
    }

    /** Wraps a stream. */
    public static OutputStream of(OutputStream out, Task task) {
        return new CountingOutputStream(out, task);
    }

    @Override
    public void write(int value) throws IOException {
        out.write(value);
        task.step();
    }

    @Override
    public void write(byte[] buffer, int offset, int length) throws IOException {
        out.write(buffer, offset, length);
        task.step(length);
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
