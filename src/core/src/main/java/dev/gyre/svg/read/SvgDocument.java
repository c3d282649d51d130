package dev.gyre.svg.read;

import dev.gyre.geometry.Box;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.OutlineBuilder;
import dev.gyre.paint.Color;
import dev.gyre.paint.Ink;
import dev.gyre.paint.Paint;
import dev.gyre.paint.Shader;
import dev.gyre.svg.Shape;
import dev.gyre.syntax.UserFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/**
 * What the reader finds in an SVG file. Reading has three steps: {@code XmlDecoder} turns bytes into text, {@code XmlReader}
 * turns the text into elements, and {@code SceneBuilder} turns the elements into a tree of shapes. Immutable.
 */
public final class SvgDocument {
    private static final int MOST_BYTES = 16 << 20;

    public final Box viewBox;
    public final SceneNode scene;

    /** One line for each kind of thing that was skipped. */
    public final List<String> warnings;

    /** The scene as a flat list, which cannot be modified. */
    public final List<Shape> shapes;

    /** The list that {@code Drawing.shapes()} returns. It leads back to the document, which is not exported. */
    private final class ShapeList extends AbstractList<Shape> implements RandomAccess {
        private final List<Shape> flat = new ArrayList<>();

        SvgDocument document() {
            return SvgDocument.this;
        }

        @Override
        public Shape get(int index) {
            return flat.get(index);
        }

        @Override
        public int size() {
            return flat.size();
        }
    }

    private SvgDocument(Element root, SvgFile file) {
        ShapeGeometry size = new ShapeGeometry(
                ComputedValues.of(root.attributes, StyleContext.root(new Box(0, 0, 1, 1)), file.limits),
                new Box(0, 0, 0, 0));
        Box sized = new Box(0, 0, size.across("width", 0), size.down("height", 0));
        Box declared = AttributeValues.viewBox(root);
        Box page = declared != null ? declared : sized.size() > AttributeValues.SMALLEST ? sized : null;
        StyleContext context = StyleContext.root(page != null ? page : new Box(0, 0, 300, 150));
        String aspect = root.get("preserveAspectRatio");
        if (declared != null
                && sized.size() > AttributeValues.SMALLEST
                && (aspect.contains("none") || aspect.contains("slice"))) {
            // The picture is stretched or cut to the file's own size. Otherwise the size only adds empty margins.
            context = context.mapped(AttributeValues.fit(declared, sized, aspect), declared);
            page = sized;
        }
        PaintServers paints = new PaintServers(file);
        scene = Objects.requireNonNullElse(
                new SceneBuilder(file, paints).visit(root, null, context), SceneNode.Group.of(List.of()));
        ShapeList list = new ShapeList();
        flatten(scene, 1, List.of(), list.flat);
        shapes = list;
        viewBox = page != null ? page : bounds(list.flat);
        paints.viewBox = viewBox;
        warnings = file.warnings();
    }

    /** Returns the document behind the shapes of a {@code Drawing}. */
    public static SvgDocument of(List<Shape> shapesOfDrawing) {
        return ((ShapeList) shapesOfDrawing).document();
    }

    /** Reads a file in any encoding, which may be compressed with gzip. An error names the file and the cause. */
    public static SvgDocument read(Path file) throws IOException {
        return decode(UserFiles.read(file, MOST_BYTES), file);
    }

    /** Reads the bytes of a file. */
    public static SvgDocument decode(byte[] bytes, Path file) throws IOException {
        try {
            byte[] plain = isCompressed(bytes) ? decompress(bytes) : bytes;
            if (plain.length > MOST_BYTES) {
                throw new IllegalArgumentException("the " + (isCompressed(bytes) ? "unpacked " : "")
                        + "file is larger than " + (MOST_BYTES >> 20) + " MiB");
            }
            return parse(XmlDecoder.decode(plain));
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
            Element root = XmlReader.read(svg, limits);
            return new SvgDocument(root, new SvgFile(root, limits));
        } catch (NoClassDefFoundError e) {
            throw new IllegalArgumentException("reading SVG needs the module java.xml", e);
        }
    }

    /** Tells whether some bytes start as gzip data does, like those of an .svgz file. */
    public static boolean isCompressed(byte[] bytes) {
        return bytes.length > 1 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
    }

    private static byte[] decompress(byte[] bytes) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            return in.readNBytes(MOST_BYTES + 1);
        } catch (IOException e) {
            throw new IllegalArgumentException("the compressed data is broken or cut short", e);
        }
    }

    /** Lists the shapes that have paint, each with the opacity and the clipping paths of its groups. */
    private static void flatten(SceneNode node, double opacity, List<List<Shape>> clips, List<Shape> flat) {
        if (node instanceof SceneNode.Group group) {
            List<List<Shape>> inner = clips;
            if (group.stencil() != null && group.stencil().kind() == SceneNode.Kind.CLIP) {
                List<Shape> area = new ArrayList<>();
                group.stencil().picture().forEachShape(area::add);
                inner = Stream.concat(clips.stream(), Stream.of(List.copyOf(area)))
                        .toList();
            }
            for (SceneNode child : group.children()) {
                flatten(child, opacity * group.opacity(), inner, flat);
            }
            return;
        }
        Shape own = ((SceneNode.Leaf) node).shape();
        Paint fill = faded(own.fill(), opacity);
        Paint stroke = faded(own.stroke(), opacity);
        if (!fill.equals(Color.NONE) || !stroke.equals(Color.NONE)) {
            flat.add(new Shape(
                    own.geometry(),
                    own.transform(),
                    fill,
                    own.fillRule(),
                    stroke,
                    own.pen(),
                    own.dashes(),
                    own.dashOffset(),
                    clips));
        }
    }

    private static Paint faded(Paint paint, double opacity) {
        if (opacity == 1 || paint instanceof Color) {
            return paint instanceof Color color ? color.withAlpha(color.alpha() * opacity) : paint;
        }
        return (box, outline, fraction) -> {
            Shader shader = paint.shader(box, outline, fraction);
            return (x, y) -> Ink.fade(shader.inkAt(x, y), opacity);
        };
    }

    /** Returns the view box for a file that gives neither one nor a size. */
    private static Box bounds(List<Shape> shapes) {
        OutlineBuilder corners = Outline.builder();
        for (Shape shape : shapes) {
            double reach = shape.stroke().equals(Color.NONE)
                    ? 0
                    : shape.pen().width() * shape.transform().meanScale() / 2;
            corners.append(shape.outline().bounds().inset(-reach).outline());
        }
        Box bounds = corners.build().bounds();
        return bounds.size() > AttributeValues.SMALLEST ? bounds : bounds.inset(-1);
    }
}
