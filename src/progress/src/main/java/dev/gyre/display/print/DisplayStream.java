package dev.gyre.display.print;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.gyre.terminal.OuterDisplay;
import java.io.IOError;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** A display's own stream. Writes take turns and are flushed, and every failure is an {@link IOException}. */
public final class DisplayStream extends OutputStream {
    /** It is fair, so that a thread that prints without a pause cannot keep the display from writing. */
    final ReentrantLock lock = new ReentrantLock(true);

    volatile boolean lineIsOpen;

    private final OutputStream out;
    private final @Nullable OuterDisplay outer;

    /** Wraps the stream, and never closes it. The display's own lines go to {@code outer} instead, if there is one. */
    public DisplayStream(OutputStream out, @Nullable OuterDisplay outer) {
        this.out = out;
        this.outer = outer;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        lock.lock();
        try {
            out.write(bytes, offset, length);
            out.flush();
            if (length > 0) {
                lineIsOpen = bytes[offset + length - 1] != '\n';
            }
        } catch (RuntimeException | IOError e) {
            throw new IOException(e);
        } finally {
            lock.unlock();
        }
    }

    /**
     * Writes plain or JSON lines, which never join an unfinished line of the program's.
     *
     * @param endsOpenLine whether to end such a line first; if not, nothing is written
     * @return whether the lines were written
     */
    public boolean writeLines(byte[] lines, boolean endsOpenLine) throws IOException {
        lock.lock();
        try {
            if (outer != null) {
                outer.send(lines);
                return true;
            }
            if (lineIsOpen && !endsOpenLine) {
                return false;
            }
            if (lineIsOpen) {
                write(System.lineSeparator().getBytes(US_ASCII));
            }
            write(lines);
            return true;
        } finally {
            lock.unlock();
        }
    }
}
