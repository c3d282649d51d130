package dev.gyre.display.print;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.gyre.terminal.OuterDisplay;
import java.io.IOError;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The stream of a display that writes plain or JSON lines. Writes are flushed, and every failure is an {@link IOException}. They
 * run under the stream's own monitor, so Gyre adds no lock to those that the program has.
 */
public final class LineStream extends OutputStream {
    private final OutputStream out;
    private final Object monitor;
    private final @Nullable OuterDisplay outer;
    private boolean lineIsOpen;

    /** Wraps the stream, and never closes it. The display's own lines go to {@code outer} instead, if there is one. */
    public LineStream(OutputStream out, @Nullable OuterDisplay outer) {
        this.out = out;
        this.outer = outer;
        monitor = AbovePrintStream.unwrap(out);
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        synchronized (monitor) {
            try {
                out.write(bytes, offset, length);
                out.flush();
            } catch (RuntimeException | IOError e) {
                throw new IOException(e);
            }
            lineIsOpen = length > 0 ? bytes[offset + length - 1] != '\n' : lineIsOpen;
        }
    }

    /**
     * Writes plain or JSON lines, which never join an unfinished line of the program's.
     *
     * @param endsOpenLine whether to end such a line first; if not, nothing is written
     * @return whether the lines were written
     */
    public boolean writeLines(byte[] lines, boolean endsOpenLine) throws IOException {
        if (out instanceof ConsumerStream consumer) {
            consumer.writeLines(lines);
            return true;
        }
        synchronized (monitor) {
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
        }
    }
}
