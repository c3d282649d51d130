package dev.gyre.svg.read;

import dev.gyre.geometry.Box;
import dev.gyre.geometry.Outline;
import dev.gyre.geometry.Transform;
import dev.gyre.paint.Color;
import dev.gyre.paint.Paint;
import dev.gyre.paint.Ramp;
import dev.gyre.svg.style.AttributeValues;
import dev.gyre.svg.style.StyleContext;
import dev.gyre.svg.style.SvgColors;
import dev.gyre.svg.xml.Element;
import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Turns the values of {@code fill} and {@code stroke} into paints. */
final class PaintServers {
    private static final Color BLACK = Color.rgb(0, 0, 0);

    private final SvgFile file;

    PaintServers(SvgFile file) {
        this.file = file;
    }

    /** Returns the paint of {@code fill} or {@code stroke}, with its opacity. */
    Paint paint(String property, StyleContext context, Outline geometry) {
        String value = context.get(property);
        Color initial = property.equals("fill") ? BLACK : Color.NONE;
        double opacity = AttributeValues.opacity(context.get(property + "-opacity"));
        if (!value.startsWith("url(")) {
            return fade(color(value, context, initial), opacity);
        }
        Element server = file.find(value);
        if (server != null && server.name.endsWith("Gradient")) {
            return gradient(server, context, geometry, opacity);
        }
        file.skip(
                server == null
                        ? "paints that are not in the file"
                        : server.name.equals("pattern")
                                ? "fine patterns, and those on strokes"
                                : server.name + " paints");
        return fade(color(value.substring(value.indexOf(')') + 1).strip(), context, Color.NONE), opacity);
    }

    private Color color(String value, StyleContext context, Color missing) {
        if (value.equalsIgnoreCase("currentColor")) {
            return color(context.get("color"), context, Color.DEFAULT);
        }
        Color color = value.isEmpty() ? missing : SvgColors.parse(value);
        if (color == null) {
            file.skip("the colour " + Spelling.quote(value));
        }
        return color != null ? color : missing;
    }

    private static Color fade(Color color, double opacity) {
        return color.alpha() * opacity > 0 ? color.withAlpha(color.alpha() * opacity) : Color.NONE;
    }

    private Paint gradient(Element server, StyleContext context, Outline geometry, double opacity) {
        Element merged = file.withInherited(server, child -> child.name.equals("stop"));
        List<Element> stops = merged.children;
        if (stops.isEmpty() || opacity == 0) {
            return Color.NONE;
        }
        boolean userSpace = merged.get("gradientUnits").equals("userSpaceOnUse");
        Transform toDrawing = file.transform(merged.get("gradientTransform"))
                .then(userSpace ? Transform.scale(1, 1) : AttributeValues.unitSquareOnto(geometry.bounds()))
                .then(context.transform());
        Box units = userSpace ? context.viewport() : new Box(0, 0, 1, 1);
        return new SvgGradient(merged, units, ramps(stops, context, opacity), toDrawing, file::viewBox);
    }

    /** SVG blends the colours and the opacities of stops separately, so each gets a ramp of its own. */
    private SvgGradient.Stops ramps(List<Element> stops, StyleContext context, double opacity) {
        file.limits.countValues(stops.size());
        StyleContext outer = file.inheritedBy(stops.get(0), context);
        List<Color> colors = new ArrayList<>();
        List<Color> opacities = new ArrayList<>();
        double[] places = new double[stops.size()];
        for (Element stop : stops) {
            Map<String, String> style = file.declarationsOf(stop, outer);
            places[colors.size()] = Numbers.clamp(AttributeValues.length(stop.get("offset"), 1, 0), 0, 1);
            Color color = color(style.getOrDefault("stop-color", ""), outer.enter(style), BLACK);
            colors.add(color.withAlpha(1).equals(Color.DEFAULT) ? BLACK : color.withAlpha(1));
            opacities.add(BLACK.withAlpha(
                    opacity * color.alpha() * AttributeValues.opacity(style.getOrDefault("stop-opacity", ""))));
        }
        return new SvgGradient.Stops(Ramp.of(colors, places), Ramp.of(opacities, places));
    }
}
