package dev.gyre.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.syntax.Graphemes;
import dev.gyre.syntax.SafeText;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;

/**
 * Follows printed text that has no line end yet, to know where on its row the cursor stands. Text is measured only when
 * a frame needs the answer, which keeps printing cheap.
 */
final class OpenLine {
    static final int TAB = 8;
    private static final int MOST_UNMEASURED = 8192;

    /** The width of the window, or 0 if that is unknown. */
    int columns;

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

    /** Returns the length without an unfinished UTF-8 character or control sequence at the end. */
    private int completeLength(byte[] bytes) {
        int end = bytes.length;
        for (int at = end - 1; at >= Math.max(0, end - 32); at--) {
            int value = bytes[at] & 0xff;
            if (value >= 0xc0) {
                return charset.equals(UTF_8) && end - at < (value >= 0xf0 ? 4 : value >= 0xe0 ? 3 : 2) ? at : end;
            }
            if (value == 0x1b) {
                return at == end - 1 || bytes[at + 1] == '[' ? at : end;
            }
            if (value >= '@' && value <= '~' && value != '[') {
                return end;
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
