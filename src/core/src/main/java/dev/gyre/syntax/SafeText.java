package dev.gyre.syntax;

/** Removes whatever a terminal would interpret from a user's text. All output goes through here. */
public final class SafeText {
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
            if (point == Escapes.ESC || point == Escapes.CSI) {
                at = Escapes.skip(text, at);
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
}
