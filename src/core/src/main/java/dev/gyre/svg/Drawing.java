package dev.gyre.svg;

import dev.gyre.geometry.Box;
import dev.gyre.svg.read.SvgDocument;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * The visible shapes of an SVG file, in painting order. Immutable. Reading never loads anything outside the file.
 *
 * <p>A file may have 16 MiB, elements 200 deep, 200,000 path segments, and 100,000 elements once {@code use} is
 * expanded.
 */
public sealed class Drawing permits SvgDocument {
    private final Box viewBox;
    private final List<Shape> shapes;
    private final List<String> warnings;

    /** Serves the one subclass, which is not exported. Use {@link #read} or {@link #parse}. */
    protected Drawing(Box viewBox, List<Shape> shapes, List<String> warnings) {
        this.viewBox = viewBox;
        this.shapes = shapes;
        this.warnings = warnings;
    }

    /**
     * Reads a file in any encoding, which may be compressed with gzip (.svgz).
     *
     * @throws IOException if it cannot be read, is no SVG or is past a limit; the message names the file and the cause
     */
    public static Drawing read(Path file) throws IOException {
        return SvgDocument.read(file);
    }

    /**
     * Reads SVG text.
     *
     * @throws IllegalArgumentException with the line and column of broken XML, or naming the limit that it is past
     */
    public static Drawing parse(String svg) {
        return SvgDocument.parse(svg);
    }

    /** Returns the area that the picture shows. */
    public Box viewBox() {
        return viewBox;
    }

    /** Returns the shapes that have a fill or a stroke. They carry their groups' clips and opacity, but not masks. Text is among them as outlines, and a bitmap as a rectangle that it fills. */
    public List<Shape> shapes() {
        return shapes;
    }

    /** Returns the length of all the shapes' outlines, in the units of the view box. */
    public double length() {
        return shapes().stream().mapToDouble(Shape::length).reduce(0, Double::sum);
    }

    /** Returns one line for each kind of thing that was skipped although it would change the picture. */
    public List<String> warnings() {
        return warnings;
    }
}
