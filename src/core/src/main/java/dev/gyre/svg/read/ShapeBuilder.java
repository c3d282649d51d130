package dev.gyre.svg.read;

import dev.gyre.canvas.FillRule;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Join;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Stroke;
import dev.gyre.geometry.Transform;
import dev.gyre.paint.Color;
import dev.gyre.paint.Paint;
import dev.gyre.svg.Shape;
import dev.gyre.syntax.PathSyntaxException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns one shape element and the style that it inherits into a {@link Shape}. */
final class ShapeBuilder {
    private static final int MOST_SEGMENTS = 200_000;
    private static final List<String> MARKERS = List.of("marker", "marker-start", "marker-mid", "marker-end");

    private final SvgFile file;
    private final PaintServers paints;
    private long segments;

    ShapeBuilder(SvgFile file, PaintServers paints) {
        this.file = file;
        this.paints = paints;
    }

    /** Returns an opaque area, as a clipping path is made of. */
    static SceneNode solid(Outline area, Transform map, FillRule rule) {
        Stroke pen = new Stroke(1, Cap.BUTT, Join.MITER);
        Shape shape = new Shape(area, map, Color.DEFAULT, rule, Color.NONE, pen, List.of(), 0, List.of());
        return isInScale(map) ? new SceneNode.Leaf(shape, false) : SceneNode.Group.of(List.of());
    }

    /** Returns null for a shape that is hidden or has no size. One without paint is kept for its bounding box. */
    @Nullable
    SceneNode build(Element element, Map<String, String> declared, StyleContext context) {
        file.limits.countCharacters(context.style().values());
        file.limits.countItems(context.get("stroke-dasharray"), ",");
        Outline geometry = geometry(element, new ShapeGeometry(declared, context.viewport()));
        boolean hidden = context.get("visibility").equals("hidden")
                || context.get("visibility").equals("collapse");
        if (hidden || geometry.segmentCount() < 2 || !isInScale(context.transform())) {
            return null;
        }
        if (context.clipping()) {
            return solid(geometry, context.transform(), context.rule("clip-rule"));
        }
        if (MARKERS.stream().anyMatch(name -> context.get(name).startsWith("url"))) {
            file.skip("markers");
        }
        Stroke pen = context.pen();
        Paint fill = element.name.equals("line") ? Color.NONE : paints.paint("fill", context, geometry);
        Paint stroke = pen.width() == 0 ? Color.NONE : paints.paint("stroke", context, geometry);
        double claimed = AttributeValues.length(element.get("pathLength"), 0, 0);
        double dashScale = claimed > 0 && !context.get("stroke-dasharray").isEmpty() ? geometry.length() / claimed : 1;
        List<Double> dashes = stroke.equals(Color.NONE) ? List.of() : context.dashes(dashScale);
        double offset = dashScale * context.length(context.get("stroke-dashoffset"), 0);
        countDashes(geometry, dashes);
        FillRule rule = context.rule("fill-rule");
        Shape shape = new Shape(geometry, context.transform(), fill, rule, stroke, pen, dashes, offset, List.of());
        return new SceneNode.Leaf(
                shape, context.get("paint-order").replace("markers", "").strip().startsWith("stroke"));
    }

    private static boolean isInScale(Transform map) {
        double reach =
                Math.abs(map.e()) + Math.abs(map.f()) + Math.hypot(map.a(), map.b()) + Math.hypot(map.c(), map.d());
        return map.meanScale() > AttributeValues.SMALLEST && reach < 1 / AttributeValues.SMALLEST;
    }

    private void countDashes(Outline geometry, List<Double> dashes) {
        if (!dashes.isEmpty()) {
            double mean =
                    dashes.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
            // A rough length will do, and the exact one takes hundreds of pieces for each curve.
            count(geometry.flatten(Double.MAX_VALUE).length() / mean * 2);
        }
    }

    private Outline geometry(Element element, ShapeGeometry geometry) {
        Outline outline;
        try {
            outline = geometry.outline(element.name);
        } catch (PathSyntaxException e) {
            // Browsers draw a path up to its first mistake.
            file.skip("the rest of the path on line " + element.line + " (" + e.getMessage() + ")");
            outline = Outline.parse(geometry.pathData().substring(0, e.validLength));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("line " + element.line + ": " + e.getMessage(), e);
        }
        count(outline.segmentCount());
        return outline;
    }

    private void count(double more) {
        if (segments + more > MOST_SEGMENTS) {
            throw new IllegalArgumentException("there are more than " + MOST_SEGMENTS + " path segments and dashes");
        }
        segments += (long) more;
    }
}
