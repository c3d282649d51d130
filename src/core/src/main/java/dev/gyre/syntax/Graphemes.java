package dev.gyre.syntax;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Measures and cuts text by what a reader sees as one character, in terminal cells. */
public final class Graphemes {
    private static final int JOINER = 0x200d;
    private static final int EMOJI_STYLE = 0xfe0f;
    private static final int KEYCAP = 0x20e3;
    private static final int FIRST_COMBINING = 0x300;

    private final @Nullable IntUnaryOperator widths;

    /** Takes a function that gives the width of one code point. If it is null, {@link #guessWidth} is used. */
    public Graphemes(@Nullable IntUnaryOperator widths) {
        this.widths = widths;
    }

    /** Tells whether each character of a text is one harmless cell, as in most text. */
    @SuppressWarnings("LoopOverCharArray") // In the interpreter, one copy costs less than a call for each character.
    public static boolean isSimple(String text) {
        for (char each : text.toCharArray()) {
            if (each < ' ' || (each >= 0x7f && each < 0xa0) || each >= FIRST_COMBINING) {
                return false;
            }
        }
        return true;
    }

    /** Returns the index after the grapheme that starts at {@code start}. */
    public int end(String text, int start) {
        int previous = text.codePointAt(start);
        int at = start + Character.charCount(previous);
        while (at < text.length()) {
            int point = text.codePointAt(at);
            boolean endsFlag = at == start + 2 && isFlagLetter(previous) && isFlagLetter(point);
            if (!endsFlag && !extendsGrapheme(point) && !(previous == JOINER && isPicture(point))) {
                break;
            }
            previous = point;
            at += Character.charCount(point);
        }
        return at;
    }

    /** Returns the cells, 0 to 2, of the grapheme between two indexes. */
    public int width(String text, int start, int end) {
        int first = text.codePointAt(start);
        int width = widthOf(first);
        for (int at = start + Character.charCount(first); at < end && width == 1; ) {
            int point = text.codePointAt(at);
            boolean emoji = point == EMOJI_STYLE || point == KEYCAP || isPicture(point);
            width = emoji ? 2 : 1;
            at += Character.charCount(point);
        }
        return width;
    }

    /** Returns the cells that a text takes. */
    public int width(String text) {
        if (isSimple(text)) {
            return text.length();
        }
        int width = 0;
        for (int at = 0; at < text.length(); ) {
            int end = end(text, at);
            width += width(text, at, end);
            at = end;
        }
        return width;
    }

    /** Returns the text if it fits in {@code cells}, else as much as fits with the ellipsis after it. */
    public String cut(String text, int cells, String ellipsis) {
        if (width(text) <= cells) {
            return text;
        }
        String mark = cells > ellipsis.length() ? ellipsis : "";
        int width = 0;
        int kept = 0;
        for (int at = 0; at < text.length(); ) {
            int end = end(text, at);
            width += width(text, at, end);
            if (width > cells) {
                return text.substring(0, kept).stripTrailing() + mark;
            }
            if (width <= cells - mark.length()) {
                kept = end;
            }
            at = end;
        }
        return text;
    }

    private int widthOf(int point) {
        if (point < FIRST_COMBINING) {
            return 1;
        }
        return widths != null ? Math.max(0, widths.applyAsInt(point)) : guessWidth(point);
    }

    /** Returns two for ideographs and emoji, none for marks, and otherwise one. */
    public static int guessWidth(int point) {
        int type = Character.getType(point);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        return (point >= 0x2e80 && point <= 0xd7a3) || point >= 0x1f300 ? 2 : 1;
    }

    private boolean extendsGrapheme(int point) {
        boolean skinTone = point >= 0x1f3fb && point <= 0x1f3ff;
        return skinTone || point == JOINER || point == EMOJI_STYLE || widthOf(point) == 0;
    }

    private static boolean isFlagLetter(int point) {
        return point >= 0x1f1e6 && point <= 0x1f1ff;
    }

    private static boolean isPicture(int point) {
        return (point >= 0x2190 && point <= 0x2bff) || (point >= 0x1f000 && point <= 0x1faff);
    }
}
