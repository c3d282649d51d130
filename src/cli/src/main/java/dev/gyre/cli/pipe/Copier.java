package dev.gyre.cli.pipe;

import dev.gyre.syntax.UserFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.util.concurrent.locks.LockSupport;

/** Copies sources to one channel, counting bytes or lines, within a rate and a limit. */
public final class Copier {
    private static final int BUFFER = 1 << 17;

    /** The system copies this much of a regular file at a time, without it passing through the JVM. */
    private static final long TRANSFER = 8 << 20;

    private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;

    /** A sum is eight counters of one byte each, so this many words can be added before one overflows. */
    private static final int WORDS_IN_A_SUM = 255;

    /** A reading error, after which the other sources can still be copied. */
    public static final class Unreadable extends IOException {
        private static final long serialVersionUID = 1;

        Unreadable(Source source, IOException cause) {
            super(UserFiles.explain(source.name(), cause).getMessage(), cause);
        }
    }

    /**
     * How to copy.
     *
     * @param lineEnd the byte to count, or -1 to count all
     * @param limit the count to stop at
     * @param rate the most to count in a second, or 0
     * @param skip the size of the blocks that zeros stand in for when they cannot be read, or 0 to give up on the source
     * @param syncs whether each write is forced to the disk
     */
    public record Rules(int lineEnd, long limit, long rate, long skip, boolean syncs) {}

    /** Hears how the copy goes. */
    public interface Listener {
        /** Takes an advance of the count, and all the bytes that have been copied. */
        void copied(long count, long bytesSoFar);

        /** Takes a part of a source that zeros stand in for. */
        void skipped(Source source, long position, long length, IOException cause);
    }

    private final WritableByteChannel out;
    private final int lineEnd;
    private final long limit;
    private final long rate;
    private final long skip;
    private final boolean syncs;
    private final Listener listener;
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(BUFFER).order(ByteOrder.nativeOrder());
    private final long[] words;
    private long due = System.nanoTime();
    private long count;
    private long bytes;

    /** Takes the destination and the rules. */
    public Copier(WritableByteChannel out, Rules rules, Listener listener) {
        this.out = out;
        this.listener = listener;
        lineEnd = rules.lineEnd();
        limit = rules.limit();
        rate = rules.rate();
        skip = Math.min(rules.skip(), BUFFER);
        syncs = rules.syncs();
        words = new long[lineEnd < 0 ? 0 : BUFFER / Long.BYTES];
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
            if (source.size() > 0 && lineEnd < 0 && !syncs && out instanceof FileChannel) {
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

    /** Lets the system do the copying. On an error it stops, and the buffered copy finds out which side has failed. */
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
            return Backoff.read(in, buffer) >= 0;
        } catch (IOException e) {
            if (skip == 0 || !fillWithZeros(in, source, e)) {
                throw new Unreadable(source, e);
            }
            return true;
        }
    }

    /** Steps over the rest of a block that cannot be read. Returns false if the source does not allow that. */
    private boolean fillWithZeros(FileChannel in, Source source, IOException cause) {
        try {
            long position = in.position();
            long length = Math.min(buffer.limit(), skip - position % skip);
            if (source.size() > 0) {
                length = Math.min(length, in.size() - position);
            }
            if (length <= 0 || source.isFolder()) {
                return false;
            }
            in.position(position + length);
            buffer.clear().put(new byte[(int) length]);
            listener.skipped(source, position, length, cause);
            return true;
        } catch (IOException cannotSeek) {
            return false;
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
            Backoff.write(out, buffer);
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

    /** Returns the most to copy at once. With a rate limit, that is what a twentieth of a second allows. */
    private long portion() {
        return Math.min(limit - count, rate > 0 ? Math.max(1, rate / 20) : Long.MAX_VALUE);
    }

    private void advance(long moved, long counted) throws IOException {
        bytes += moved;
        count += counted;
        // A pipe or a terminal has no size, and cannot be synchronized.
        if (syncs && out instanceof FileChannel file && file.size() > 0) {
            file.force(false);
        }
        listener.copied(counted, bytes);
        if (rate > 0) {
            // After a wait for input, at most a tenth of a second is made up for.
            due = Math.max(due, System.nanoTime() - 100_000_000) + (long) (1e9 * counted / rate);
            while (due - System.nanoTime() > 0) {
                LockSupport.parkNanos(due - System.nanoTime());
            }
        }
    }
}
