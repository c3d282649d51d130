package dev.gyre.svg.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.Locale;

/** A {@code data:} URL, which holds a file in itself. The media type is ignored, because editors often get it wrong. */
public final class DataUrl {
    private DataUrl() {}

    static boolean isOne(String url) {
        return url.regionMatches(true, 0, "data:", 0, "data:".length());
    }

    /** Returns the bytes of the file that a URL holds. */
    public static byte[] decode(String url) throws IOException {
        int comma = url.indexOf(',');
        byte[] data = unescape(url.substring(comma + 1).getBytes(UTF_8));
        try {
            boolean base64 =
                    url.substring(0, comma + 1).toLowerCase(Locale.ROOT).contains(";base64");
            return base64 ? Base64.getMimeDecoder().decode(data) : data;
        } catch (IllegalArgumentException e) {
            throw new IOException("its Base64 is broken", e);
        }
    }

    private static byte[] unescape(byte[] text) {
        ByteArrayOutputStream plain = new ByteArrayOutputStream(text.length);
        int at = 0;
        while (at < text.length) {
            boolean mayBeEscape = text[at] == '%' && at + 2 < text.length;
            int escaped = mayBeEscape ? Character.digit(text[at + 1], 16) << 4 | Character.digit(text[at + 2], 16) : -1;
            plain.write(escaped >= 0 ? escaped : text[at]);
            at += escaped >= 0 ? 3 : 1;
        }
        return plain.toByteArray();
    }
}
