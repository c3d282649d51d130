package dev.gyre.svg.style;

import dev.gyre.geometry.Box;
import dev.gyre.geometry.Point;
import dev.gyre.geometry.Transform;
import dev.gyre.svg.xml.Element;
import dev.gyre.syntax.Call;
import dev.gyre.syntax.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The numbers, lengths and transforms of SVG attributes. As in a browser, one that is wrong counts as missing. */
public final class AttributeValues {
    /** A size below this counts as none, since scaling it up to a canvas could overflow. */
    public static final double SMALLEST = 1e-20;

    private static final double LARGEST = Float.MAX_VALUE;

    /** No valid list is this long: as points, it would be past the limit on segments. */
    private static final int MOST_NUMBERS = 500_000;

    private AttributeValues() {}

    /**
     * Returns a length in user units.
     *
     * @param whole what 100% stands for
     */
    public static double length(String text, double whole, double missing) {
        int end = Numbers.end(text, 0);
        double unit = switch (text.substring(end).toLowerCase(Locale.ROOT)) {
            case "", "px" -> 1;
            case "%" -> whole / 100;
            case "pt" -> 96.0 / 72;
            case "pc", "em", "rem" -> 16;
            case "ex" -> 8;
            case "in" -> 96;
            case "q" -> 96 / 101.6;
            case "cm" -> 96 / 2.54;
            case "mm" -> 96 / 25.4;
            default -> Double.NaN;
        };
        double length = unit * Numbers.parseOrNaN(text.substring(0, end));
        return Math.abs(length) <= LARGEST ? length : missing;
    }

    /** Returns what 100% means for a length that is neither across nor down. */
    public static double diagonal(Box viewport) {
        return Math.hypot(viewport.width(), viewport.height()) / Math.sqrt(2);
    }

    /** Returns an opacity, 0..1, which is 1 if it is missing. */
    public static double opacity(String text) {
        return Numbers.clamp(length(text, 1, 1), 0, 1);
    }

    /** Returns the numbers of a list, up to its first mistake. */
    public static double[] numbers(String text) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        int at = 0;
        int count = 0;
        while (at < text.length() && count < MOST_NUMBERS) {
            int end = Numbers.end(text, at);
            if (end > at) {
                count++;
                numbers.add(Numbers.clamp(Double.parseDouble(text.substring(at, end)), -LARGEST, LARGEST));
            } else if (text.charAt(at) != ',' && !Character.isWhitespace(text.charAt(at))) {
                break;
            }
            at = Math.max(end, at + 1);
        }
        return numbers.build().toArray();
    }

    /** Returns an element's view box, or null if it has none of any size. */
    public static @Nullable Box viewBox(Element element) {
        double[] n = numbers(element.get("viewBox"));
        return n.length == 4 && n[2] > SMALLEST && n[3] > SMALLEST ? new Box(n[0], n[1], n[2], n[3]) : null;
    }

    /** Returns the id in {@code url(#id)} or {@code #id}; anything that points outside the file gives none. */
    public static String reference(String text) {
        int close = text.indexOf(')');
        String target = text.startsWith("url(") && close > 0 ? text.substring(4, close) : text;
        target = target.replace("\"", "").replace("'", "").strip();
        return target.startsWith("#") ? target.substring(1) : "";
    }

    /** Reads the attribute's syntax, and that of CSS, which adds units. Returns null if the text has a mistake. */
    public static @Nullable Transform transform(String text) {
        Transform total = Transform.scale(1, 1);
        int at = 0;
        for (int open = text.indexOf('('); open >= 0; open = text.indexOf('(', at)) {
            int close = text.indexOf(')', open);
            String name = text.substring(at, open).replace(",", "").strip().toLowerCase(Locale.ROOT);
            Transform step = close < 0 ? null : step(name, arguments(text.substring(open + 1, close)));
            if (step == null) {
                return null;
            }
            total = step.then(total);
            at = close + 1;
        }
        return total;
    }

    /** Returns the point that {@code transform-origin} names in a box. Without a value it is the top left corner. */
    public static Point origin(String text, Box box) {
        List<String> words = Call.words(text.isEmpty() ? "0 0" : text.toLowerCase(Locale.ROOT) + " center center");
        boolean swapped = List.of("top", "bottom").contains(words.get(0))
                || List.of("left", "right").contains(words.get(1));
        double x = position(words.get(swapped ? 1 : 0), box.width());
        return new Point(box.x() + x, box.y() + position(words.get(swapped ? 0 : 1), box.height()));
    }

    /** Returns the map of a view box onto an area, as {@code preserveAspectRatio} asks. */
    public static Transform fit(Box viewBox, Box area, String aspect) {
        double across = area.width() / viewBox.width();
        double down = area.height() / viewBox.height();
        if (!aspect.contains("none")) {
            across = aspect.contains("slice") ? Math.max(across, down) : Math.min(across, down);
            down = across;
        }
        double alignX = aspect.contains("xMin") ? 0 : aspect.contains("xMax") ? 1 : 0.5;
        double alignY = aspect.contains("YMin") ? 0 : aspect.contains("YMax") ? 1 : 0.5;
        double left = area.x() + alignX * (area.width() - across * viewBox.width());
        double top = area.y() + alignY * (area.height() - down * viewBox.height());
        return new Transform(across, 0, 0, down, left - across * viewBox.x(), top - down * viewBox.y());
    }

    /** Returns the map from the units of a bounding box to user units. */
    public static Transform unitSquareOnto(Box bounds) {
        return new Transform(bounds.width(), 0, 0, bounds.height(), bounds.x(), bounds.y());
    }

    private static double position(String word, double whole) {
        return switch (word) {
            case "center" -> whole / 2;
            case "right", "bottom" -> whole;
            default -> length(word, whole, 0);
        };
    }

    private static double[] arguments(String text) {
        if (text.endsWith("turn") || text.endsWith("rad")) {
            double angle = Numbers.parseOrNaN(text.strip().substring(0, Numbers.end(text.strip(), 0)));
            double unit = text.endsWith("turn") ? 360 : text.endsWith("grad") ? 0.9 : 180 / Math.PI;
            return Double.isNaN(angle) ? new double[0] : new double[] {angle * unit};
        }
        return numbers(text.replace("px", "").replace("deg", ""));
    }

    private static @Nullable Transform step(String name, double[] n) {
        return switch (name + n.length) {
            case "matrix6" -> new Transform(n[0], n[1], n[2], n[3], n[4], n[5]);
            case "translate1", "translatex1" -> Transform.translate(n[0], 0);
            case "translatey1" -> Transform.translate(0, n[0]);
            case "translate2", "translate3d3" -> Transform.translate(n[0], n[1]);
            case "scale1", "scale2" -> Transform.scale(n[0], n[n.length - 1]);
            case "scalex1" -> Transform.scale(n[0], 1);
            case "scaley1" -> Transform.scale(1, n[0]);
            case "rotate1", "rotatez1" -> Transform.rotate(n[0]);
            case "rotate3" ->
                Transform.translate(-n[1], -n[2]).then(Transform.rotate(n[0])).then(Transform.translate(n[1], n[2]));
            case "skewx1" -> new Transform(1, 0, Math.tan(Math.toRadians(n[0])), 1, 0, 0);
            case "skewy1" -> new Transform(1, Math.tan(Math.toRadians(n[0])), 0, 1, 0, 0);
            default -> null;
        };
    }
}
