package dev.gyre.terminal.frame;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.syntax.Escapes;
import dev.gyre.syntax.Graphemes;
import dev.gyre.syntax.SafeText;
import dev.gyre.terminal.CharacterWidth;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;

/**
 * Follows printed text that has no line end yet, to know where on its row the cursor stands. Text is measured only when
 * a frame needs the answer, which keeps printing cheap.
 */
final class OpenLine {
    static final int TAB = 8;
    private static final int MOST_UNMEASURED = 8192;
    private static final int LONGEST_SEQUENCE = 256;

    /** The width of the window, or 0 if that is unknown. */
    int columns;

    /** Whether printed text has held an escape sequence, and so may have left a colour set. */
    boolean mayHaveStyle;

    private final Charset charset;
    private final Graphemes graphemes = new Graphemes(new CharacterWidth());
    private final ByteArrayOutputStream unmeasured = new ByteArrayOutputStream();
    private boolean open;
    private int column;
    private int furthest;

    OpenLine(Charset charset) {
        this.charset = charset;
    }

    boolean isOpen() {
        return open;
    }

    /** Tells whether some of the text lies to the right of the cursor, as after a carriage return. */
    boolean wentBack() {
        measure();
        return column < furthest;
    }

    /**
     * Tells whether a frame would damage the text. It would split an unfinished character or escape sequence, and after
     * a full row it would make the terminal forget to wrap.
     */
    boolean isFragile() {
        measure();
        return unmeasured.size() > 0 || (columns > 0 && column == columns);
    }

    void end() {
        unmeasured.reset();
        open = false;
        column = 0;
        furthest = 0;
    }

    void add(byte[] bytes, int offset, int length) {
        for (int at = offset; at < offset + length && !mayHaveStyle; at++) {
            mayHaveStyle = bytes[at] == 0x1b;
        }
        int start = offset + length;
        while (start > offset && bytes[start - 1] != '\n') {
            start--;
        }
        if (start > offset) {
            end();
        }
        if (start < offset + length) {
            open = true;
            unmeasured.write(bytes, start, offset + length - start);
        }
        if (unmeasured.size() > MOST_UNMEASURED) {
            measure();
        }
    }

    private void measure() {
        if (unmeasured.size() == 0) {
            return;
        }
        byte[] bytes = unmeasured.toByteArray();
        int complete = completeLength(bytes);
        unmeasured.reset();
        unmeasured.write(bytes, complete, bytes.length - complete);
        String text = new String(bytes, 0, complete, charset);
        int from = 0;
        for (int at = 0; at < text.length(); at++) {
            if ("\r\b\t".indexOf(text.charAt(at)) >= 0) {
                advance(text.substring(from, at));
                column = moved(text.charAt(at));
                from = at + 1;
            }
        }
        advance(text.substring(from));
    }

    /** Returns the length without an unfinished UTF-8 character or escape sequence at the end. */
    private int completeLength(byte[] bytes) {
        int end = bytes.length;
        int from = Math.max(0, end - LONGEST_SEQUENCE);
        String tail = new String(bytes, from, end - from, ISO_8859_1);
        int escape = tail.lastIndexOf(0x1b);
        if (escape >= 0 && Escapes.end(tail, escape, tail.length()) == Escapes.UNFINISHED) {
            return from + escape;
        }
        for (int at = end - 1; at >= Math.max(0, end - 3) && charset.equals(UTF_8); at--) {
            int lead = bytes[at] & 0xff;
            if (lead >= 0xc0) {
                return end - at < (lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2) ? at : end;
            }
        }
        return end;
    }

    private void advance(String printed) {
        String text = SafeText.of(printed);
        for (int at = 0; at < text.length(); at = graphemes.end(text, at)) {
            int width = graphemes.width(text, at, graphemes.end(text, at));
            if (columns > 0 && column + width > columns) {
                column = 0;
                furthest = 0;
            }
            column += width;
            furthest = Math.max(furthest, column);
        }
    }

    private int moved(char control) {
        int stop = column / TAB * TAB + TAB;
        return control == '\r'
                ? 0
                : control == '\b' ? Math.max(0, column - 1) : columns > 0 ? Math.min(stop, columns - 1) : stop;
    }
}
