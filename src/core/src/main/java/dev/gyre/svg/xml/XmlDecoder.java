package dev.gyre.svg.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the bytes of an XML file. The JDK's parser is not used for this, because it prints decoding errors to stderr.
 */
public final class XmlDecoder {
    public static final int MOST_BYTES = 16 << 20;

    private static final Pattern ENCODING = Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");

    private XmlDecoder() {}

    /** Tells whether a file starts as XML does, in any encoding, or is compressed as an .svgz file is. */
    public static boolean isXml(byte[] bytes) {
        String start =
                new String(bytes, 0, Math.min(bytes.length, 512), ISO_8859_1).replaceAll("[\\s\\x00\\x80-\\xff]", "");
        return start.isEmpty() || start.startsWith("<") || isCompressed(bytes);
    }

    /** Returns the text of a file in any encoding, which may be compressed with gzip. */
    public static String text(byte[] bytes) {
        byte[] plain = isCompressed(bytes) ? decompress(bytes) : bytes;
        if (plain.length > MOST_BYTES) {
            throw new IllegalArgumentException("the " + (isCompressed(bytes) ? "unpacked " : "")
                    + "file is larger than " + (MOST_BYTES >> 20) + " MiB");
        }
        return decode(plain);
    }

    private static boolean isCompressed(byte[] bytes) {
        return bytes.length > 1 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
    }

    private static byte[] decompress(byte[] bytes) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            return in.readNBytes(MOST_BYTES + 1);
        } catch (IOException e) {
            throw new IllegalArgumentException("the compressed data is broken or cut short", e);
        }
    }

    /** Tries, in order: a byte-order mark or zero bytes, valid UTF-8, the declared encoding, and Windows-1252. */
    private static String decode(byte[] bytes) {
        Charset wide = wideCharset(bytes);
        if (wide != null) {
            return new String(bytes, wide);
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            Matcher declared = ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 400), ISO_8859_1));
            boolean usable = declared.find()
                    && !declared.group(1).toLowerCase(Locale.ROOT).startsWith("utf")
                    && Character.isLetterOrDigit(declared.group(1).charAt(0))
                    && Charset.isSupported(declared.group(1));
            return new String(bytes, Charset.forName(usable ? declared.group(1) : "windows-1252"));
        }
    }

    /** Blanks a byte-order mark and the declaration, which may then follow blank lines. Positions stay as they were. */
    static String withoutDeclaration(String xml) {
        String text = xml.startsWith("\ufeff") ? xml.substring(1) : xml;
        int start = text.length() - text.stripLeading().length();
        int end = text.startsWith("<?xml ", start) ? text.indexOf("?>", start) + 2 : start;
        if (end <= start) {
            return text;
        }
        return text.substring(0, start) + text.substring(start, end).replaceAll("[^\\r\\n]", " ") + text.substring(end);
    }

    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (bytes.length < 4) {
            return null;
        }
        if (bytes[0] == 0 && bytes[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (bytes[2] == 0 && bytes[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (bytes[0] == 0 || (bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff)) {
            return StandardCharsets.UTF_16BE;
        }
        return bytes[1] == 0 || (bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe) ? StandardCharsets.UTF_16LE : null;
    }
}
