package dev.gyre.figure;

import dev.gyre.figure.drawing.Image;
import dev.gyre.figure.drawing.SvgImage;
import dev.gyre.svg.Drawing;
import java.io.IOException;
import java.nio.file.Path;

/** An image to show in a figure: a PNG, a JPEG or an SVG drawing. Immutable. */
public abstract class Picture {
    final Image image;

    Picture(Image image) {
        this.image = image;
    }

    /**
     * Reads a file, whose kind is told by its content. It may have 64 MiB and 64 million pixels.
     *
     * @throws IOException if it is missing, broken, too large or would draw nothing; the message names the file and the
     *     cause
     */
    public static Picture read(Path file) throws IOException {
        return new Picture(Image.read(file)) {};
    }

    /** Returns the picture of a drawing. */
    public static Picture of(Drawing drawing) {
        return new Picture(SvgImage.of(drawing)) {};
    }
}
