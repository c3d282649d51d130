package dev.gyre.paint;

import dev.gyre.geometry.Point;
import dev.gyre.syntax.Call;
import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Reads what {@link Paint#parse} lists. */
final class PaintParser {
    private static final List<String> FUNCTIONS =
            List.of("linear", "radial", "along", "by-value", "rgb", "rgba", "hsl", "hsla");
    private static final List<String> SIDES = List.of("top", "right", "bottom", "left");

    private PaintParser() {}

    static Paint parse(String text) {
        String paint = text.strip().toLowerCase(Locale.ROOT);
        if (paint.equals("traffic")) {
            return Paints.traffic();
        }
        if (paint.indexOf('(') < 0 || paint.startsWith("rgb") || paint.startsWith("hsl")) {
            return Color.parse(text);
        }
        Call call = Objects.requireNonNull(Call.parse(paint));
        List<String> stops = call.arguments();
        return switch (Spelling.choose(call.name().replace("-gradient", ""), FUNCTIONS)) {
            case "linear" -> Paints.linear(takeDirection(stops), ramp(stops));
            case "radial" -> Paints.radial(ramp(stops));
            case "along" -> Paints.along(ramp(stops));
            default -> Paints.byValue(ramp(stops));
        };
    }

    /** Removes a leading angle or {@code to bottom right}. Without one, a gradient runs rightwards. */
    private static double takeDirection(List<String> arguments) {
        if (Numbers.end(arguments.get(0), 0) > 0) {
            return Numbers.parseDegrees(arguments.remove(0));
        }
        if (!arguments.get(0).startsWith("to ")) {
            return 90;
        }
        Point way = new Point(0, 0);
        for (String side : Call.words(arguments.remove(0).substring(3))) {
            way = way.toward(90.0 * SIDES.indexOf(Spelling.choose(side, SIDES)), 1);
        }
        return Math.toDegrees(Math.atan2(way.x(), -way.y()));
    }

    private static Ramp ramp(List<String> stops) {
        if (stops.size() < 2) {
            throw new IllegalArgumentException("a gradient needs two colours or more, between commas");
        }
        List<Color> colors = new ArrayList<>();
        double[] places = new double[2 * stops.size()];
        for (String stop : stops) {
            List<String> parts = Call.items(stop);
            if (parts.isEmpty() || parts.size() > 3) {
                throw new IllegalArgumentException(Spelling.quote(stop) + " is not a colour with up to two places");
            }
            for (int i = 1; i < Math.max(2, parts.size()); i++) {
                places[colors.size()] = i < parts.size() ? Numbers.parseShare(parts.get(i), 1) : Double.NaN;
                colors.add(Color.parse(parts.get(0)));
            }
        }
        return Ramp.of(colors, Arrays.copyOf(places, colors.size()));
    }
}
