package dev.gyre.cli.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.gyre.cli.input.OutputReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One stream of a command's output, as chunks of bytes. A process that the command leaves running keeps the stream open.
 * Gyre then writes a marker into it, which comes out behind the last byte of the command, and reads no further.
 */
final class ChildStream {
    private static final int LARGEST_CHUNK = OutputReader.LARGEST_WRITE - InnerLines.MOST_HELD;

    /** A read this long may have stopped in the middle of one write, whose rest comes as soon as the writer runs again. */
    private static final int FLOOD_BYTES = 1024;

    private static final long REST_OF_LINE_NANOS = 50_000_000;

    /** Where no marker can be written, a stream is given up once it was idle at so many calls of {@link #cutOff}, or has brought so much. */
    private static final int MOST_IDLE_CALLS = 3;

    private static final long MOST_LATE_BYTES = 4 << 20;

    /** Takes out the lines of inner Gyre programs, if they may come here. This and the next are set before {@link Relay#start}. */
    @Nullable
    InnerLines innerLines;

    @Nullable
    OutputReader reader;

    /** The error of the write that failed, if one did. */
    volatile @Nullable IOException failure;

    /** Null if the stream is one of a {@link Process}. */
    private final @Nullable Conduit conduit;

    private final InputStream in;
    private final boolean keepsLinesWhole;
    private final byte[] buffer = new byte[LARGEST_CHUNK];

    /** The bytes at the start of the buffer that have been read and not returned. */
    private int held;

    private volatile @Nullable String marker;
    private volatile boolean isReading;
    private volatile boolean isLate;
    private volatile boolean hasEnded;
    private volatile boolean isLeftOpen;
    private long lateBytes;
    private int idleCalls;

    /** With {@code keepsLinesWhole}, a chunk ends with a line if the rest of the next one is on its way. */
    ChildStream(InputStream in, @Nullable Conduit conduit, boolean keepsLinesWhole) {
        this.in = in;
        this.conduit = conduit;
        this.keepsLinesWhole = keepsLinesWhole;
    }

    /** Waits for the next bytes. At the end there are none. */
    byte[] next() {
        int ready = 0;
        while (ready == 0 && !hasEnded) {
            int count = read();
            held += Math.max(0, count);
            lateBytes += isLate && conduit == null ? count : 0;
            hasEnded = count < 0 || lateBytes > MOST_LATE_BYTES;
            ready = hasEnded ? held : ready(count);
        }
        byte[] chunk = Arrays.copyOf(buffer, ready);
        held -= ready;
        System.arraycopy(buffer, ready, buffer, 0, held);
        return chunk;
    }

    /**
     * Makes the stream end behind what has been written so far. Call it again and again once the command has ended.
     *
     * @return false if it cannot be made to end, and has nothing more to give
     */
    boolean cutOff() {
        isLate = true;
        Conduit open = conduit;
        if (open == null) {
            idleCalls = isReading ? idleCalls + 1 : 0;
            return idleCalls < MOST_IDLE_CALLS;
        }
        if (marker == null && !hasEnded && failure == null) {
            String unique = "\0gyre end " + System.nanoTime() + "\0";
            marker = unique;
            // This blocks while the stream is full.
            Relay.daemon("gyre-marker", () -> append(open, unique)).start();
        }
        return true;
    }

    /** Tells whether the stream was cut off, and may still have a writer. */
    boolean isLeftOpen() {
        return isLeftOpen;
    }

    boolean isPty() {
        return conduit != null && conduit.pty() != null;
    }

    /** See {@link Conduit#handOver}. It does nothing unless the stream was left open. */
    void handOver(int descriptor) throws IOException {
        if (isLeftOpen && conduit != null) {
            conduit.handOver(descriptor);
        }
    }

    /** Closes a pipe, which tells the command that nobody reads any more. */
    void close() throws IOException {
        if (conduit != null) {
            conduit.close();
        } else {
            in.close();
        }
    }

    private void append(Conduit open, String unique) {
        try {
            open.append(unique.getBytes(ISO_8859_1));
        } catch (IOException cannotBeOpened) {
            // A pty that a program has made exclusive, say. The stream then ends only with its last writer.
            marker = null;
        }
    }

    private int read() {
        isReading = true;
        try {
            return in.read(buffer, held, buffer.length - held);
        } catch (IOException lastWriterOfPtyHasGone) {
            return -1;
        } finally {
            isReading = false;
        }
    }

    /** Returns how many of the held bytes can be passed on. */
    private int ready(int lastCount) {
        String end = marker;
        if (end != null) {
            int at = new String(buffer, 0, held, ISO_8859_1).indexOf(end);
            if (at < 0) {
                return Math.max(0, held - end.length());
            }
            held -= end.length();
            System.arraycopy(buffer, at + end.length(), buffer, at, held - at);
            isLeftOpen = true;
            hasEnded = true;
            return held;
        }
        int lines = held;
        while (keepsLinesWhole && lines > 0 && buffer[lines - 1] != '\n' && buffer[lines - 1] != '\r') {
            lines--;
        }
        boolean isFull = lines == 0 && held == buffer.length;
        return lines < held && !isFull && bringsMoreSoon(lastCount >= FLOOD_BYTES ? REST_OF_LINE_NANOS : 0)
                ? lines
                : held;
    }

    private boolean bringsMoreSoon(long nanos) {
        long deadline = System.nanoTime() + nanos;
        try {
            while (in.available() == 0) {
                if (deadline - System.nanoTime() <= 0) {
                    return false;
                }
                LockSupport.parkNanos(200_000);
            }
            return true;
        } catch (IOException cannotTell) {
            return false;
        }
    }
}
