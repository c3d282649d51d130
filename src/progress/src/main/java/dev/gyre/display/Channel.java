package dev.gyre.display;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A stream that text is printed to. A write that fails on the display's thread is reported to the next writer. */
final class Channel {
    private static final int PIECE = 2048;

    final OutputStream out;

    private final AtomicLong pulse;
    private final Object writing = new Object();
    private volatile @Nullable IOException failure;
    private volatile boolean lineIsOpen;

    /** {@code pulse} is raised with each piece that goes out. */
    Channel(OutputStream out, AtomicLong pulse) {
        this.out = out;
        this.pulse = pulse;
    }

    void write(byte[] bytes, int offset, int length) throws IOException {
        synchronized (writing) {
            out.write(bytes, offset, length);
            out.flush();
            lineIsOpen = length > 0 ? bytes[offset + length - 1] != '\n' : lineIsOpen;
        }
    }

    /** Writes on behalf of somebody who has gone on. */
    void deliver(byte[] bytes) {
        try {
            for (int at = 0; at < bytes.length; at += PIECE) {
                write(bytes, at, Math.min(PIECE, bytes.length - at));
                pulse.incrementAndGet();
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    /**
     * Writes whole lines of the display's own, which never join the unfinished line of somebody else's.
     *
     * @param insists whether to end such a line; if not, nothing is written
     * @return whether the lines were written
     */
    boolean writeLines(byte[] lines, boolean insists) throws IOException {
        synchronized (writing) {
            if (lineIsOpen && !insists) {
                return false;
            }
            if (lineIsOpen) {
                out.write(System.lineSeparator().getBytes(US_ASCII));
            }
            write(lines, 0, lines.length);
            return true;
        }
    }

    void rethrow() throws IOException {
        IOException failed = failure;
        if (failed != null) {
            throw failed;
        }
    }
}
