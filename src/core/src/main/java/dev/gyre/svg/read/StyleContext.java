package dev.gyre.svg.read;

import dev.gyre.canvas.FillRule;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Join;
import dev.gyre.geometry.Stroke;
import dev.gyre.geometry.Transform;
import dev.gyre.svg.Shape;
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
record StyleContext(
        Map<String, String> style, Transform transform, double opacity, List<List<Shape>> clips, Box viewport) {
    private static final List<String> INHERITED = Call.words("""
            color fill fill-opacity fill-rule clip-rule visibility marker marker-start marker-mid marker-end
            stroke stroke-opacity stroke-width stroke-linecap stroke-linejoin stroke-miterlimit
            stroke-dasharray stroke-dashoffset""");

    static StyleContext root(Box viewport) {
        return new StyleContext(Map.of(), Transform.scale(1, 1), 1, List.of(), viewport);
    }

    /** Returns the context inside an element that has some declarations. */
    StyleContext enter(Map<String, String> declared) {
        Map<String, String> inherited = new HashMap<>(style);
        for (String name : INHERITED) {
            String value = declared.getOrDefault(name, "");
            boolean sameAsParent =
                    value.equals("inherit") || (name.equals("color") && value.equalsIgnoreCase("currentColor"));
            if (!value.isEmpty() && !sameAsParent) {
                inherited.put(name, value);
            }
        }
        Transform own = AttributeValues.transform(declared.getOrDefault("transform", ""));
        double ownOpacity = AttributeValues.opacity(declared.getOrDefault("opacity", ""));
        return new StyleContext(inherited, own.then(transform), opacity * ownOpacity, clips, viewport);
    }

    StyleContext mapped(Transform first, Box newViewport) {
        return new StyleContext(style, first.then(transform), opacity, clips, newViewport);
    }

    StyleContext clipped(List<Shape> clip) {
        List<List<Shape>> more = new ArrayList<>(clips);
        more.add(List.copyOf(clip));
        return new StyleContext(style, transform, opacity, List.copyOf(more), viewport);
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
        double limit = AttributeValues.length(get("stroke-miterlimit"), 0, 4);
        Cap end = cap.equals("round") ? Cap.ROUND : cap.equals("square") ? Cap.SQUARE : Cap.BUTT;
        Join corner = join.equals("round") ? Join.ROUND : join.equals("bevel") ? Join.BEVEL : Join.MITER;
        return new Stroke(width < 0 ? 1 : width, end, corner, limit < 1 ? 4 : limit);
    }

    /** Returns the dash pattern. It is empty unless every length is valid and at least one is above zero. */
    List<Double> dashes(double scale) {
        List<Double> dashes = Call.items(get("stroke-dasharray")).stream()
                .map(item -> scale * length(item, -1))
                .toList();
        return dashes.stream().allMatch(dash -> dash >= 0) && dashes.stream().anyMatch(dash -> dash > 0)
                ? dashes
                : List.of();
    }

    double length(String text, double missing) {
        return AttributeValues.length(text, ShapeGeometry.diagonal(viewport), missing);
    }
}
