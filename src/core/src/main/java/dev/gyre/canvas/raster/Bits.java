package dev.gyre.canvas.raster;

import java.util.Arrays;

/** One bit for each sample of a canvas, 64 to a word, so that empty space is skipped quickly. */
final class Bits {
    private final int width;
    private final int wordsInRow;
    private final long[] words;

    Bits(int width, int height) {
        this.width = width;
        wordsInRow = (width + 63) >> 6;
        words = new long[wordsInRow * height];
    }

    /**
     * Returns the bits of one word that stand for the samples from {@code from} up to, but not including, {@code to}.
     */
    static long between(int from, int to, int word) {
        long fromOn = from <= word << 6 ? -1L : -1L << from;
        return to >= (word + 1) << 6 ? fromOn : fromOn & ~(-1L << to);
    }

    boolean get(int x, int y) {
        return (words[y * wordsInRow + (x >> 6)] >>> x & 1) != 0;
    }

    void set(int x, int y, boolean on) {
        int index = y * wordsInRow + (x >> 6);
        words[index] = on ? words[index] | 1L << x : words[index] & ~(1L << x);
    }

    long word(int word, int y) {
        return words[y * wordsInRow + word];
    }

    void add(int word, int y, long bits) {
        words[y * wordsInRow + word] |= bits;
    }

    void addRun(int from, int to, int y) {
        for (int word = from >> 6; word << 6 < to; word++) {
            add(word, y, between(from, to, word));
        }
    }

    /** Returns the first x at or after {@code from} where any of the given rows has a bit set, or the width. */
    int next(int from, int y, int rows) {
        long wanted = -1L << from;
        for (int word = from >> 6; word < wordsInRow; word++) {
            long bits = 0;
            for (int row = y; row < y + rows; row++) {
                bits |= word(word, row) & wanted;
            }
            if (bits != 0) {
                return (word << 6) + Long.numberOfTrailingZeros(bits);
            }
            wanted = -1L;
        }
        return width;
    }

    int count() {
        int count = 0;
        for (long word : words) {
            count += Long.bitCount(word);
        }
        return count;
    }

    void copy(Bits other) {
        System.arraycopy(other.words, 0, words, 0, words.length);
    }

    void clear() {
        Arrays.fill(words, 0);
    }

    void clearRow(int y) {
        Arrays.fill(words, y * wordsInRow, (y + 1) * wordsInRow, 0);
    }
}
