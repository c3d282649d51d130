package dev.gyre.svg;

import dev.gyre.geometry.Box;
import dev.gyre.syntax.UserFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * The visible shapes of an SVG file, in painting order. Immutable. Reading never loads anything outside the file.
 *
 * <p>A file may have 16 MiB, elements 200 deep, 200,000 path segments, and 100,000 elements once {@code use} is
 * expanded.
 */
public final class Drawing {
    private static final int MOST_BYTES = 16 << 20;

    private final Box viewBox;
    private final List<Shape> shapes;
    private final List<String> warnings;

    Drawing(Box viewBox, List<Shape> shapes, List<String> warnings) {
        this.viewBox = viewBox;
        this.shapes = List.copyOf(shapes);
        this.warnings = List.copyOf(warnings);
    }

    /**
     * Reads a file in any encoding.
     *
     * @throws IOException if it cannot be read, is no SVG or is past a limit; the message names the file and the cause
     */
    public static Drawing read(Path file) throws IOException {
        byte[] bytes = UserFiles.read(file, MOST_BYTES);
        try {
            return parse(XmlText.decode(bytes));
        } catch (IllegalArgumentException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
    }

    /**
     * Reads SVG text.
     *
     * @throws IllegalArgumentException with the line and column of broken XML, or naming the limit that it is past
     */
    public static Drawing parse(String svg) {
        if (svg.length() > MOST_BYTES) {
            throw new IllegalArgumentException("the SVG is larger than " + (MOST_BYTES >> 20) + " MiB");
        }
        try {
            Budget budget = new Budget();
            return new ShapeCollector(XmlReader.read(svg, budget), budget).collect();
        } catch (NoClassDefFoundError e) {
            throw new IllegalArgumentException("reading SVG needs the module java.xml", e);
        }
    }

    /** Returns the area that the picture shows. */
    public Box viewBox() {
        return viewBox;
    }

    /** Returns the shapes that have a fill or a stroke. */
    public List<Shape> shapes() {
        return shapes;
    }

    /** Returns the length of all the shapes' outlines, in the units of the view box. */
    public double length() {
        double length = 0;
        for (Shape shape : shapes) {
            length += shape.length();
        }
        return length;
    }

    /** Returns one line for each kind of thing that was skipped although it would change the picture. */
    public List<String> warnings() {
        return warnings;
    }
}
