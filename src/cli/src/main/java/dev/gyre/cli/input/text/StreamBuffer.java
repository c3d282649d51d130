package dev.gyre.cli.input.text;

import dev.gyre.syntax.Escapes;
import java.util.Arrays;

/** The bytes of a stream that are in hand, seen as code units. Every index counts such units. */
final class StreamBuffer implements CharSequence {
    private static final int CONTROLS = 1 << '\n' | 1 << '\r' | 1 << '\b' | 1 << Escapes.ESC;

    final byte[] bytes;
    Encoding encoding = Encoding.BYTES;

    /** The number of bytes. In UTF-16 the last may be half of a unit. */
    int size;

    StreamBuffer(int capacity) {
        bytes = new byte[capacity];
    }

    /** Drops the units before {@code keptFrom}, and adds more bytes. */
    void refill(int keptFrom, byte[] more, int length) {
        int kept = offset(keptFrom);
        size -= kept;
        System.arraycopy(bytes, kept, bytes, 0, size);
        System.arraycopy(more, 0, bytes, size, length);
        size += length;
    }

    /** Returns the index of the first line feed, return, backspace or ESC from {@code from} on, or the length. */
    int nextControl(int from) {
        int at = from;
        if (encoding == Encoding.BYTES) {
            byte[] all = bytes;
            for (int end = size; at < end && !isControl(all[at] & 0xff); ) {
                at++;
            }
        }
        while (at < length() && !isControl(charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean isControl(int unit) {
        return unit < ' ' && (CONTROLS & 1 << unit) != 0;
    }

    int offset(int index) {
        return Math.min(size, index * encoding.width);
    }

    byte[] copy(int from, int to) {
        return Arrays.copyOfRange(bytes, offset(from), offset(to));
    }

    @Override
    public int length() {
        return size >> (encoding.width - 1);
    }

    @Override
    public char charAt(int index) {
        return (char) encoding.unit(bytes, index * encoding.width);
    }

    @Override
    public String subSequence(int from, int to) {
        return encoding.decode(copy(from, to));
    }

    @Override
    public String toString() {
        return subSequence(0, length());
    }
}
