package dev.gyre.svg.read;

import dev.gyre.geometry.Box;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Transform;
import dev.gyre.svg.style.AttributeValues;
import dev.gyre.svg.style.StyleContext;
import dev.gyre.svg.xml.Element;
import dev.gyre.svg.xml.ReadLimits;
import dev.gyre.svg.xml.XmlReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Walks the elements of an SVG file in painting order, and builds the tree of what shows. */
final class SceneBuilder {
    /** Each level of opacity, clipping or masking needs a picture of its own in memory. */
    static final int DEEPEST_EFFECT = 12;

    /** These would show, but cannot be drawn. Every other unknown element is metadata or a definition. */
    private static final Set<String> UNSUPPORTED = Set.of("foreignObject", "flowRoot", "video");

    private static final Set<String> DRAWN_BESIDES_SHAPES = Set.of("svg", "g", "a", "switch", "use", "text", "image");
    private static final List<String> UNSUPPORTED_PROPERTIES = List.of("filter", "vector-effect", "mix-blend-mode");

    /** The values with which a property changes nothing. */
    private static final Set<String> NO_EFFECT = Set.of("", "none", "normal", "inherit", "initial", "unset");

    private final SvgFile file;
    private final ShapeBuilder shapes;
    private final Stencils stencils;
    private final Images images;

    /** The elements that {@code use} is expanding, so that one which uses itself is noticed. */
    private final Set<Element> expanding = new HashSet<>();

    private int depth;
    private int effectDepth;

    SceneBuilder(SvgFile file) {
        this.file = file;
        shapes = new ShapeBuilder(file, new Patterns(file, this));
        images = new Images(file, this);
        stencils = new Stencils(file, this);
    }

    /** Returns what the children of an element show. */
    SceneNode children(Element parent, StyleContext context) {
        List<SceneNode> nodes = new ArrayList<>();
        for (Element child : parent.children) {
            SceneNode node = child.name.equals(Element.CHARACTERS) ? null : visit(child, null, context);
            if (node != null) {
                nodes.add(node);
            }
        }
        return SceneNode.Group.of(nodes);
    }

    /** Returns what an element shows, or null. {@code use} is the element that refers to it, if there is one. */
    @Nullable
    SceneNode visit(Element element, @Nullable Element use, StyleContext outer) {
        file.limits.countElement();
        if (depth > XmlReader.DEEPEST) {
            throw ReadLimits.expandsTooFar();
        }
        Map<String, String> declared = file.declarationsOf(element, outer);
        if (declared.getOrDefault("display", "").equalsIgnoreCase("none")) {
            return null;
        }
        if (UNSUPPORTED.contains(element.name)) {
            file.skip(element.name);
        }
        boolean isUsedSymbol = use != null && element.name.equals("symbol");
        if (!isUsedSymbol && !draws(element)) {
            return null;
        }
        for (String property : UNSUPPORTED_PROPERTIES) {
            if (!NO_EFFECT.contains(declared.getOrDefault(property, ""))) {
                file.skip(property.equals("filter") ? "filters" : property);
            }
        }
        depth++;
        SceneNode node = withEffects(element, use, declared, placed(element, declared, outer.enter(declared)));
        depth--;
        return node;
    }

    /** Returns what a file shows that is embedded at the element which is being built. */
    @Nullable
    SceneNode embedded(SvgFile inner, StyleContext context) {
        SceneBuilder builder = new SceneBuilder(inner);
        builder.depth = depth;
        builder.effectDepth = effectDepth;
        return builder.layered(() -> builder.visit(inner.root, null, context));
    }

    /** Builds a node that will be cut to an area, and so painted on a layer of its own. Returns null if that is too deep. */
    @Nullable
    SceneNode layered(Supplier<@Nullable SceneNode> content) {
        if (effectDepth == DEEPEST_EFFECT) {
            skipDeepEffects();
            return null;
        }
        effectDepth++;
        SceneNode node = content.get();
        effectDepth--;
        return node;
    }

    private void skipDeepEffects() {
        file.skip("opacity, clips and masks that nest more than " + DEEPEST_EFFECT + " deep");
    }

    private static boolean draws(Element element) {
        return DRAWN_BESIDES_SHAPES.contains(element.name) || ShapeGeometry.SHAPES.contains(element.name);
    }

