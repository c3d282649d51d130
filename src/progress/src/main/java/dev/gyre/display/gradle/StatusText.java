package dev.gyre.display.gradle;

import dev.gyre.syntax.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Words a {@link StatusRow}, as in {@code ⣿⣿⣿⣿⣿⣿⣀⣀⣀⣀ 62% · 0:16 left}. It has no colour, since Gradle cuts a row to the
 * window's width by counting characters, and IDEs receive the same text.
 *
 * @param braille whether the client's terminal is sure to show Braille
 */
public record StatusText(boolean braille) {
    private static final int CELLS = 10;

    /**
     * Decides on the glyphs. The daemon cannot see the terminal, but it has the client's variables.
     *
     * @param glyphs what the user has asked for, or an empty string
     * @param nativeEncoding the charset of the locale, which is ASCII if the locale that is named is not installed
     */
    public static StatusText of(Map<String, String> environment, String glyphs, String nativeEncoding) {
        String asked = glyphs.strip().toLowerCase(Locale.ROOT);
        if (!asked.isEmpty() && !asked.equals("auto")) {
            return new StatusText(!asked.equals("ascii") && !asked.equals("half"));
        }
        String locale = "";
        for (String name : List.of("LANG", "LC_CTYPE", "LC_ALL")) {
            String value = environment.getOrDefault(name, "");
            locale = value.isEmpty() ? locale : value;
        }
        return new StatusText(isUtf8(locale)
                && isUtf8(nativeEncoding)
                && !environment.getOrDefault("TERM", "").startsWith("linux"));
    }

    /** Returns a gauge and a percent, unless the fraction is NaN, and then the phrases that are not empty. */
    public String row(double fraction, String... phrases) {
        StringJoiner text = new StringJoiner(braille ? " · " : " | ");
        if (!Double.isNaN(fraction)) {
            text.add(gauge(fraction) + " " + Numbers.wholePercent(fraction) + "%");
        }
        for (String phrase : phrases) {
            if (!phrase.isEmpty()) {
                text.add(phrase);
            }
        }
        return text.toString();
    }

    private String gauge(double fraction) {
        int halves = (int) Numbers.floor(Numbers.clamp(fraction, 0, 1), 2 * CELLS);
        int full = halves / 2;
        if (!braille) {
            return "[" + "#".repeat(full) + "-".repeat(CELLS - full) + "]";
        }
        return "⣿".repeat(full) + "⣇".repeat(halves % 2) + "⣀".repeat(CELLS - full - halves % 2);
    }

    private static boolean isUtf8(String name) {
        return name.toLowerCase(Locale.ROOT).replace("-", "").contains("utf8");
    }
}
