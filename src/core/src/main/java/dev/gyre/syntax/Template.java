package dev.gyre.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * A text with named fields in braces. Doubled braces stand for themselves.
 *
 * @param literals the text before each field, and after the last
 * @param fields the names in braces, in lower case
 */
public record Template(List<String> literals, List<String> fields) {
    /** Returns a template with no fields. */
    public static Template literal(String text) {
        return new Template(List.of(text), List.of());
    }

    /** Parses a text whose fields must be among {@code names}. */
    public static Template parse(String text, List<String> names) {
        List<String> literals = new ArrayList<>();
        List<String> fields = new ArrayList<>();
        StringBuilder literal = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            if (text.charAt(at) != '{' || text.startsWith("{{", at)) {
                literal.append(text.charAt(at));
                at += text.startsWith("{{", at) || text.startsWith("}}", at) ? 2 : 1;
                continue;
            }
            int close = text.indexOf('}', at);
            if (close < 0) {
                throw new IllegalArgumentException("the '{' at position " + (at + 1) + " is never closed");
            }
            fields.add(Spelling.choose(text.substring(at + 1, close), names));
            literals.add(literal.toString());
            literal.setLength(0);
            at = close + 1;
        }
        literals.add(literal.toString());
        return new Template(List.copyOf(literals), List.copyOf(fields));
    }
}
