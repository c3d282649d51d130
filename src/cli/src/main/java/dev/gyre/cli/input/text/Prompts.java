package dev.gyre.cli.input.text;

import java.util.Locale;

/** Recognises the text of a prompt. */
public final class Prompts {
    private Prompts() {}

    /** Tells whether a line that has no end looks like a question: {@code Name:}, {@code Go on? [y/N]}, {@code db>}. */
    public static boolean isQuestion(String line) {
        String text = line.strip().toLowerCase(Locale.ROOT);
        if (text.length() < 2) {
            return text.equals("?") || text.equals(">");
        }
        char last = text.charAt(text.length() - 1);
        char beforeLast = text.charAt(text.length() - 2);
        boolean followsWord = Character.isLetter(beforeLast) || "])'\"".indexOf(beforeLast) >= 0;
        return last == '?'
                || ((last == ':' || last == '>') && followsWord)
                || text.contains("y/n")
                || text.contains("yes/no")
                || (text.contains("? ") && !text.contains("/s"));
    }
}