    /** Applies an element's transform. The x and y of a {@code use} are its last step, so they move its clip too. */
    private StyleContext placed(Element element, Map<String, String> declared, StyleContext context) {
        Transform own = file.transform(declared.getOrDefault("transform", ""));
        String origin = declared.getOrDefault("transform-origin", "");
        boolean ofShape = !declared.getOrDefault("transform-box", "view-box").equals("view-box");
        if (declared.containsKey("transform") && (ofShape || !origin.isEmpty())) {
            Box box =
                    new Box(0, 0, context.viewport().width(), context.viewport().height());
            SceneNode untransformed = ofShape ? content(element, null, declared, context) : null;
            if (untransformed != null) {
                box = file.bounds(untransformed, context);
            }
            Point pivot = AttributeValues.origin(origin, box);
            own = Transform.translate(-pivot.x(), -pivot.y()).then(own).then(Transform.translate(pivot.x(), pivot.y()));
        }
        if (element.name.equals("use")) {
            ShapeGeometry place = new ShapeGeometry(declared, context.viewport());
            own = Transform.translate(place.across("x", 0), place.down("y", 0)).then(own);
        }
        return context.mapped(own, context.viewport());
    }

    private @Nullable SceneNode withEffects(
            Element element, @Nullable Element use, Map<String, String> declared, StyleContext context) {
        double opacity = context.clipping() ? 1 : AttributeValues.opacity(declared.getOrDefault("opacity", ""));
        String clip = declared.getOrDefault("clip-path", "");
        String mask = context.clipping() ? "" : declared.getOrDefault("mask", declared.getOrDefault("mask-image", ""));
        if (opacity == 1 && NO_EFFECT.contains(clip) && NO_EFFECT.contains(mask)) {
            return content(element, use, declared, context);
        }
        if (effectDepth == DEEPEST_EFFECT) {
            skipDeepEffects();
            return content(element, use, declared, context);
        }
        effectDepth++;
        SceneNode content = opacity > 0 ? content(element, use, declared, context) : null;
        SceneNode node = content;
        if (content != null) {
            node = stencils.clip(content, clip, content, context);
            node = stencils.mask(node, mask, content, context);
            node = new SceneNode.Group(List.of(node), opacity, null);
        }
        effectDepth--;
        return node;
    }

    private @Nullable SceneNode content(
            Element element, @Nullable Element use, Map<String, String> declared, StyleContext context) {
        return switch (element.name) {
            case "g", "a" -> children(element, context);
            case "use" -> used(element, context);
            case "switch" -> chosen(element, context);
            case "svg", "symbol" ->
                element.parent == null ? children(element, context) : inViewport(element, use, declared, context);
            case "text" -> new TextBuilder(file, shapes).build(element, declared, context);
            case "image" -> images.build(element, declared, context);
            default -> shapes.build(element, declared, context);
        };
    }

    private @Nullable SceneNode chosen(Element choice, StyleContext context) {
        for (Element child : choice.children) {
            String language = child.get("systemLanguage");
            if (draws(child)
                    && !child.attributes.containsKey("requiredExtensions")
                    && (language.isEmpty() || language.contains("en"))) {
                return visit(child, null, context);
            }
        }
        return null;
    }

    private @Nullable SceneNode used(Element use, StyleContext context) {
        Element target = file.find(use.get("href"));
        if (target == null || !expanding.add(target)) {
            file.skip(target == null ? "'use' of something that is not in the file" : "a 'use' that refers to itself");
            return null;
        }
        SceneNode node = visit(target, use, context);
        expanding.remove(target);
        return node;
    }

    /** Fits the view box of a symbol or an inner svg into its area, which a {@code use} may resize, and clips to that. */
    private SceneNode inViewport(
            Element element, @Nullable Element use, Map<String, String> declared, StyleContext context) {
        Box outer = context.viewport();
        ShapeGeometry own = new ShapeGeometry(declared, outer);
        ShapeGeometry size = use == null ? own : new ShapeGeometry(file.declarationsOf(use, context), outer);
        double width = size.across("width", own.across("width", outer.width()));
        double height = size.down("height", own.down("height", outer.height()));
        Box area = new Box(own.across("x", 0), own.down("y", 0), width, height);
        Box viewBox = AttributeValues.viewBox(element);
        StyleContext inside = viewBox == null
                ? context.mapped(Transform.translate(area.x(), area.y()), area)
                : context.mapped(AttributeValues.fit(viewBox, area, element.get("preserveAspectRatio")), viewBox);
        String overflow = declared.getOrDefault("overflow", "");
        if (overflow.equals("visible") || overflow.equals("auto") || effectDepth == DEEPEST_EFFECT) {
            return children(element, inside);
        }
        effectDepth++;
        SceneNode content = children(element, inside);
        effectDepth--;
        return Stencils.cut(content, area, context.transform());
    }
}
