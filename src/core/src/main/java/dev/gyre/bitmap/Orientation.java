package dev.gyre.bitmap;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/** Rotates a JPEG as its Exif data asks. A camera stores rows as its sensor lay, and ImageIO leaves them so. */
final class Orientation {
    private static final short START_OF_JPEG = (short) 0xffd8;
    private static final short EXIF_SEGMENT = (short) 0xffe1;
    private static final int EXIF_NAME = 0x45786966;
    private static final short TAG = 0x112;
    private static final int ENTRY_BYTES = 12;
    private static final int UPRIGHT = 1;

    private Orientation() {}

    /** Returns a file's bitmap as a browser shows it. */
    static Bitmap upright(Bitmap stored, byte[] file) {
        int code = code(ByteBuffer.wrap(file));
        if (code <= UPRIGHT || code > 8) {
            return stored;
        }
        boolean transposed = code >= 5;
        boolean fromRight = List.of(2, 3, 7, 8).contains(code);
        boolean fromBottom = List.of(3, 4, 6, 7).contains(code);
        int width = transposed ? stored.height : stored.width;
        int[] argb = new int[stored.argb.length];
        Arrays.setAll(argb, i -> {
            int x = transposed ? i / width : i % width;
            int y = transposed ? i % width : i / width;
            return stored.pixel(fromRight ? stored.width - 1 - x : x, fromBottom ? stored.height - 1 - y : y);
        });
        return transposed
                ? new Bitmap(stored.fullHeight, stored.fullWidth, argb)
                : new Bitmap(stored.fullWidth, stored.fullHeight, argb);
    }

    /** Walks the segments, each of which has a marker and a length. Broken Exif data must not cost the picture. */
    private static int code(ByteBuffer file) {
        try {
            for (int at = 2; file.getShort(0) == START_OF_JPEG && file.get(at) == -1; at += 2 + file.getChar(at + 2)) {
                if (file.getShort(at) == EXIF_SEGMENT && file.getInt(at + 4) == EXIF_NAME) {
                    return codeInExif(file.slice(at + 10, file.getChar(at + 2) - 8));
                }
            }
            return UPRIGHT;
        } catch (IndexOutOfBoundsException broken) {
            return UPRIGHT;
        }
    }

    /** Exif data is laid out as a TIFF file: the byte order, the place of a table, and there a count and the entries. */
    private static int codeInExif(ByteBuffer exif) {
        exif.order(exif.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int table = exif.getInt(4);
        for (int i = 0; i < exif.getChar(table); i++) {
            int entry = table + 2 + i * ENTRY_BYTES;
            if (exif.getShort(entry) == TAG) {
                return exif.getShort(entry + 8);
            }
        }
        return UPRIGHT;
    }
}
