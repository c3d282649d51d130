package dev.gyre.paint;

import dev.gyre.syntax.Call;
import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.Spelling;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads what {@link Color#parse} lists. */
final class ColorParser {
    private static final List<String> HUES =
            List.of("black", "red", "green", "yellow", "blue", "magenta", "cyan", "white");
    private static final List<String> FUNCTIONS = List.of("rgb", "rgba", "hsl", "hsla");

    private ColorParser() {}

    static Color parse(String text) {
        String name = text.strip().toLowerCase(Locale.ROOT);
        Color color;
        try {
            Call call = Call.parse(name);
            color = call != null ? function(call) : name.startsWith("#") ? hex(name.substring(1)) : named(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(Spelling.quote(text) + " is not a colour: " + e.getMessage(), e);
        }
        if (color == null) {
            throw new IllegalArgumentException(
                    Spelling.quote(text) + " is not a colour" + Spelling.hint(name, names()));
        }
        return color;
    }

    static String paletteName(int index) {
        return "ansi-" + (index < 16 ? (index < 8 ? "" : "bright-") + HUES.get(index % 8) : Integer.toString(index));
    }

    private static List<String> names() {
        List<String> names = ColorNames.all();
        names.addAll(List.of("none", "transparent", "default", "faint"));
        for (int index = 0; index < 16; index++) {
            names.add(paletteName(index));
        }
        return names;
    }

    private static @Nullable Color named(String name) {
        if (name.startsWith("ansi-")) {
            return palette(name);
        }
        return switch (name) {
            case "none", "transparent" -> Color.NONE;
            case "default" -> Color.DEFAULT;
            case "faint" -> Color.FAINT;
            default -> ColorNames.color(name);
        };
    }

    private static @Nullable Color palette(String name) {
        for (int index = 0; index < 16; index++) {
            if (name.equals(paletteName(index))) {
                return Color.ansi(index);
            }
        }
        double index = Numbers.parseOrNaN(name.substring("ansi-".length()));
        return index == (int) index ? Color.ansi((int) index) : null;
    }

    private static Color hex(String digits) {
        int each = digits.length() > 4 ? 2 : 1;
        int count = digits.length() / each;
        boolean valid = digits.length() % each == 0 && (count == 3 || count == 4);
        for (int i = 0; i < digits.length(); i++) {
            valid &= "0123456789abcdef".indexOf(digits.charAt(i)) >= 0;
        }
        if (!valid) {
            throw new IllegalArgumentException("it needs 3, 4, 6 or 8 hex digits");
        }
        int[] channels = {0, 0, 0, 255};
        for (int i = 0; i < count; i++) {
            channels[i] = Integer.parseInt(digits, i * each, (i + 1) * each, 16) * (each == 1 ? 0x11 : 1);
        }
        return Color.rgb(channels[0], channels[1], channels[2]).withAlpha(channels[3] / 255.0);
    }

    private static Color function(Call call) {
        boolean isRgb = Spelling.choose(call.name(), FUNCTIONS).startsWith("rgb");
        List<String> parts = components(call);
        Color color = isRgb
                ? Color.rgb(channel(parts.get(0)), channel(parts.get(1)), channel(parts.get(2)))
                : Color.hsl(degrees(parts.get(0)), amount(parts.get(1), 100) / 100, amount(parts.get(2), 100) / 100);
        return parts.size() == 4 ? color.withAlpha(amount(parts.get(3), 1)) : color;
    }

    /** Returns three components and perhaps an alpha, written either between commas or as {@code a b c / alpha}. */
    private static List<String> components(Call call) {
        List<String> parts = call.arguments();
        boolean valid = parts.size() == 3 || parts.size() == 4;
        if (parts.size() == 1) {
            parts = Call.words(call.body().replace("/", " / "));
            valid = parts.size() == 3 || (parts.size() == 5 && parts.remove(3).equals("/"));
        }
        if (!valid) {
            throw new IllegalArgumentException("it takes three components and an optional alpha");
        }
        return parts;
    }

    private static int channel(String text) {
        return (int) Math.round(Numbers.clamp(amount(text, 255), 0, 255));
    }

    private static double amount(String text, double whole) {
        return text.equals("none") ? 0 : Numbers.parseShare(text, whole);
    }

    private static double degrees(String text) {
        return text.equals("none") ? 0 : Numbers.parseDegrees(text);
    }
}
