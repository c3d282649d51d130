package dev.gyre.svg.read;

import dev.gyre.canvas.FillRule;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Join;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.OutlineBuilder;
import dev.gyre.geometry.Stroke;
import dev.gyre.geometry.Transform;
import dev.gyre.paint.Color;
import dev.gyre.paint.Paint;
import dev.gyre.svg.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks an SVG document as a browser paints it, and collects the shapes that show. */
final class ShapeCollector {
    private static final int MOST_SEGMENTS = 200_000;
    private static final int MOST_WARNINGS = 8;

    /** These would show, but cannot be drawn. Every other unknown element is metadata or a definition. */
    private static final Set<String> UNSUPPORTED = Set.of("text", "image", "foreignObject", "flowRoot");

    private static final Set<String> GROUPS = Set.of("svg", "g", "a", "switch", "use");

    /** The values with which the properties that are not read change nothing. */
    private static final Set<String> HARMLESS = Set.of("", "none", "normal", "0 0", "0px 0px");

    private final Element root;
    private final Map<String, Element> byId = new HashMap<>();
    private final Set<String> skipped = new LinkedHashSet<>();
    private final StyleSheet styles;
    private final PaintServers paints;
    private final ReadLimits limits;

    /** The elements being expanded, so that one which uses itself is noticed. */
    private final Set<Element> expanding = new HashSet<>();

    private List<Shape> shapes = new ArrayList<>();
    /** The 'use' whose width and height go to the svg that is entered next. */
    private @Nullable Element sizingUse;

    private boolean clipping;
    private int visits;
    private int depth;
    private long segments;

    ShapeCollector(Element root, ReadLimits limits) {
        this.root = root;
        this.limits = limits;
        styles = new StyleSheet(limits, this::skip);
        paints = new PaintServers(byId, styles, limits, this::skip);
    }

    SvgDocument collect() {
        root.visit(element -> {
            if (!element.get("id").isEmpty()) {
                byId.putIfAbsent(element.get("id"), element);
            }
            if (element.name.equals("style")) {
                styles.add(element.text);
            }
        });
        Box declared = AttributeValues.viewBox(root);
        ShapeGeometry size = new ShapeGeometry(root, new Box(0, 0, 0, 0));
        Box sized = new Box(0, 0, size.across("width", 0), size.down("height", 0));
        Box known = declared != null ? declared : sized.size() > AttributeValues.SMALLEST ? sized : null;
        visit(root, StyleContext.root(known != null ? known : new Box(0, 0, 300, 150)));
        paints.viewBox = known != null ? known : bounds();
        return new SvgDocument(paints.viewBox, List.copyOf(shapes), List.copyOf(skipped));
    }

    static Transform unitSquareOnto(Outline outline) {
        Box bounds = outline.bounds();
        return new Transform(bounds.width(), 0, 0, bounds.height(), bounds.x(), bounds.y());
    }

    private void visit(Element element, StyleContext outer) {
        boolean isShape = ShapeGeometry.SHAPES.contains(element.name);
        Map<String, String> declared = styles.declarationsOf(element);
        if (++visits > XmlReader.MOST_ELEMENTS || depth > XmlReader.DEEPEST) {
            throw new IllegalArgumentException("'use' expands to more than " + XmlReader.MOST_ELEMENTS
                    + " elements, or more than " + XmlReader.DEEPEST + " deep");
        }
        if (declared.getOrDefault("display", "").equals("none")) {
            return;
        }
        if (UNSUPPORTED.contains(element.name)) {
            skip(element.name);
        } else if (isShape || GROUPS.contains(element.name)) {
            depth++;
            StyleContext context = withEffects(element, declared, placed(element, outer.enter(declared)));
            if (isShape) {
                addShape(element, context);
            } else {
                visitInside(element, context);
            }
            depth--;
        }
    }

    /** The x and y of a 'use' are the last part of its transform, and so move its clipping path too. */
    private static StyleContext placed(Element element, StyleContext context) {
        if (!element.name.equals("use")) {
            return context;
        }
        ShapeGeometry place = new ShapeGeometry(element, context.viewport());
        return context.mapped(Transform.translate(place.across("x", 0), place.down("y", 0)), context.viewport());
    }

    private void visitInside(Element group, StyleContext context) {
        if (group.name.equals("use")) {
            use(group, context);
        } else if (group.name.equals("switch")) {
            group.children.stream()
                    .filter(ShapeCollector::isChoosable)
                    .findFirst()
                    .ifPresent(child -> visit(child, context));
        } else {
            StyleContext inside = group.name.equals("svg") && group.parent != null
                    ? viewport(group, sizingUse != null ? sizingUse : group, context)
                    : context;
            group.children.forEach(child -> visit(child, inside));
        }
    }

    private static boolean isChoosable(Element child) {
        String language = child.get("systemLanguage");
        return (GROUPS.contains(child.name) || ShapeGeometry.SHAPES.contains(child.name) || child.name.equals("text"))
                && !child.attributes.containsKey("requiredExtensions")
                && (language.isEmpty() || language.contains("en"));
    }

    private void use(Element use, StyleContext context) {
        Element target = byId.get(AttributeValues.reference(use.get("href")));
        if (target == null || !expanding.add(target)) {
            skip(target == null ? "'use' of something that is not in the file" : "a 'use' that refers to itself");
            return;
        }
        if (target.name.equals("symbol")) {
            StyleContext inside = viewport(target, use, context.enter(styles.declarationsOf(target)));
            target.children.forEach(child -> visit(child, inside));
        } else {
            sizingUse = target.name.equals("svg") ? use : null;
            visit(target, context);
            sizingUse = null;
        }
        expanding.remove(target);
    }

