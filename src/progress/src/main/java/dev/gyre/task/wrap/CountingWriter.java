package dev.gyre.task.wrap;

import dev.gyre.task.Task;
import java.io.IOException;
import java.io.Writer;
import java.util.Objects;

/** Counts characters once they are written. The inherited methods all come down to the one here. */
public final class CountingWriter extends Writer {
    private final Writer out;
    private final Task task;

    private CountingWriter(Writer out, Task task) {
        this.out = Objects.requireNonNull(out, "out");
        this.task = task;
    }

    /** Wraps a writer. */
    public static Writer of(Writer out, Task task) {
        return new CountingWriter(out, task);
    }

    @Override
    public void write(char[] buffer, int offset, int length) throws IOException {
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
