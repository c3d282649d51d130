package dev.gyre.svg.style;

import dev.gyre.canvas.FillRule;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Cap;
import dev.gyre.geometry.Join;
import dev.gyre.geometry.Stroke;
import dev.gyre.geometry.Transform;
import dev.gyre.syntax.Call;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * What an element inherits on the way down from the root.
 *
 * @param style the inherited properties and CSS variables that are set
 * @param transform from the element's units to the view box's
 * @param viewport what percentages refer to
 * @param clipping whether the element is part of a clipping path, where only its outline counts
 */
public record StyleContext(Map<String, String> style, Transform transform, Box viewport, boolean clipping) {
    private static final Set<String> INHERITED = Set.copyOf(Call.words("""
            color fill fill-opacity fill-rule clip-rule visibility marker marker-start marker-mid marker-end
            stroke stroke-opacity stroke-width stroke-linecap stroke-linejoin stroke-miterlimit
            stroke-dasharray stroke-dashoffset paint-order font-size font-family font-weight font-style
            text-anchor dominant-baseline letter-spacing word-spacing text-transform white-space"""));

    /** Returns the context outside the root element. */
    public static StyleContext root(Box viewport) {
        return new StyleContext(Map.of(), Transform.scale(1, 1), viewport, false);
    }

    /** Returns the context inside an element that has some declarations. Its transform is not applied. */
    public StyleContext enter(Map<String, String> declared) {
        Map<String, String> inherited = new HashMap<>(style);
        declared.forEach((name, value) -> {
            boolean sameAsParent = value.isEmpty()
                    || value.equals("inherit")
                    || value.equals("unset")
                    || (name.equals("color") && value.equalsIgnoreCase("currentColor"));
            if (!sameAsParent && (INHERITED.contains(name) || name.startsWith("--"))) {
                inherited.put(name, value.equals("initial") ? "" : value);
            }
        });
        return new StyleContext(inherited, transform, viewport, clipping);
    }

    /** Returns this context inside a further transform, and with another viewport. */
    public StyleContext mapped(Transform first, Box newViewport) {
        return new StyleContext(style, first.then(transform), newViewport, clipping);
    }

    /** Returns this context for the content of a clipping path. */
    public StyleContext forClipping() {
        return new StyleContext(style, transform, viewport, true);
    }

    /** Returns the same place with nothing inherited. */
    public StyleContext withoutStyle() {
        return new StyleContext(Map.of(), transform, viewport, false);
    }

    /** Returns an inherited value, which is empty if it is not set. */
    public String get(String property) {
        return style.getOrDefault(property, "");
    }

    /** Tells whether {@code visibility} hides the element. */
    public boolean isHidden() {
        return get("visibility").equals("hidden") || get("visibility").equals("collapse");
    }

    /** Returns the value of {@code fill-rule} or {@code clip-rule}. */
    public FillRule rule(String property) {
        return get(property).equalsIgnoreCase("evenodd") ? FillRule.EVEN_ODD : FillRule.NON_ZERO;
    }

    /** Returns the width, the ends and the corners of the stroke. */
    public Stroke pen() {
        double width = length(get("stroke-width"), 1);
        String cap = get("stroke-linecap").toLowerCase(Locale.ROOT);
        String join = get("stroke-linejoin").toLowerCase(Locale.ROOT);
        double limit = AttributeValues.length(get("stroke-miterlimit"), 0, 4);
        Cap end = cap.equals("round") ? Cap.ROUND : cap.equals("square") ? Cap.SQUARE : Cap.BUTT;
        Join corner = join.equals("round") ? Join.ROUND : join.equals("bevel") ? Join.BEVEL : Join.MITER;
        return new Stroke(width < 0 ? 1 : width, end, corner, limit < 1 ? 4 : limit);
    }

    /** Returns the dash pattern. It is empty unless every length is valid and at least one is above zero. */
    public List<Double> dashes(double scale) {
        List<Double> dashes = Call.items(get("stroke-dasharray")).stream()
                .map(item -> scale * length(item, -1))
                .toList();
        return dashes.stream().allMatch(dash -> dash >= 0) && dashes.stream().anyMatch(dash -> dash > 0)
                ? dashes
                : List.of();
    }

    /** Returns a length that is neither across nor down, in user units. */
    public double length(String text, double missing) {
        return AttributeValues.length(text, AttributeValues.diagonal(viewport), missing);
    }
}
