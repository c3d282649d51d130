package dev.gyre.syntax;

/** Removes whatever a terminal would interpret from a user's text. All output goes through here. */
public final class SafeText {
    private static final char ESC = 0x1b;
    private static final char BEL = 0x07;
    private static final char CSI = 0x9b;

    private SafeText() {}

    /**
     * Returns the text on one line, without escape sequences, control characters, direction overrides or halves of
     * surrogate pairs. A run of line breaks and tabs becomes one space. Harmless text is returned as it is.
     */
    public static String of(String text) {
        return Graphemes.isSimple(text) ? text : clean(text);
    }

    private static String clean(String text) {
        int at = 0;
        while (at < text.length() && !isUnsafe(text.codePointAt(at))) {
            at += Character.charCount(text.codePointAt(at));
        }
        if (at == text.length()) {
            return text;
        }
        StringBuilder safe = new StringBuilder(text.length()).append(text, 0, at);
        while (at < text.length()) {
            int point = text.codePointAt(at);
            if (point == ESC || point == CSI) {
                at = afterSequence(text, at);
                continue;
            }
            if (!isUnsafe(point)) {
                safe.appendCodePoint(point);
            } else if (separatesWords(point) && !safe.isEmpty() && safe.charAt(safe.length() - 1) != ' ') {
                safe.append(' ');
            }
            at += Character.charCount(point);
        }
        return safe.toString();
    }

    private static boolean isUnsafe(int point) {
        if (point < 0x61c) {
            return Character.isISOControl(point);
        }
        return point == 0x61c
                || point == 0x200e
                || point == 0x200f
                || (point >= 0x2028 && point <= 0x202e)
                || (point >= 0x2066 && point <= 0x2069)
                || (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE);
    }

    private static boolean separatesWords(int point) {
        return Character.isWhitespace(point) || point == 0x85;
    }

    /** Skips a whole CSI or OSC sequence, but only the introducer of anything else, so that no words are lost. */
    private static int afterSequence(String text, int start) {
        if (text.charAt(start) == CSI) {
            return afterControlSequence(text, start + 1);
        }
        if (text.startsWith("[", start + 1)) {
            return afterControlSequence(text, start + 2);
        }
        if (text.startsWith("(B", start + 1)) {
            return start + 3;
        }
        if (text.startsWith("]", start + 1)) {
            for (int at = start + 2; at < text.length(); at++) {
                if (text.charAt(at) == BEL) {
                    return at + 1;
                }
                if (text.charAt(at) == ESC) {
                    return text.startsWith("\\", at + 1) ? at + 2 : at;
                }
            }
        }
        return start + 1;
    }

    private static int afterControlSequence(String text, int parameters) {
        int at = parameters;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '?') {
            at++;
        }
        return at < text.length() && text.charAt(at) >= '@' && text.charAt(at) <= '~' ? at + 1 : at;
    }
}
