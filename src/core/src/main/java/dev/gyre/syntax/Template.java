package dev.gyre.syntax;

import java.util.ArrayList;
import java.util.List;

/** Finds the braces of a template. */
public final class Template {
    private Template() {}

    /**
     * Returns the literal texts and what stands in braces, alternately, starting and ending with a literal text. Doubled
     * braces stand for themselves, and so does a brace in quotes that follow an opening one.
     */
    public static List<String> split(String text) {
        List<String> parts = new ArrayList<>();
        StringBuilder literal = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            if (text.charAt(at) != '{' || text.startsWith("{{", at)) {
                literal.append(text.charAt(at));
                at += text.startsWith("{{", at) || text.startsWith("}}", at) ? 2 : 1;
                continue;
            }
            int close = text.indexOf('}', endOfQuote(text, at + 1));
            if (close < 0) {
                throw new IllegalArgumentException("the '{' at position " + (at + 1) + " is never closed");
            }
            parts.add(literal.toString());
            parts.add(text.substring(at + 1, close));
            literal.setLength(0);
            at = close + 1;
        }
        parts.add(literal.toString());
        return parts;
    }

    /** Returns the index after the quoted text that starts at {@code start}, or {@code start} if none does. */
    public static int endOfQuote(String text, int start) {
        if (!text.startsWith("\"", start) && !text.startsWith("'", start)) {
            return start;
        }
        int close = text.indexOf(text.charAt(start), start + 1);
        return close < 0 ? text.length() : close + 1;
    }
}
