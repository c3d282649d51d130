package dev.gyre.figure;

import dev.gyre.figure.drawing.Image;
import dev.gyre.svg.Drawing;
import java.io.IOException;
import java.nio.file.Path;

/** An image to show in a figure: an SVG drawing, or a PNG, JPEG, GIF, BMP, ICO or TIFF file. Immutable. */
public abstract sealed class Picture permits Image {
    /** Serves the one subclass, which is not exported. Use {@link #read} or {@link #of}. */
    protected Picture() {}

    /**
     * Reads a file, whose kind is told by its content. It may have 64 MiB and 64 million pixels.
     *
     * @throws IOException if it is missing, broken, too large or would draw nothing; the message names the file and the
     *     cause
     */
    public static Picture read(Path file) throws IOException {
        return Image.read(file);
    }

    /** Returns the picture of a drawing. */
    public static Picture of(Drawing drawing) {
        return Image.of(drawing);
    }
}
