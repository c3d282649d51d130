package dev.gyre.svg;

import dev.gyre.canvas.FillRule;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Join;
import dev.gyre.geometry.Stroke;
import dev.gyre.geometry.Transform;
import dev.gyre.syntax.Call;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What an element inherits on the way down from the root.
 *
 * @param style the inherited properties that are set
 * @param transform from the element's units to the view box's
 * @param opacity that of all its groups together
 * @param viewport what percentages refer to
 */
record Context(Map<String, String> style, Transform transform, double opacity, List<List<Shape>> clips, Box viewport) {
    private static final List<String> INHERITED = List.of(
            "color",
            "fill",
            "fill-opacity",
            "fill-rule",
            "clip-rule",
            "stroke",
            "stroke-opacity",
            "stroke-width",
            "stroke-linecap",
            "stroke-linejoin",
            "stroke-miterlimit",
            "stroke-dasharray",
            "stroke-dashoffset",
            "visibility",
            "marker",
            "marker-start",
            "marker-mid",
            "marker-end");

    static Context root(Box viewport) {
        return new Context(Map.of(), Transform.scale(1, 1), 1, List.of(), viewport);
    }

    /** Returns the context inside an element that has some declarations. */
    Context enter(Map<String, String> declared) {
        Map<String, String> inherited = new HashMap<>(style);
        for (String name : INHERITED) {
            String value = declared.getOrDefault(name, "").strip();
            boolean sameAsParent =
                    value.equals("inherit") || (name.equals("color") && value.equalsIgnoreCase("currentColor"));
            if (!value.isEmpty() && !sameAsParent) {
                inherited.put(name, value);
            }
        }
        return new Context(
                inherited,
                Values.transform(declared.getOrDefault("transform", "")).then(transform),
                opacity * Values.opacity(declared.getOrDefault("opacity", "").strip()),
                clips,
                viewport);
    }

    Context mapped(Transform first, Box newViewport) {
        return new Context(style, first.then(transform), opacity, clips, newViewport);
    }

    Context clipped(List<Shape> clip) {
        List<List<Shape>> more = new ArrayList<>(clips);
        more.add(List.copyOf(clip));
        return new Context(style, transform, opacity, List.copyOf(more), viewport);
    }

    String get(String property) {
        return style.getOrDefault(property, "");
    }

    FillRule rule(String property) {
        return get(property).equalsIgnoreCase("evenodd") ? FillRule.EVEN_ODD : FillRule.NON_ZERO;
    }

    Stroke pen() {
        double width = length(get("stroke-width"), 1);
        String cap = get("stroke-linecap").toLowerCase(Locale.ROOT);
        String join = get("stroke-linejoin").toLowerCase(Locale.ROOT);
        double limit = Values.length(get("stroke-miterlimit"), 0, 4);
        return new Stroke(
                width < 0 ? 1 : width,
                cap.equals("round") ? Cap.ROUND : cap.equals("square") ? Cap.SQUARE : Cap.BUTT,
                join.equals("round") ? Join.ROUND : join.equals("bevel") ? Join.BEVEL : Join.MITER,
                limit < 1 ? 4 : limit);
    }

    /** Empty unless every length is valid and some are above zero. */
    List<Double> dashes(double scale) {
        List<Double> dashes = Call.items(get("stroke-dasharray")).stream()
                .map(item -> scale * length(item, -1))
                .toList();
        return dashes.stream().allMatch(dash -> dash >= 0) && dashes.stream().anyMatch(dash -> dash > 0)
                ? dashes
                : List.of();
    }

    double length(String text, double missing) {
        return Values.length(text, Geometry.diagonal(viewport), missing);
    }
}
