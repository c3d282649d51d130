package dev.gyre.svg.read;

import dev.gyre.bitmap.Bitmap;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.OutlineBuilder;
import dev.gyre.geometry.Transform;
import dev.gyre.paint.Color;
import dev.gyre.paint.Ink;
import dev.gyre.paint.Paint;
import dev.gyre.paint.Shader;
import dev.gyre.svg.Drawing;
import dev.gyre.svg.Shape;
import dev.gyre.svg.style.AttributeValues;
import dev.gyre.svg.style.StyleContext;
import dev.gyre.svg.xml.ReadLimits;
import dev.gyre.svg.xml.XmlDecoder;
import dev.gyre.svg.xml.XmlReader;
import dev.gyre.syntax.UserFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What the reader finds in an SVG file. Reading has three steps: {@code XmlDecoder} turns bytes into text, {@code XmlReader}
 * turns the text into elements, and {@code SceneBuilder} turns the elements into a tree of shapes. Immutable.
 */
public final class SvgDocument extends Drawing {
    public final SceneNode scene;

    private SvgDocument(SceneNode scene, Box viewBox, List<Shape> shapes, List<String> warnings) {
        super(viewBox, shapes, warnings);
        this.scene = scene;
    }

    /** Returns a drawing that has nothing but a bitmap. */
    public static SvgDocument of(Bitmap bitmap) {
        Box page = new Box(0, 0, bitmap.fullWidth, bitmap.fullHeight);
        SceneNode scene = Images.rectangle(bitmap, Transform.scale(1, 1), () -> page);
        return new SvgDocument(scene, page, shapesOf(scene), List.of());
    }

    private static SvgDocument of(SvgFile file) {
        Box page = file.page();
        Box size = file.size();
        StyleContext context = StyleContext.root(page != null ? page : new Box(0, 0, 300, 150));
        String aspect = file.root.get("preserveAspectRatio");
        if (page != null
                && size.size() > AttributeValues.SMALLEST
                && (aspect.contains("none") || aspect.contains("slice"))) {
            // The picture is stretched or cut to the file's own size. Otherwise the size only adds empty margins.
            context = context.mapped(AttributeValues.fit(page, size, aspect), page);
            page = size;
        }
        SceneNode scene = Objects.requireNonNullElse(
                new SceneBuilder(file).visit(file.root, null, context), SceneNode.Group.of(List.of()));
        List<Shape> shapes = shapesOf(scene);
        file.setViewBox(page != null ? page : bounds(shapes));
        return new SvgDocument(scene, file.viewBox(), shapes, file.warnings());
    }

    /** Reads a file in any encoding, which may be compressed with gzip. An error names the file and the cause. */
    public static SvgDocument read(Path file) throws IOException {
        return decode(UserFiles.read(file, XmlDecoder.MOST_BYTES), file);
    }

    /** Reads the bytes of a file. */
    public static SvgDocument decode(byte[] bytes, Path file) throws IOException {
        try {
            return parse(XmlDecoder.text(bytes));
        } catch (IllegalArgumentException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
    }

    /** Reads SVG text. An error gives the position of broken XML, or names the limit that was passed. */
    public static SvgDocument parse(String svg) {
        if (svg.length() > XmlDecoder.MOST_BYTES) {
            throw new IllegalArgumentException("the SVG is larger than " + (XmlDecoder.MOST_BYTES >> 20) + " MiB");
        }
        try {
            ReadLimits limits = new ReadLimits();
            return of(new SvgFile(XmlReader.read(svg, limits), limits));
        } catch (NoClassDefFoundError e) {
            throw new IllegalArgumentException("reading SVG needs the module java.xml", e);
        }
    }

    private static List<Shape> shapesOf(SceneNode scene) {
        List<Shape> flat = new ArrayList<>();
        flatten(scene, 1, List.of(), flat);
        return List.copyOf(flat);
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
