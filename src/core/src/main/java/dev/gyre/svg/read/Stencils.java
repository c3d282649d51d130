package dev.gyre.svg.read;

import dev.gyre.canvas.FillRule;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Transform;
import dev.gyre.svg.style.AttributeValues;
import dev.gyre.svg.style.StyleContext;
import dev.gyre.svg.xml.Element;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Applies clipping paths and masks. */
final class Stencils {
    private final SvgFile file;
    private final SceneBuilder builder;

    /** The stencils that are being built, so that one which refers to itself is noticed. */
    private final Set<Element> building = new HashSet<>();

    Stencils(SvgFile file, SceneBuilder builder) {
        this.file = file;
        this.builder = builder;
    }

    /** Cuts a node to a rectangle, which a transform maps to the view box. */
    static SceneNode cut(SceneNode node, Box area, Transform transform) {
        Outline outline = area.size() > 0 ? area.outline() : Outline.parse("");
        return apply(node, ShapeBuilder.solid(outline, transform, FillRule.NON_ZERO), SceneNode.Kind.CLIP);
    }

    /** Applies the value of {@code clip-path}. Units of the bounding box refer to that of {@code subject}. */
    SceneNode clip(SceneNode node, String value, SceneNode subject, StyleContext context) {
        Element clip = start(value, "clipPath");
        if (clip == null) {
            return node;
        }
        StyleContext inherited = file.inheritedBy(clip, context);
        Map<String, String> declared = file.declarationsOf(clip, inherited);
        // The clipping path's own transform applies after the mapping onto the bounding box.
        Transform toUser = units(clip.get("clipPathUnits"), subject, context)
                .then(file.transform(declared.getOrDefault("transform", "")));
        StyleContext inside =
                inherited.enter(declared).mapped(toUser, context.viewport()).forClipping();
        SceneNode clipped = apply(node, builder.children(clip, inside), SceneNode.Kind.CLIP);
        // A clipping path may have a clipping path of its own.
        clipped = clip(clipped, declared.getOrDefault("clip-path", ""), subject, context);
        building.remove(clip);
        return clipped;
    }

    /** Applies the value of {@code mask}. Units of the bounding box refer to that of {@code subject}. */
    SceneNode mask(SceneNode node, String value, SceneNode subject, StyleContext context) {
        Element mask = start(value, "mask");
        if (mask == null) {
            return node;
        }
        StyleContext inherited = file.inheritedBy(mask, context);
        Map<String, String> declared = file.declarationsOf(mask, inherited);
        Transform toUser = units(mask.get("maskContentUnits"), subject, context);
        SceneNode picture = builder.children(mask, inherited.enter(declared).mapped(toUser, context.viewport()));
        building.remove(mask);

        boolean userSpace = mask.get("maskUnits").equals("userSpaceOnUse");
        Box whole = userSpace ? context.viewport() : new Box(0, 0, 1, 1);
        ShapeGeometry lengths = new ShapeGeometry(declared, whole);
        double x = lengths.across("x", -0.1 * whole.width());
        double y = lengths.down("y", -0.1 * whole.height());
        Box region = new Box(
                x, y, lengths.across("width", 1.2 * whole.width()), lengths.down("height", 1.2 * whole.height()));
        Transform regionToUser = units(userSpace ? "" : "objectBoundingBox", subject, context);
        boolean byAlpha = declared.getOrDefault("mask-type", "").equals("alpha");
        picture = cut(picture, region, regionToUser.then(context.transform()));
        return apply(node, picture, byAlpha ? SceneNode.Kind.ALPHA : SceneNode.Kind.LUMINANCE);
    }

    /** Returns the element that a value refers to, and marks it as being built; or null if there is none to use. */
    private @Nullable Element start(String value, String name) {
        Element element = file.find(value);
        if (element != null
                && element.name.equals(name)
                && building.size() < SceneBuilder.DEEPEST_EFFECT
                && building.add(element)) {
            return element;
        }
        if (value.contains("(")) {
            file.skip(
                    value.startsWith("url(")
                            ? "a " + name + " that is missing or refers to itself"
                            : "CSS shapes as a " + name);
        }
        return null;
    }

    private Transform units(String units, SceneNode subject, StyleContext context) {
        return AttributeValues.unitSquareOnto(
                units.equals("objectBoundingBox") ? file.bounds(subject, context) : new Box(0, 0, 1, 1));
    }

    private static SceneNode apply(SceneNode node, SceneNode picture, SceneNode.Kind kind) {
        return new SceneNode.Group(List.of(node), 1, new SceneNode.Stencil(picture, kind));
    }
}
