package dev.gyre.svg.read;

import dev.gyre.geometry.Box;
import dev.gyre.svg.Shape;
import dev.gyre.syntax.UserFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * What the reader finds in an SVG file. Reading has three steps: {@code XmlDecoder} turns bytes into text, {@code
 * XmlReader} turns the text into elements, and {@code ShapeCollector} turns the elements into shapes.
 *
 * @param viewBox the area that the picture shows
 * @param shapes the visible shapes, in painting order
 * @param warnings one line for each kind of thing that was skipped
 */
public record SvgDocument(Box viewBox, List<Shape> shapes, List<String> warnings) {
    private static final int MOST_BYTES = 16 << 20;

    /** Reads a file in any encoding. An error names the file and the cause. */
    public static SvgDocument read(Path file) throws IOException {
        byte[] bytes = UserFiles.read(file, MOST_BYTES);
        try {
            return parse(XmlDecoder.decode(bytes));
        } catch (IllegalArgumentException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
    }

    /** Reads SVG text. An error gives the position of broken XML, or names the limit that was passed. */
    public static SvgDocument parse(String svg) {
        if (svg.length() > MOST_BYTES) {
            throw new IllegalArgumentException("the SVG is larger than " + (MOST_BYTES >> 20) + " MiB");
        }
        try {
            ReadLimits limits = new ReadLimits();
            return new ShapeCollector(XmlReader.read(svg, limits), limits).collect();
        } catch (NoClassDefFoundError e) {
            throw new IllegalArgumentException("reading SVG needs the module java.xml", e);
        }
    }
}
