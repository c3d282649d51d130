package dev.gyre.svg.style;

import dev.gyre.svg.xml.ReadLimits;
import dev.gyre.syntax.Call;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Resolves the parts of declarations that depend on an element's ancestors: CSS variables and font-relative units. */
public final class ComputedValues {
    public static final double DEFAULT_FONT_SIZE = 16;

    /** Variables may refer to variables. A longer chain than this is taken for a loop. */
    private static final int MOST_SUBSTITUTIONS = 16;

    private static final Pattern FONT_LENGTH =
            Pattern.compile("(?i)(?<![\\w.#])(\\d{0,20}\\.?\\d{1,20})(rem|em|ex|ch)\\b");
    private static final Set<String> LENGTHS = Set.copyOf(Call.words("""
            x y x1 y1 x2 y2 cx cy r rx ry fx fy width height transform transform-origin
            stroke-width stroke-dasharray stroke-dashoffset dx dy letter-spacing word-spacing baseline-shift"""));

    private static final Map<String, Double> FONT_SIZES = Map.of(
            "xx-small",
            9.0,
            "x-small",
            10.0,
            "small",
            13.0,
            "medium",
            16.0,
            "large",
            18.0,
            "x-large",
            24.0,
            "xx-large",
            32.0);

    private ComputedValues() {}

    /** Returns the declarations with plain values. A {@code font-size} among them is in user units. */
    public static Map<String, String> of(Map<String, String> declared, StyleContext outer, ReadLimits limits) {
        Map<String, String> computed = new HashMap<>(declared);
        computed.replaceAll((name, value) -> withoutVariables(value, declared, outer, limits));
        double inherited = AttributeValues.length(outer.get("font-size"), 0, DEFAULT_FONT_SIZE);
        String own = withoutFontUnits(computed.getOrDefault("font-size", ""), inherited);
        double fontSize = switch (own) {
            case "larger" -> inherited * 1.2;
            case "smaller" -> inherited / 1.2;
            default -> FONT_SIZES.getOrDefault(own, AttributeValues.length(own, inherited, inherited));
        };
        computed.replaceAll((name, value) -> LENGTHS.contains(name) ? withoutFontUnits(value, fontSize) : value);
        computed.computeIfPresent("font-size", (name, value) -> Double.toString(fontSize));
        return computed;
    }

    /** Without a font to measure, {@code ex} and {@code ch} are half an {@code em}, as CSS specifies. */
    private static String withoutFontUnits(String value, double fontSize) {
        if (value.indexOf('e') < 0 && value.indexOf('E') < 0 && value.indexOf('c') < 0) {
            return value;
        }
        return FONT_LENGTH.matcher(value).replaceAll(length -> {
            String unit = length.group(2).toLowerCase(Locale.ROOT);
            double size = unit.equals("rem") ? DEFAULT_FONT_SIZE : unit.equals("em") ? fontSize : fontSize / 2;
            return Double.toString(Double.parseDouble(length.group(1)) * size);
        });
    }

    private static String withoutVariables(
            String value, Map<String, String> declared, StyleContext outer, ReadLimits limits) {
        String text = value;
        for (int i = 0; i < MOST_SUBSTITUTIONS && text.contains("var("); i++) {
            int start = text.indexOf("var(");
            int end = closing(text, start + 3);
            String body = text.substring(start + 4, end);
            int comma = body.indexOf(',');
            String name = (comma < 0 ? body : body.substring(0, comma)).strip().toLowerCase(Locale.ROOT);
            String found = declared.getOrDefault(name, outer.get(name));
            String replacement =
                    found.isEmpty() && comma >= 0 ? body.substring(comma + 1).strip() : found;
            text = text.substring(0, start) + replacement + text.substring(Math.min(end + 1, text.length()));
            limits.countCharacters(text.length());
        }
        return text;
    }

    /** Returns the index of the parenthesis that closes the one at {@code open}, or the length if none does. */
    private static int closing(String text, int open) {
        int depth = 0;
        for (int at = open; at < text.length(); at++) {
            if (text.charAt(at) == '(') {
                depth++;
            } else if (text.charAt(at) == ')' && --depth == 0) {
                return at;
            }
        }
        return text.length();
    }
}
