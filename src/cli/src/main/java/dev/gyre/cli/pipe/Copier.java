package dev.gyre.cli.pipe;

import dev.gyre.syntax.UserFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;

/** Copies sources to one channel, counting bytes or lines, within a rate and a limit. */
public final class Copier {
    private static final int BUFFER = 1 << 17;

    /** The system copies this much of a regular file at a time, without it passing through the JVM. */
    private static final long TRANSFER = 8 << 20;

    private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;

    /** Each byte of a sum counts for its own place in the words, and holds at most this. */
    private static final int WORDS_IN_A_SUM = 255;

    /** A reading error, after which the other sources can still be copied. */
    public static final class Unreadable extends IOException {
        private static final long serialVersionUID = 1;

        Unreadable(Source source, IOException cause) {
            super(UserFiles.explain(source.name(), cause).getMessage(), cause);
        }
    }

    private final WritableByteChannel out;
    private final int lineEnd;
    private final long limit;
    private final long rate;
    private final LongConsumer progress;
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(BUFFER).order(ByteOrder.nativeOrder());
    private final long[] words;
    private long due = System.nanoTime();
    private long count;
    private long bytes;

    /**
     * Takes the destination and the rules.
     *
     * @param lineEnd the byte to count, or -1 to count all
     * @param limit the count to stop at
     * @param rate the most to count in a second, or 0
     * @param progress told each advance of the count
     */
    public Copier(WritableByteChannel out, int lineEnd, long limit, long rate, LongConsumer progress) {
        this.out = out;
        this.lineEnd = lineEnd;
        this.limit = limit;
        this.rate = rate;
        this.progress = progress;
        words = new long[lineEnd < 0 ? 0 : BUFFER / Long.BYTES];
    }

    /** Returns the bytes copied so far. */
    public long bytes() {
        return bytes;
    }

    /** Copies a source to its real end, whatever size it claimed. */
    public void copy(Source source) throws IOException {
        FileChannel in;
        try {
            in = source.open();
        } catch (IOException e) {
            throw new Unreadable(source, e);
        }
        try {
            if (source.size() > 0 && lineEnd < 0 && out instanceof FileChannel) {
                transfer(in);
            }
            while (count < limit && read(in, source)) {
                writeBuffer();
            }
        } finally {
            if (source.file() != null) {
                in.close();
            }
        }
    }

    /** Stops at any trouble. The buffer then takes over, and can tell a reading error from a writing one. */
    private void transfer(FileChannel in) {
        try {
            for (long moved = 1; moved > 0 && count < limit; ) {
                long position = in.position();
                moved = in.transferTo(position, Math.min(TRANSFER, portion()), out);
                in.position(position + moved);
                advance(moved, moved);
            }
        } catch (IOException leftToTheBuffer) {
            return;
        }
    }

    private boolean read(FileChannel in, Source source) throws Unreadable {
        buffer.clear().limit((int) Math.min(BUFFER, lineEnd < 0 ? portion() : BUFFER));
        try {
            return in.read(buffer) >= 0;
        } catch (IOException e) {
            throw new Unreadable(source, e);
        }
    }

    private void writeBuffer() throws IOException {
        int end = buffer.position();
        buffer.position(0);
        while (buffer.position() < end && count < limit) {
            int from = buffer.position();
            int to = lineEnd < 0 ? end : from;
            long counted = (long) to - from;
            if (lineEnd >= 0 && from == 0 && portion() >= end) {
                to = end - end % Long.BYTES;
                counted = countLineEnds(to / Long.BYTES);
            }
            for (long most = portion(); to < end && counted < most; to++) {
                counted += buffer.get(to) == lineEnd ? 1 : 0;
            }
            buffer.limit(to);
            while (buffer.hasRemaining()) {
                out.write(buffer);
            }
            buffer.limit(end);
            advance(to - from, counted);
        }
    }

    /** Counts in the first words of the buffer, eight bytes at a time, which is ten times as fast as one by one. */
    private long countLineEnds(int wordCount) {
        buffer.asLongBuffer().get(words, 0, wordCount);
        long lineEnds = 0x0101010101010101L * lineEnd;
        long found = 0;
        for (int start = 0; start < wordCount; start += WORDS_IN_A_SUM) {
            long sums = 0;
            for (int i = start, stop = Math.min(wordCount, start + WORDS_IN_A_SUM); i < stop; i++) {
                long differing = words[i] ^ lineEnds;
                // Leaves a 1 in each byte that is zero, and a 0 in the others.
                sums += ~(((differing & LOW_BITS) + LOW_BITS) | differing | LOW_BITS) >>> 7;
            }
            for (; sums != 0; sums >>>= 8) {
                found += sums & 0xff;
            }
        }
        return found;
    }

    /** Under a rate, a twentieth of a second's worth goes at a time. */
    private long portion() {
        return Math.min(limit - count, rate > 0 ? Math.max(1, rate / 20) : Long.MAX_VALUE);
    }

    private void advance(long moved, long counted) {
        bytes += moved;
        count += counted;
        progress.accept(counted);
        if (rate > 0) {
            // Time spent waiting for input earns no more than a short burst.
            due = Math.max(due, System.nanoTime() - 100_000_000) + (long) (1e9 * counted / rate);
            while (due - System.nanoTime() > 0) {
                LockSupport.parkNanos(due - System.nanoTime());
            }
        }
    }
}
