package dev.gyre.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A CSS function such as {@code steps(4, start)}.
 *
 * @param name the part before the parenthesis, in lower case
 * @param body what stands between the parentheses
 */
public record Call(String name, String body) {
    /** Reads {@code name(body)}; null if the text has no parenthesis. */
    public static @Nullable Call parse(String text) {
        int open = text.indexOf('(');
        if (open < 0) {
            return null;
        }
        if (!text.endsWith(")")) {
            throw new IllegalArgumentException("')' is missing at the end");
        }
        return new Call(text.substring(0, open).toLowerCase(Locale.ROOT), text.substring(open + 1, text.length() - 1));
    }

    /** Returns the arguments between commas, stripped. Commas in nested parentheses do not count. */
    public List<String> arguments() {
        List<String> arguments = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int at = 0; at < body.length(); at++) {
            char c = body.charAt(at);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == ',' && depth == 0) {
                arguments.add(body.substring(start, at).strip());
                start = at + 1;
            }
        }
        arguments.add(body.substring(start).strip());
        return arguments;
    }

    /** Splits a list at commas and white space outside parentheses. The whole list may stand in parentheses. */
    public static List<String> items(String list) {
        String text = withoutParentheses(list);
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            char c = at < text.length() ? text.charAt(at) : ' ';
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (at == text.length() || (depth == 0 && (c == ',' || Character.isWhitespace(c)))) {
                if (at > start) {
                    items.add(text.substring(start, at));
                }
                start = at + 1;
            }
        }
        return items;
    }

    /** Strips a text, and removes one pair of parentheses round it. */
    public static String withoutParentheses(String text) {
        String inner = text.strip();
        return inner.startsWith("(") && inner.endsWith(")") ? inner.substring(1, inner.length() - 1) : inner;
    }

    /** Splits a text at white space. */
    public static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            if (at == text.length() || Character.isWhitespace(text.charAt(at))) {
                if (at > start) {
                    words.add(text.substring(start, at));
                }
                start = at + 1;
            }
        }
        return words;
    }
}
