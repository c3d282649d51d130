package dev.gyre.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.syntax.SafeText;
import java.nio.charset.Charset;

/** Turns a line's bytes into the text that is matched against the forms. */
final class LineText {
    private static final char BYTE_ORDER_MARK = 0xfeff;
    private static final char REPLACEMENT = 0xfffd;

    private LineText() {}

    /** UTF-8 if it is valid, else the most common legacy code page; without colours, or spaces round it. */
    static String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, UTF_8);
        if (text.indexOf(REPLACEMENT) >= 0) {
            text = new String(bytes, from, to - from, Charset.forName("windows-1252"));
        }
        return SafeText.of(text)
                .replace(BYTE_ORDER_MARK, ' ')
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .strip();
    }
}
