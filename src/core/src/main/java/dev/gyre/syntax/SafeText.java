package dev.gyre.syntax;

/** Removes whatever a terminal would interpret from a user's text. All output goes through here. */
public final class SafeText {
    private SafeText() {}

    /**
     * Returns the text on one line, without escape sequences, control characters, direction overrides or halves of
     * surrogate pairs. A run of line breaks and tabs becomes one space.
     */
    public static String of(String text) {
        if (Graphemes.isSimple(text)) {
            return text;
        }
        StringBuilder safe = new StringBuilder(text.length());
        int at = 0;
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
        return Character.isISOControl(point)
                || point == 0x61c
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
