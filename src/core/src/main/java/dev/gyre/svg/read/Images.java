package dev.gyre.svg.read;

import dev.gyre.bitmap.Bitmap;
import dev.gyre.canvas.FillRule;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Transform;
import dev.gyre.svg.style.AttributeValues;
import dev.gyre.svg.style.StyleContext;
import dev.gyre.svg.xml.DataUrl;
import dev.gyre.svg.xml.Element;
import dev.gyre.svg.xml.XmlDecoder;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds the {@code image} elements whose bitmap or SVG is inside the file. Nothing else is ever opened. */
final class Images {
    private final SvgFile file;
    private final SceneBuilder builder;

    /** What each element holds, since {@code use} and patterns may draw it many times. */
    private final Map<Element, Content> contents = new HashMap<>();

    /** One of the two, or neither if the image cannot be drawn. */
    private record Content(
            @Nullable Bitmap bitmap, @Nullable SvgFile svg) {}

    Images(SvgFile file, SceneBuilder builder) {
        this.file = file;
        this.builder = builder;
    }

    /** Returns a rectangle that is filled with a bitmap. Before it is mapped, a unit is one pixel of the file. */
    static SceneNode rectangle(Bitmap bitmap, Transform map, Supplier<Box> viewBox) {
        Box whole = new Box(0, 0, bitmap.fullWidth, bitmap.fullHeight);
        Transform toDrawing = AttributeValues.unitSquareOnto(whole).then(map);
        return ShapeBuilder.filled(
                whole.outline(), map, FillRule.NON_ZERO, new BitmapPaint(bitmap, toDrawing, viewBox));
    }

    @Nullable
    SceneNode build(Element image, Map<String, String> declared, StyleContext context) {
        if (context.clipping() || context.isHidden()) {
            return null;
        }
        Content content = contents.computeIfAbsent(image, this::read);
        Bitmap bitmap = content.bitmap();
        SvgFile svg = content.svg();
        Box own = bitmap != null ? new Box(0, 0, bitmap.fullWidth, bitmap.fullHeight) : svg != null ? svg.page() : null;
        ShapeGeometry lengths = new ShapeGeometry(declared, context.viewport());
        if (own == null) {
            own = new Box(0, 0, lengths.across("width", 0), lengths.down("height", 0));
        }
        // A missing side follows from the other, and from the image's proportions.
        double height = lengths.down("height", lengths.across("width", own.width()) * own.height() / own.width());
        double width = lengths.across("width", height * own.width() / own.height());
        Box area = new Box(lengths.across("x", 0), lengths.down("y", 0), width, height);
        if (!(area.size() > 0 && own.size() > 0)) {
            return null;
        }
        String aspect = image.get("preserveAspectRatio");
        StyleContext inside = context.withoutStyle().mapped(AttributeValues.fit(own, area, aspect), own);
        if (bitmap != null) {
            SceneNode node = rectangle(bitmap, inside.transform(), file::viewBox);
            return aspect.contains("slice") ? Stencils.cut(node, area, context.transform()) : node;
        }
        SceneNode node = svg == null ? null : builder.embedded(svg, inside);
        return node == null ? null : Stencils.cut(node, area, context.transform());
    }

    private Content read(Element image) {
        if (image.text.isEmpty()) {
            file.skip("an image that is not in the file (embed it)");
            return new Content(null, null);
        }
        try {
            byte[] bytes = DataUrl.decode(image.text);
            if (XmlDecoder.isXml(bytes)) {
                return new Content(null, file.embedded(bytes));
            }
            Bitmap bitmap = Bitmap.decode(bytes);
            file.limits.countPixels(bitmap);
            return new Content(bitmap, null);
        } catch (IOException e) {
            file.skip("the image on line " + image.line + " (" + e.getMessage() + ")");
            return new Content(null, null);
        }
    }
}
