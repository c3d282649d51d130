package dev.gyre.bitmap;

import java.io.IOException;
import java.util.Arrays;

/** A decoded image, as 0xAARRGGBB with the colour not multiplied by the alpha. Immutable. */
public final class Bitmap {
    /** The most pixels that a file may have. */
    public static final long MOST_PIXELS = 64_000_000;

    /** Pixels are skipped while decoding to keep at most this many on a side, which is far more than a terminal shows. */
    private static final int LONGEST_SIDE = 512;

    private static final int MOST_ON_A_SIDE = 1 << 20;

    /** The size that the file declares. */
    public final int fullWidth;

    public final int fullHeight;

    /** The size that is kept. */
    public final int width;

    public final int height;

    final int[] argb;

    /** Makes a bitmap from every {@link #step}th pixel of a file. */
    Bitmap(int fullWidth, int fullHeight, int[] argb) {
        int step = step(fullWidth, fullHeight);
        this.fullWidth = fullWidth;
        this.fullHeight = fullHeight;
        width = (fullWidth + step - 1) / step;
        height = (fullHeight + step - 1) / step;
        this.argb = argb;
    }

    /**
     * Decodes a file, whose format is told by its content.
     *
     * @throws IOException if it is broken, too large, wholly transparent or of another format
     */
    public static Bitmap decode(byte[] bytes) throws IOException {
        Format format = Format.of(bytes);
        if (format != null && format != Format.ICO) {
            throw new IOException(format.refusal());
        }
        Bitmap bitmap;
        try {
            bitmap = format == Format.ICO ? IcoDecoder.decode(bytes) : ImageIoDecoder.decode(bytes);
        } catch (NoClassDefFoundError e) {
            throw new IOException("reading a bitmap needs the module java.desktop", e);
        } catch (UnsatisfiedLinkError e) {
            throw new IOException("reading a bitmap needs AWT's native libraries (" + e.getMessage() + ")", e);
        }
        if (Arrays.stream(bitmap.argb).allMatch(pixel -> pixel >>> 24 == 0)) {
            throw new IOException("nothing to draw: every pixel is transparent");
        }
        return bitmap;
    }

    /** Returns a pixel. Outside the bitmap it is the nearest one. */
    public int pixel(int x, int y) {
        return argb[Math.max(0, Math.min(height - 1, y)) * width + Math.max(0, Math.min(width - 1, x))];
    }

    /** Returns a logo on white paper with that paper transparent. Any other bitmap is returned as it is. */
    public Bitmap withoutPaper() {
        return Paper.isUnder(this) ? new Bitmap(fullWidth, fullHeight, new Paper(this).remove()) : this;
    }

    static void checkSize(int width, int height) throws IOException {
        if (width <= 0 || height <= 0) {
            throw broken("it has no size");
        }
        if ((long) width * height > MOST_PIXELS || Math.max(width, height) > MOST_ON_A_SIDE) {
            throw new IOException("the image is too large: " + width + " x " + height
                    + " pixels, where 64 million is the limit, and " + MOST_ON_A_SIDE + " on a side");
        }
    }

    /** Returns the distance between the pixels that are kept. */
    static int step(int width, int height) {
        return (Math.max(width, height) + LONGEST_SIDE - 1) / LONGEST_SIDE;
    }

    static IOException broken(String cause) {
        return new IOException("the image is broken (" + cause + ")");
    }
}
