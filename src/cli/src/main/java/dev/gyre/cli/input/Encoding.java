package dev.gyre.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.syntax.SafeText;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** How a stream's lines are encoded. Only UTF-16 changes where they end. */
enum Encoding {
    BYTES(1),
    UTF_16LE(2),
    UTF_16BE(2);

    private static final char BYTE_ORDER_MARK = 0xfeff;
    private static final char REPLACEMENT = 0xfffd;

    final int width;

    Encoding(int width) {
        this.width = width;
    }

    /** Goes by a byte-order mark, or by two ASCII characters with zeros between. */
    static Encoding of(byte[] start, int length) {
        for (Encoding wide : List.of(UTF_16LE, UTF_16BE)) {
            boolean marked = length >= 2 && wide.unit(start, 0) == BYTE_ORDER_MARK;
            if (marked || (length >= 4 && isAscii(wide.unit(start, 0)) && isAscii(wide.unit(start, 2)))) {
                return wide;
            }
        }
        return BYTES;
    }

    int unit(byte[] bytes, int at) {
        int first = bytes[at] & 0xff;
        return this == BYTES
                ? first
                : this == UTF_16LE ? first | (bytes[at + 1] & 0xff) << 8 : first << 8 | (bytes[at + 1] & 0xff);
    }

    /** Bytes are UTF-8 if they are valid, else the most common legacy code page. Colours and outer spaces go. */
    String text(byte[] bytes, int from, int to) {
        String text = new String(
                bytes,
                from,
                to - from,
                this == BYTES ? UTF_8 : this == UTF_16LE ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        if (this == BYTES && text.indexOf(REPLACEMENT) >= 0) {
            text = new String(bytes, from, to - from, Charset.forName("windows-1252"));
        }
        return Decimals.withoutGroupingSpaces(SafeText.of(text))
                .replace(BYTE_ORDER_MARK, ' ')
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .strip();
    }

    private static boolean isAscii(int unit) {
        return unit >= '\t' && unit <= '~';
    }
}
