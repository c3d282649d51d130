package dev.gyre.cli.option;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/**
 * Gets back arguments that the JVM could not decode: every accent under {@code LANG=C}, and a name in Latin-1 under UTF-8.
 * A byte that is no UTF-8 is kept as the lone surrogate U+DC00 plus its value, which no text has.
 */
public final class RawArguments {
    private static final char REPLACEMENT = 0xfffd;
    private static final int BYTES = 0xdc00;

    private RawArguments() {}

    /** Linux keeps the bytes; they are read as UTF-8. Elsewhere the arguments stay as they are. */
    public static String[] recover(String[] decoded) {
        if (String.join("", decoded).indexOf(REPLACEMENT) < 0) {
            return decoded;
        }
        try {
            String[] all =
                    decode(Files.readAllBytes(Path.of("/proc/self/cmdline"))).split("\0", -1);
            int end = all.length - 1;
            return end >= decoded.length ? Arrays.copyOfRange(all, end - decoded.length, end) : decoded;
        } catch (IOException noProc) {
            return decoded;
        }
    }

    /** Returns arguments as text, with U+FFFD for the bytes that are none. */
    public static List<String> readable(List<String> arguments) {
        List<String> texts = new ArrayList<>();
        for (String argument : arguments) {
            texts.add(readable(argument));
        }
        return texts;
    }

    static String readable(String argument) {
        return hasBytes(argument) ? new String(encode(argument), UTF_8) : argument;
    }

    /** Returns the file that an argument names. Only a URI can give a path bytes that the JVM's charset lacks. */
    static Path file(String argument) {
        Path file;
        if (hasBytes(argument)) {
            String escaped = HexFormat.of().withPrefix("%").formatHex(encode(argument));
            Path absolute = Path.of(
                    URI.create("file:///" + escaped.replaceAll("(%2f)+", "/").replaceFirst("^/", "")));
            file = argument.startsWith("/") ? absolute : absolute.subpath(0, absolute.getNameCount());
        } else {
            file = Path.of(argument);
        }
        // Java would look in a folder with the garbled name.
        boolean folderIsGarbled = System.getProperty("user.dir", "").indexOf(REPLACEMENT) >= 0;
        return folderIsGarbled ? Path.of("/proc/self/cwd").resolve(file) : file;
    }

    static String decode(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put((char) (BYTES + (in.get() & 0xff)));
        }
        return out.flip().toString();
    }

    private static byte[] encode(String argument) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int at = 0; at < argument.length(); at = argument.offsetByCodePoints(at, 1)) {
            int point = argument.codePointAt(at);
            if (isByte(point)) {
                bytes.write(point - BYTES);
            } else {
                bytes.writeBytes(Character.toString(point).getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static boolean hasBytes(String argument) {
        for (int at = 0; at < argument.length(); at = argument.offsetByCodePoints(at, 1)) {
            if (isByte(argument.codePointAt(at))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isByte(int point) {
        return point >= BYTES + 0x80 && point <= BYTES + 0xff;
    }
}
