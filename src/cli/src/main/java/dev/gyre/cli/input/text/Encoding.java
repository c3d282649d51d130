package dev.gyre.cli.input.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** How a stream's text is encoded. Only UTF-16 changes where its lines end. */
public enum Encoding {
    /** UTF-8, or a code page of one byte for each character. */
    BYTES(1),
    /** UTF-16 with the low byte first. */
    UTF_16LE(2),
    /** UTF-16 with the high byte first. */
    UTF_16BE(2);

    static final char BYTE_ORDER_MARK = 0xfeff;
    private static final char REPLACEMENT = 0xfffd;

    /** The bytes in one code unit. */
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

    /** Decodes bytes of the stream. */
    public String decode(byte[] bytes) {
        return new String(bytes, charset());
    }

    /** Encodes text that Gyre adds to the stream. */
    public byte[] encode(String ascii) {
        return ascii.getBytes(charset());
    }

    /** Returns the code unit that starts at a byte. */
    int unit(byte[] bytes, int at) {
        int first = bytes[at] & 0xff;
        if (this == BYTES) {
            return first;
        }
        int second = bytes[at + 1] & 0xff;
        return this == UTF_16LE ? first | second << 8 : first << 8 | second;
    }

    Charset charset() {
        return switch (this) {
            case BYTES -> UTF_8;
            case UTF_16LE -> StandardCharsets.UTF_16LE;
            case UTF_16BE -> StandardCharsets.UTF_16BE;
        };
    }

    /** Returns the charset to decode with again if the text was not valid: the most common legacy code page. */
    Charset charsetAfterTrying(String decoded) {
        return this == BYTES && decoded.indexOf(REPLACEMENT) >= 0 ? Charset.forName("windows-1252") : charset();
    }

    private static boolean isAscii(int unit) {
        return unit >= '\t' && unit <= '~';
    }
}
