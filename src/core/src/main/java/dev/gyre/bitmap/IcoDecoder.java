package dev.gyre.bitmap;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/**
 * Decodes the largest picture of a Windows icon or cursor. The file lists its pictures. Each is a PNG file, or a header, a
 * palette, rows of colours from the bottom up, and rows of one bit that is set where a pixel is transparent.
 */
final class IcoDecoder {
    private static final int FIRST_ENTRY = 6;
    private static final int ENTRY_BYTES = 16;

    private final ByteBuffer data;
    private final int width;
    private final int height;
    private final int bits;
    private final int palette;
    private final int colors;

    private IcoDecoder(ByteBuffer data) throws IOException {
        this.data = data;
        width = data.getInt(4);
        // The height counts the rows of the mask too.
        height = data.getInt(8) / 2;
        bits = data.getShort(14);
        Bitmap.checkSize(width, height);
        if (!List.of(1, 4, 8, 16, 24, 32).contains(bits) || data.getInt(16) != 0) {
            throw Bitmap.broken("the icon's pixels are of an unknown kind");
        }
        palette = data.getInt(0);
        int listed = data.getInt(32);
        colors = palette + 4 * (listed == 0 && bits <= 8 ? 1 << bits : listed);
    }

    static Bitmap decode(byte[] bytes) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        try {
            int best = FIRST_ENTRY;
            for (int i = 1; i < file.getShort(4); i++) {
                int entry = FIRST_ENTRY + i * ENTRY_BYTES;
                best = quality(file, entry) > quality(file, best) ? entry : best;
            }
            int start = file.getInt(best + 12);
            ByteBuffer picture = file.slice(start, bytes.length - start).order(ByteOrder.LITTLE_ENDIAN);
            return picture.get(1) == 'P'
                    ? ImageIoDecoder.decode(Arrays.copyOfRange(bytes, start, bytes.length))
                    : new IcoDecoder(picture).bitmap();
        } catch (IndexOutOfBoundsException e) {
            throw Bitmap.broken("it is cut short");
        }
    }

    /** Ranks pictures by width, where 0 stands for 256, and then by bits for each pixel. */
    private static int quality(ByteBuffer file, int entry) {
        return ((file.get(entry) - 1) & 0xff) << 8 | (file.get(entry + 6) & 0xff);
    }

    private Bitmap bitmap() {
        int step = Bitmap.step(width, height);
        int across = (width + step - 1) / step;
        int[] argb = new int[across * ((height + step - 1) / step)];
        Arrays.setAll(argb, i -> color(i % across * step, i / across * step));
        // Only pictures of 32 bits have an alpha, and old ones leave it at 0.
        if (Arrays.stream(argb).allMatch(pixel -> pixel >>> 24 == 0)) {
            int mask = colors + height * rowBytes(bits);
            Arrays.setAll(
                    argb, i -> value(mask, 1, i % across * step, i / across * step) == 1 ? 0 : argb[i] | 0xff000000);
        }
        return new Bitmap(width, height, argb);
    }

    private int color(int x, int y) {
        int value = value(colors, bits, x, y);
        if (bits == 16) {
            return widen(value >> 10) << 16 | widen(value >> 5) << 8 | widen(value);
        }
        return bits <= 8 ? data.getInt(palette + 4 * value) & 0xffffff : value;
    }

    /** Turns the lowest five bits of a value into a channel of eight. */
    private static int widen(int value) {
        return (value & 31) * 255 / 31;
    }

    /** Reads one pixel from rows that begin at {@code start}. */
    private int value(int start, int size, int x, int y) {
        int at = start + (height - 1 - y) * rowBytes(size) + x * size / 8;
        if (size < 8) {
            return data.get(at) >> (8 - size - x * size % 8) & ((1 << size) - 1);
        }
        int value = 0;
        for (int i = 0; i < size / 8; i++) {
            value |= (data.get(at + i) & 0xff) << (8 * i);
        }
        return value;
    }

    private int rowBytes(int size) {
        return (width * size + 31) / 32 * 4;
    }
}
