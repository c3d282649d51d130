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
import dev.gyre.svg.style.AttributeValues;
import dev.gyre.svg.style.StyleContext;
import dev.gyre.svg.xml.Element;
import dev.gyre.syntax.PathSyntaxException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns one shape element and the style that it inherits into a {@link Shape}. */
final class ShapeBuilder {
    private static final List<String> MARKERS = List.of("marker", "marker-start", "marker-mid", "marker-end");

    private final SvgFile file;
    private final PaintServers paints;
    private final Patterns patterns;

    ShapeBuilder(SvgFile file, Patterns patterns) {
        this.file = file;
        this.patterns = patterns;
        paints = new PaintServers(file);
    }

    /** Returns an opaque area, as a clipping path is made of. */
    static SceneNode solid(Outline area, Transform map, FillRule rule) {
        return filled(area, map, rule, Color.DEFAULT);
    }

    static SceneNode filled(Outline area, Transform map, FillRule rule, Paint fill) {
        Stroke pen = new Stroke(1, Cap.BUTT, Join.MITER);
        Shape shape = new Shape(area, map, fill, rule, Color.NONE, pen, List.of(), 0, List.of());
        return isInScale(map) ? new SceneNode.Leaf(shape, false) : SceneNode.Group.of(List.of());
    }

    /** Returns null for a shape that is hidden or has no size. One without paint is kept for its bounding box. */
    @Nullable
    SceneNode build(Element element, Map<String, String> declared, StyleContext context) {
        Outline geometry = geometry(element, new ShapeGeometry(declared, context.viewport()));
        if (MARKERS.stream().anyMatch(name -> context.get(name).startsWith("url")) && !context.isHidden()) {
            file.skip("markers");
        }
        double claimed = AttributeValues.length(element.get("pathLength"), 0, 0);
        double dashScale = claimed > 0 && !context.get("stroke-dasharray").isEmpty() ? geometry.length() / claimed : 1;
        return painted(geometry, !element.name.equals("line"), dashScale, context);
    }

    /** Returns a run of letters. With a {@code pen} above 0 they are lines of that width, which take the paint of the fill. */
    @Nullable
    SceneNode letters(Outline glyphs, double pen, StyleContext context) {
        if (pen == 0) {
            return painted(glyphs, true, 1, context.enter(Map.of("fill-rule", "nonzero", "clip-rule", "nonzero")));
        }
        if (!shows(glyphs, context)) {
            return null;
        }
        Paint fill = context.clipping() ? Color.DEFAULT : paints.paint("fill", context, glyphs);
        Paint ink = fill.equals(Color.NONE) ? paints.paint("stroke", context, glyphs) : fill;
        Stroke round = new Stroke(pen, Cap.ROUND, Join.ROUND);
        Shape shape = new Shape(
                glyphs, context.transform(), Color.NONE, FillRule.NON_ZERO, ink, round, List.of(), 0, List.of());
        return new SceneNode.Leaf(shape, false);
    }

    private boolean shows(Outline geometry, StyleContext context) {
        file.limits.countCharacters(context.style().values());
        file.limits.countItems(context.get("stroke-dasharray"), ",");
        return !context.isHidden() && geometry.segmentCount() >= 2 && isInScale(context.transform());
    }

    private @Nullable SceneNode painted(Outline geometry, boolean hasArea, double dashScale, StyleContext context) {
        if (!shows(geometry, context)) {
            return null;
        }
        if (context.clipping()) {
            return solid(geometry, context.transform(), context.rule("clip-rule"));
        }
        SceneNode pattern = hasArea ? patternFill(geometry, context) : null;
        Stroke pen = context.pen();
        Paint fill = hasArea && pattern == null ? paints.paint("fill", context, geometry) : Color.NONE;
        Paint stroke = pen.width() == 0 ? Color.NONE : paints.paint("stroke", context, geometry);
        List<Double> dashes = stroke.equals(Color.NONE) ? List.of() : context.dashes(dashScale);
        double offset = dashScale * context.length(context.get("stroke-dashoffset"), 0);
        countDashes(geometry, dashes);
        FillRule rule = context.rule("fill-rule");
        Shape shape = new Shape(geometry, context.transform(), fill, rule, stroke, pen, dashes, offset, List.of());
        boolean strokeFirst =
                context.get("paint-order").replace("markers", "").strip().startsWith("stroke");
        SceneNode leaf = new SceneNode.Leaf(shape, strokeFirst);
        return pattern == null
                ? leaf
                : SceneNode.Group.of(strokeFirst ? List.of(leaf, pattern) : List.of(pattern, leaf));
    }

    /** Returns the tiles of a pattern, cut to a shape, or null if its fill is no pattern that can be drawn. */
    private @Nullable SceneNode patternFill(Outline geometry, StyleContext context) {
        Element pattern = context.get("fill").startsWith("url(") ? file.find(context.get("fill")) : null;
        SceneNode tiles =
                pattern != null && pattern.name.equals("pattern") ? patterns.tiles(pattern, geometry, context) : null;
        if (tiles == null) {
            return null;
        }
        SceneNode area = solid(geometry, context.transform(), context.rule("fill-rule"));
        double opacity = AttributeValues.opacity(context.get("fill-opacity"));
        return new SceneNode.Group(List.of(tiles), opacity, new SceneNode.Stencil(area, SceneNode.Kind.CLIP));
    }

    static boolean isInScale(Transform map) {
        double reach =
                Math.abs(map.e()) + Math.abs(map.f()) + Math.hypot(map.a(), map.b()) + Math.hypot(map.c(), map.d());
        return map.meanScale() > AttributeValues.SMALLEST && reach < 1 / AttributeValues.SMALLEST;
    }

    private void countDashes(Outline geometry, List<Double> dashes) {
        if (!dashes.isEmpty()) {
            double mean =
                    dashes.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
            // A rough length will do, and the exact one takes hundreds of pieces for each curve.
            file.limits.countSegments(geometry.flatten(Double.MAX_VALUE).length() / mean * 2);
        }
    }

    Outline geometry(Element element, ShapeGeometry geometry) {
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
        file.limits.countSegments(outline.segmentCount());
        return outline;
    }
}
