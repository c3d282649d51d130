package dev.gyre.syntax;

/**
 * Finds where an escape sequence ends. It knows control sequences (CSI), commands (OSC) and {@code ESC ( B}. Of anything
 * else it takes only the ESC, so that no words are lost.
 */
public final class Escapes {
    /** The character that starts a sequence. */
    public static final char ESC = 0x1b;

    /** The one character that stands for {@code ESC [}. */
    public static final char CSI = 0x9b;

    /** Says that a text stops before its sequence does. */
    public static final int UNFINISHED = -1;

    private static final char BEL = 0x07;

    private Escapes() {}

    /**
     * Returns the index after the sequence that starts with ESC or CSI at {@code start}, or {@link #UNFINISHED} if that
     * depends on characters from {@code limit} on.
     */
    public static int end(CharSequence text, int start, int limit) {
        if (text.charAt(start) == CSI) {
            return endOfControl(text, start + 1, limit);
        }
        if (start + 1 >= limit) {
            return UNFINISHED;
        }
        return switch (text.charAt(start + 1)) {
            case '[' -> endOfControl(text, start + 2, limit);
            case ']' -> endOfCommand(text, start, limit);
            case '(' -> start + 2 >= limit ? UNFINISHED : text.charAt(start + 2) == 'B' ? start + 3 : start + 1;
            default -> start + 1;
        };
    }

    /** Returns the index after a sequence in a text to which nothing will be added. */
    public static int skip(CharSequence text, int start) {
        int end = end(text, start, text.length());
        if (end != UNFINISHED) {
            return end;
        }
        return text.charAt(start) == CSI || isControl(text, start, text.length()) ? text.length() : start + 1;
    }

    /** Returns the letter that ends the sequence from {@code start} to {@code end}, or 0 unless it is {@code ESC [}. */
    public static char letter(CharSequence text, int start, int end) {
        return end > start + 2 && isControl(text, start, end) && isFinal(text.charAt(end - 1))
                ? text.charAt(end - 1)
                : 0;
    }

    /** Returns a text without the sequences that start with ESC. */
    public static String strip(String text) {
        int escape = text.indexOf(ESC);
        if (escape < 0) {
            return text;
        }
        StringBuilder visible = new StringBuilder(text.length());
        int at = 0;
        for (; escape >= 0; escape = text.indexOf(ESC, at)) {
            visible.append(text, at, escape);
            at = skip(text, escape);
        }
        return visible.append(text, at, text.length()).toString();
    }

    private static int endOfControl(CharSequence text, int parameters, int limit) {
        int at = parameters;
        while (at < limit && text.charAt(at) >= '0' && text.charAt(at) <= '?') {
            at++;
        }
        return at >= limit ? UNFINISHED : isFinal(text.charAt(at)) ? at + 1 : at;
    }

    /** A command that reaches a line end was cut off, and what follows its ESC is text. */
    private static int endOfCommand(CharSequence text, int start, int limit) {
        for (int at = start + 2; at < limit; at++) {
            char next = text.charAt(at);
            if (next == BEL) {
                return at + 1;
            }
            if (next == '\n' || next == '\r') {
                return start + 1;
            }
            if (next == ESC && at + 1 < limit) {
                return text.charAt(at + 1) == '\\' ? at + 2 : at;
            }
        }
        return UNFINISHED;
    }

    private static boolean isControl(CharSequence text, int start, int limit) {
        return start + 1 < limit && text.charAt(start + 1) == '[';
    }

    private static boolean isFinal(char last) {
        return last >= '@' && last <= '~';
    }
}
