package dev.gyre.svg.style;

import dev.gyre.canvas.raster.Srgb;
import dev.gyre.paint.Color;
import dev.gyre.syntax.Call;
import dev.gyre.syntax.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the colours that editors write into SVG files, which include more spellings than {@link Color#parse} takes. */
public final class SvgColors {
    /** Rows that map linear Display P3 to linear sRGB. */
    private static final double[][] FROM_P3 = {{1.2249, -0.2249, 0}, {-0.0421, 1.0421, 0}, {-0.0196, -0.0786, 1.0983}};

    /** Rows that map Oklab to the cube roots of its cone responses, and those responses to linear sRGB. */
    private static final double[][] FROM_OKLAB = {
        {1, 0.39634, 0.21580}, {1, -0.10556, -0.06385}, {1, -0.08948, -1.29149}
    };

    private static final double[][] FROM_CONES = {
        {4.07674, -3.30771, 0.23097}, {-1.26844, 2.60976, -0.34132}, {-0.00420, -0.70342, 1.70761}
    };

    private static final int LONGEST = 200;

    private SvgColors() {}

    /** Returns null for a spelling that is unknown. A colour that the viewer chooses is {@link Color#DEFAULT}. */
    public static @Nullable Color parse(String value) {
        // Inkscape and CorelDRAW write a print colour after the sRGB one.
        List<String> items = value.length() > LONGEST ? List.of() : Call.items(value.toLowerCase(Locale.ROOT));
        try {
            return items.isEmpty() ? null : first(items.get(0));
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            return null;
        }
    }

    private static @Nullable Color first(String text) {
        if (List.of("currentcolor", "context-fill", "context-stroke", "canvastext", "windowtext")
                .contains(text)) {
            return Color.DEFAULT;
        }
        Call call = Call.parse(text);
        if (call == null || call.name().startsWith("rgb") || call.name().startsWith("hsl")) {
            return Color.parse(text);
        }
        if (call.name().equals("light-dark")) {
            return parse(call.arguments().get(0));
        }
        String[] halves = call.body().split("/", 2);
        List<String> parts = Call.items(halves[0].replace("none", "0"));
        Color color = switch (call.name()) {
            case "color" -> inSpace(parts.remove(0), shares(parts));
            case "oklab" ->
                oklab(parts.get(0), Numbers.parseShare(parts.get(1), 0.4), Numbers.parseShare(parts.get(2), 0.4));
            case "oklch" -> {
                double chroma = Numbers.parseShare(parts.get(1), 0.4);
                double hue = Math.toRadians(Numbers.parseDegrees(parts.get(2)));
                yield oklab(parts.get(0), chroma * Math.cos(hue), chroma * Math.sin(hue));
            }
            case "device-cmyk" -> {
                double[] inks = shares(parts);
                yield rgb(Arrays.stream(inks, 0, 3)
                        .map(ink -> (1 - ink) * (1 - inks[3]))
                        .toArray());
            }
            default -> null;
        };
        return color == null || halves.length == 1 ? color : color.withAlpha(Numbers.parseShare(halves[1].strip(), 1));
    }

    private static @Nullable Color inSpace(String space, double[] channels) {
        return switch (space) {
            case "srgb" -> rgb(channels);
            case "srgb-linear" -> fromLinear(channels);
            case "display-p3" ->
                fromLinear(times(
                        FROM_P3, Arrays.stream(channels).map(Srgb::toLinear).toArray()));
            default -> null;
        };
    }

    private static Color oklab(String lightness, double a, double b) {
        double[] roots = times(FROM_OKLAB, new double[] {Numbers.parseShare(lightness, 1), a, b});
        return fromLinear(times(
                FROM_CONES, Arrays.stream(roots).map(root -> root * root * root).toArray()));
    }

    private static double[] shares(List<String> parts) {
        return parts.stream().mapToDouble(part -> Numbers.parseShare(part, 1)).toArray();
    }

    private static double[] times(double[][] rows, double[] v) {
        return Arrays.stream(rows)
                .mapToDouble(row -> row[0] * v[0] + row[1] * v[1] + row[2] * v[2])
                .toArray();
    }

    private static Color fromLinear(double[] channels) {
        return rgb(Arrays.stream(channels).map(Srgb::fromLinear).toArray());
    }

    private static Color rgb(double[] channels) {
        int[] levels = Arrays.stream(channels)
                .mapToInt(level -> (int) Math.round(255 * Numbers.clamp(level, 0, 1)))
                .toArray();
        return Color.rgb(levels[0], levels[1], levels[2]);
    }
}
