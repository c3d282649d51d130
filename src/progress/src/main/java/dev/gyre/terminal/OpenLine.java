package dev.gyre.terminal;

import dev.gyre.syntax.Graphemes;
import dev.gyre.syntax.SafeText;
import java.nio.charset.Charset;

/** Follows printed text that has no line end yet, to know where on its row the cursor stands. */
final class OpenLine {
    private static final int TAB = 8;

    private final Charset charset;
    private final Graphemes graphemes = new Graphemes(new CharacterWidth());
    private boolean open;
    private int column;
    private int furthest;

    OpenLine(Charset charset) {
        this.charset = charset;
    }

    boolean isOpen() {
        return open;
    }

    /** Whether some of the text lies to the right of the cursor, as after a carriage return. */
    boolean wentBack() {
        return column < furthest;
    }

    void end() {
        open = false;
        column = 0;
        furthest = 0;
    }

    /** Returns whether the text has just filled its row. The cursor then counts as being on the next. */
    boolean add(byte[] bytes, int columns) {
        int start = bytes.length;
        while (start > 0 && bytes[start - 1] != '\n') {
            start--;
        }
        if (start > 0) {
            end();
        }
        open |= start < bytes.length;
        String text = new String(bytes, start, bytes.length - start, charset);
        int from = 0;
        for (int at = 0; at <= text.length(); at++) {
            if (at == text.length() || "\r\b\t".indexOf(text.charAt(at)) >= 0) {
                advance(SafeText.of(text.substring(from, at)), columns > 0 ? columns : Integer.MAX_VALUE);
                column = at == text.length() ? column : moved(text.charAt(at), columns);
                from = at + 1;
            }
        }
        boolean full = columns > 0 && column == columns;
        column = full ? 0 : column;
        furthest = full ? 0 : furthest;
        return full;
    }

    private void advance(String text, int columns) {
        for (int at = 0; at < text.length(); at = graphemes.end(text, at)) {
            int width = graphemes.width(text, at, graphemes.end(text, at));
            if (column + width > columns) {
                column = 0;
                furthest = 0;
            }
            column += width;
            furthest = Math.max(furthest, column);
        }
    }

    private int moved(char control, int columns) {
        int stop = column / TAB * TAB + TAB;
        return control == '\r'
                ? 0
                : control == '\b' ? Math.max(0, column - 1) : columns > 0 ? Math.min(stop, columns - 1) : stop;
    }
}
