package dev.gyre.cli.pipe;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.util.concurrent.locks.LockSupport;

/**
 * Reads and writes as if a channel were blocking. Another program may have made a shared pipe or terminal non-blocking, and
 * a channel then moves no bytes where the system says "try again". Java cannot poll it, so this sleeps, longer each time.
 */
public final class Backoff {
    private static final long FIRST_NANOS = 50_000;
    private static final long LONGEST_NANOS = 20_000_000;

    private Backoff() {}

    /** Reads at least one byte into a buffer that has room. Returns -1 at the end. */
    public static int read(ReadableByteChannel in, ByteBuffer buffer) throws IOException {
        int count = in.read(buffer);
        for (long nanos = FIRST_NANOS; count == 0 && buffer.hasRemaining(); count = in.read(buffer)) {
            nanos = sleep(nanos);
        }
        return count;
    }

    /** Writes all that remains in a buffer. */
    public static void write(WritableByteChannel out, ByteBuffer buffer) throws IOException {
        for (long nanos = FIRST_NANOS; buffer.hasRemaining(); ) {
            nanos = out.write(buffer) > 0 ? FIRST_NANOS : sleep(nanos);
        }
    }

    private static long sleep(long nanos) {
        LockSupport.parkNanos(nanos);
        return Math.min(2 * nanos, LONGEST_NANOS);
    }
}
