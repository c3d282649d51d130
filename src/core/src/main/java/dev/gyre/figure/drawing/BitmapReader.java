package dev.gyre.figure.drawing;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes bitmaps with ImageIO, which is loaded only if a figure has one. */
final class BitmapReader {
    private static final long MOST_PIXELS = 64_000_000;
    private static final int MOST_ON_A_SIDE = 1 << 20;

    /** Pixels are skipped while decoding to stay near this many on a side, which is far more than a terminal shows. */
    private static final int LONGEST_SIDE = 512;

    private BitmapReader() {}

    static Image read(byte[] bytes, Path file) throws IOException {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new IOException("this is not a PNG, JPEG or SVG file");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in, true, true);
                return decode(reader, file);
            } finally {
                reader.dispose();
            }
        }
    }

    private static Image decode(ImageReader reader, Path file) throws IOException {
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        int width;
        int height;
        BufferedImage image = null;
        try {
            width = reader.getWidth(0);
            height = reader.getHeight(0);
            if ((long) width * height <= MOST_PIXELS && Math.max(width, height) <= MOST_ON_A_SIDE) {
                int step = (Math.max(width, height) + LONGEST_SIDE - 1) / LONGEST_SIDE;
                ImageReadParam sparse = reader.getDefaultReadParam();
                sparse.setSourceSubsampling(step, step, 0, 0);
                image = reader.read(0, sparse);
            }
        } catch (IOException | RuntimeException e) {
            throw new IOException("the image is broken (" + e.getMessage() + ")", e);
        }
        if (image == null) {
            throw new IOException("the image is too large: " + width + " x " + height
                    + " pixels, where 64 million is the limit, and " + MOST_ON_A_SIDE + " on a side");
        }
        // The JPEG decoder fills what is missing with grey, and only warns.
        if (warnings.stream().anyMatch(warning -> warning.contains("Truncated") || warning.contains("remature"))) {
            throw new IOException("the image is broken (it is cut short)");
        }
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        if (Arrays.stream(pixels).allMatch(pixel -> pixel >>> 24 == 0)) {
            throw new IOException("nothing to draw: every pixel is transparent");
        }
        return new Bitmap(image.getWidth(), image.getHeight(), pixels, file);
    }
}
