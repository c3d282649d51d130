package dev.gyre.figure.property;

import dev.gyre.syntax.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads the {@code key=value} words of the notation. */
public class SettingsParser {
    private static final int DEEPEST = 16;

    /** Reads words that may set the given keys. {@code owner} names the figure in error messages. */
    public Settings parse(String owner, List<String> words, List<Key<?>> keys) {
        Settings settings = Settings.NONE;
        for (String word : words) {
            int equals = word.indexOf('=');
            Key<?> key = find(owner, keys, equals < 0 ? word : word.substring(0, equals));
            if (equals < 0 && key.type.form != ValueType.Form.FLAG) {
                throw new IllegalArgumentException(key.name + " needs a value: write " + key.name
                        + "=VALUE, where VALUE is " + key.type.describe());
            }
            settings = with(settings, key, equals < 0 ? "true" : unquote(word.substring(equals + 1)));
        }
        return settings;
    }

    /** Returns a copy of some settings with one more value, which is parsed from a text. */
    @SuppressWarnings("unchecked")
    public <T> Settings with(Settings settings, Key<T> key, String text) {
        T value;
        try {
            value = (T) parseValue(key.type, text);
        } catch (IOException | IllegalArgumentException e) {
            throw new IllegalArgumentException(key.type.syntaxError(key.name, text, e), e);
        }
        return settings.put(key, key.check(value, text));
    }

    /** Parses a value of a type. {@code Notation} overrides this to add figures, loaders and files. */
    protected Object parseValue(ValueType<?> type, String text) throws IOException {
        return type.parse(text);
    }

    private static Key<?> find(String owner, List<Key<?>> keys, String name) {
        List<String> names = new ArrayList<>();
        for (Key<?> key : keys) {
            if (key.name.equalsIgnoreCase(name)) {
                return key;
            }
            names.add(key.name);
        }
        throw new IllegalArgumentException(
                owner + " has no property " + Spelling.quote(name) + Spelling.hint(name, names));
    }

    /** Splits at white space outside parentheses and quotes. A quote opens only where a word or a value starts. */
    public static List<String> split(String text) {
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

    /** Removes a pair of quotes round a value. */
    public static String unquote(String value) {
        int last = value.length() - 1;
        return last > 0 && isQuote(value.charAt(0)) && value.charAt(last) == value.charAt(0)
                ? value.substring(1, last)
                : value;
    }

    private static boolean isQuote(char c) {
        return c == '"' || c == '\'';
    }

    private static IllegalArgumentException unclosed(char opener, String word) {
        return new IllegalArgumentException("the " + opener + " in " + Spelling.quote(word) + " is never closed");
    }
}
