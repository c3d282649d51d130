package dev.gyre.figure;

import dev.gyre.syntax.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads {@code NAME key=value key=value ...}. */
final class Notation {
    private static final int DEEPEST = 16;

    private Notation() {}

    static Figure parse(String notation) {
        // A file's name alone may hold spaces, quotes and parentheses.
        if (isSvgFile(notation.strip()) && notation.indexOf('=') < 0) {
            return new Sketch(Settings.NONE.withText(Sketch.FILE, notation.strip()));
        }
        List<String> words = split(notation);
        if (!words.isEmpty() && isSvgFile(unquote(words.get(0)))) {
            words.set(0, "file=" + words.get(0));
            words.add(0, "drawing");
        }
        if (words.isEmpty()) {
            throw new IllegalArgumentException("the figure is empty; start with a name such as ring");
        }
        FigureKind kind = kind(words.get(0));
        return kind.create(settings(kind.keyword(), words.subList(1, words.size()), kind.properties()));
    }

    /** Reads {@code key=value} words. {@code owner} names what takes the properties. */
    static Settings settings(String owner, List<String> words, List<Property<?>> properties) {
        Settings settings = Settings.NONE;
        for (String word : words) {
            int equals = word.indexOf('=');
            Property<?> property = find(owner, properties, equals < 0 ? word : word.substring(0, equals));
            if (equals < 0 && !property.isFlag()) {
                throw new IllegalArgumentException(property.name() + " needs a value: write " + property.name()
                        + "=VALUE, where VALUE is " + property.takes());
            }
            settings = settings.withText(property, equals < 0 ? "true" : unquote(word.substring(equals + 1)));
        }
        return settings;
    }

    static String withoutParentheses(String text) {
        return text.startsWith("(") && text.endsWith(")") ? text.substring(1, text.length() - 1) : text;
    }

    private static FigureKind kind(String name) {
        try {
            return Spelling.choose(name, FigureKind.values());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("unknown figure: " + e.getMessage(), e);
        }
    }

    private static Property<?> find(String owner, List<Property<?>> properties, String key) {
        List<String> names = new ArrayList<>();
        for (Property<?> property : properties) {
            if (property.name().equalsIgnoreCase(key)) {
                return property;
            }
            names.add(property.name());
        }
        throw new IllegalArgumentException(
                owner + " has no property " + Spelling.quote(key) + Spelling.hint(key, names));
    }

    /** Splits at white space outside parentheses and quotes. A quote opens only where a word or a value starts. */
    static List<String> split(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (int at = 0; at <= text.length(); at++) {
            char c = at < text.length() ? text.charAt(at) : ' ';
            if (isQuote(c) && (at == start || text.charAt(at - 1) == '=')) {
                at = text.indexOf(c, at + 1);
                if (at < 0) {
                    throw unclosed(c, text.substring(start));
                }
            } else if (c == '(' || c == ')') {
                depth = deeper(depth, c == '(' ? 1 : -1);
            } else if (depth == 0 && Character.isWhitespace(c)) {
                if (at > start) {
                    words.add(text.substring(start, at));
                }
                start = at + 1;
            }
        }
        if (depth > 0) {
            throw unclosed('(', text.substring(start));
        }
        return words;
    }

    private static int deeper(int depth, int change) {
        if (depth + change > DEEPEST) {
            throw new IllegalArgumentException("figures nest more than " + DEEPEST + " deep");
        }
        return Math.max(0, depth + change);
    }

    private static String unquote(String value) {
        int last = value.length() - 1;
        return last > 0 && isQuote(value.charAt(0)) && value.charAt(last) == value.charAt(0)
                ? value.substring(1, last)
                : value;
    }

    private static boolean isSvgFile(String word) {
        return word.toLowerCase(Locale.ROOT).endsWith(".svg");
    }

    private static boolean isQuote(char c) {
        return c == '"' || c == '\'';
    }

    private static IllegalArgumentException unclosed(char opener, String word) {
        return new IllegalArgumentException("the " + opener + " in " + Spelling.quote(word) + " is never closed");
    }
}