    /** Fits the view box of a symbol or an inner svg into its area, which {@code sizer} may resize, and clips to that. */
    private StyleContext viewport(Element element, Element sizer, StyleContext context) {
        sizingUse = null;
        Box outer = context.viewport();
        ShapeGeometry own = new ShapeGeometry(element, outer);
        ShapeGeometry size = new ShapeGeometry(sizer, outer);
        double width = size.across("width", own.across("width", outer.width()));
        double height = size.down("height", own.down("height", outer.height()));
        Box area = new Box(own.across("x", 0), own.down("y", 0), width, height);
        String overflow = styles.declarationsOf(element).getOrDefault("overflow", "");
        boolean shows = overflow.equals("visible") || overflow.equals("auto") || clipping;
        StyleContext clipped = shows ? context : context.clipped(List.of(solid(area.outline(), context.transform())));
        Box viewBox = AttributeValues.viewBox(element);
        return viewBox == null
                ? clipped.mapped(Transform.translate(area.x(), area.y()), area)
                : clipped.mapped(Transform.fit(viewBox, area), viewBox);
    }

    private StyleContext withEffects(Element element, Map<String, String> declared, StyleContext context) {
        for (String effect : List.of("filter", "mask")) {
            if (!declared.getOrDefault(effect, "none").equals("none")) {
                skip(effect + "s");
            }
        }
        for (String property : List.of("transform-origin", "paint-order", "vector-effect")) {
            if (!HARMLESS.contains(declared.getOrDefault(property, ""))) {
                skip(property);
            }
        }
        Element clip = byId.get(AttributeValues.reference(declared.getOrDefault("clip-path", "")));
        if (clip == null || clipping || !clip.name.equals("clipPath")) {
            return context;
        }
        StyleContext inside = new StyleContext(Map.of(), context.transform(), 1, List.of(), context.viewport());
        if (clip.get("clipPathUnits").equals("objectBoundingBox")) {
            if (!ShapeGeometry.SHAPES.contains(element.name)) {
                skip("clipping a group by its bounding box");
                return context;
            }
            inside = inside.mapped(unitSquareOnto(geometry(element, context)), context.viewport());
        }
        return context.clipped(clipShapes(clip, inside.enter(styles.declarationsOf(clip))));
    }

    private List<Shape> clipShapes(Element clip, StyleContext context) {
        List<Shape> visible = shapes;
        List<Shape> collected = new ArrayList<>();
        shapes = collected;
        clipping = true;
        clip.children.forEach(child -> visit(child, context));
        clipping = false;
        shapes = visible;
        return collected;
    }

    private void addShape(Element element, StyleContext context) {
        limits.countCharacters(context.style().values());
        limits.countItems(context.get("stroke-dasharray"), ",");
        Outline geometry = geometry(element, context);
        boolean hidden = context.get("visibility").equals("hidden")
                || context.get("visibility").equals("collapse");
        if (hidden || geometry.segmentCount() < 2 || !isInScale(context.transform())) {
            return;
        }
        Stroke pen = context.pen();
        Paint fill = element.name.equals("line") ? Color.NONE : paints.paint("fill", context, geometry);
        Paint stroke = pen.width() == 0 ? Color.NONE : paints.paint("stroke", context, geometry);
        if (clipping || !fill.equals(Color.NONE) || !stroke.equals(Color.NONE)) {
            FillRule rule = context.rule(clipping ? "clip-rule" : "fill-rule");
            double dashScale = dashScale(element, context, geometry);
            List<Double> dashes = stroke.equals(Color.NONE) ? List.of() : context.dashes(dashScale);
            double offset = dashScale * context.length(context.get("stroke-dashoffset"), 0);
            countDashes(geometry, dashes);
            shapes.add(
                    new Shape(geometry, context.transform(), fill, rule, stroke, pen, dashes, offset, context.clips()));
        }
        if (Stream.of("marker", "marker-start", "marker-mid", "marker-end")
                .anyMatch(name -> context.get(name).startsWith("url"))) {
            skip("markers");
        }
    }

    private static boolean isInScale(Transform map) {
        double reach =
                Math.abs(map.e()) + Math.abs(map.f()) + Math.hypot(map.a(), map.b()) + Math.hypot(map.c(), map.d());
        return map.meanScale() > AttributeValues.SMALLEST && reach < 1 / AttributeValues.SMALLEST;
    }

    private static double dashScale(Element element, StyleContext context, Outline geometry) {
        double claimed = AttributeValues.length(element.get("pathLength"), 0, 0);
        return claimed > 0 && !context.get("stroke-dasharray").isEmpty() ? geometry.length() / claimed : 1;
    }

    private void countDashes(Outline geometry, List<Double> dashes) {
        if (!dashes.isEmpty()) {
            double mean =
                    dashes.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
            // The roughest length will do, and the exact one takes hundreds of pieces for each curve.
            count(geometry.flatten(Double.MAX_VALUE).length() / mean * 2);
        }
    }

    private Outline geometry(Element element, StyleContext context) {
        Outline outline;
        try {
            outline = new ShapeGeometry(element, context.viewport()).outline();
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

    /** The view box of a file that gives neither one nor a size. */
    private Box bounds() {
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

    private void skip(String what) {
        if (skipped.size() < MOST_WARNINGS) {
            skipped.add("skipped " + what);
        }
    }

    private static Shape solid(Outline area, Transform map) {
        Stroke pen = new Stroke(1, Cap.BUTT, Join.MITER);
        return new Shape(area, map, Color.DEFAULT, FillRule.NON_ZERO, Color.NONE, pen, List.of(), 0, List.of());
    }
}
