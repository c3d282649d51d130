package dev.gyre.bitmap;

import dev.gyre.syntax.Numbers;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes PNG, JPEG, GIF, BMP and TIFF with ImageIO, which is loaded only if a figure has such a file. */
final class ImageIoDecoder {
    private ImageIoDecoder() {}

    static Bitmap decode(byte[] bytes) throws IOException {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new IOException("this is not an SVG, PNG, JPEG, GIF, BMP, ICO or TIFF file");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in, true, true);
                return Orientation.upright(decode(reader), bytes);
            } finally {
                reader.dispose();
            }
        }
    }

    private static Bitmap decode(ImageReader reader) throws IOException {
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        int width;
        int height;
        try {
            width = reader.getWidth(0);
            height = reader.getHeight(0);
        } catch (IOException | RuntimeException e) {
            throw broken(e);
        }
        Bitmap.checkSize(width, height);
        int[] pixels;
        try {
            pixels = pixels(reader, width, height);
        } catch (IOException | RuntimeException e) {
            throw broken(e);
        }
        // The JPEG decoder fills what is missing with grey, and only warns.
        if (warnings.stream().anyMatch(warning -> warning.contains("Truncated") || warning.contains("remature"))) {
            throw Bitmap.broken("it is cut short");
        }
        return new Bitmap(width, height, pixels);
    }

    private static int[] pixels(ImageReader reader, int width, int height) throws IOException {
        int step = Bitmap.step(width, height);
        ImageReadParam sparse = reader.getDefaultReadParam();
        sparse.setSourceSubsampling(step, step, 0, 0);
        BufferedImage image = reader.read(0, sparse);
        int across = (width + step - 1) / step;
        int down = (height + step - 1) / step;
        ColorSpace space = image.getColorModel().getColorSpace();
        boolean isCmykWithoutProfile = space.getType() == ColorSpace.TYPE_CMYK && !(space instanceof ICC_ColorSpace);
        if (space.getType() != ColorSpace.TYPE_GRAY && !isCmykWithoutProfile) {
            return image.getRGB(0, 0, across, down, null, 0, across);
        }
        int[] pixels = new int[across * down];
        Arrays.setAll(pixels, i -> greyOrCmyk(image, i % across, i / across));
        return pixels;
    }

    /** AWT takes these levels for linear light, so that {@code getRGB} would turn a grey of 90 into one of 160. */
    private static int greyOrCmyk(BufferedImage image, int x, int y) {
        ColorModel model = image.getColorModel();
        float[] levels = model.getNormalizedComponents(image.getRaster().getDataElements(x, y, null), null, 0);
        int argb = model.hasAlpha() ? channel(levels[levels.length - 1]) : 0xff;
        for (int i = 0; i < 3; i++) {
            argb = argb << 8
                    | channel(model.getNumColorComponents() == 1 ? levels[0] : (1 - levels[i]) * (1 - levels[3]));
        }
        return argb;
    }

    private static int channel(float level) {
        return (int) Math.round(255 * Numbers.clamp(level, 0, 1));
    }

    private static IOException broken(Exception error) {
        boolean cutShort = error instanceof EOFException || error.getCause() instanceof EOFException;
        // The message of an unchecked exception speaks of the decoder's variables, and not of the file.
        String cause = error instanceof RuntimeException || error.getMessage() == null
                ? "its data makes no sense"
                : error.getMessage();
        IOException broken = Bitmap.broken(cutShort ? "it is cut short" : cause);
        broken.initCause(error);
        return broken;
    }
}
