package dev.gyre.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Gets back arguments that the JVM could not decode, as happens to every accent under {@code LANG=C}. */
final class RawArguments {
    private static final char REPLACEMENT = 0xfffd;

    private RawArguments() {}

    /** Linux keeps the bytes; they are read as UTF-8. Elsewhere the arguments stay as they are. */
    static String[] recover(String[] decoded) {
        if (String.join("", decoded).indexOf(REPLACEMENT) < 0) {
            return decoded;
        }
        try {
            String[] all = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8).split("\0", -1);
            int end = all.length - 1;
            return end >= decoded.length ? Arrays.copyOfRange(all, end - decoded.length, end) : decoded;
        } catch (IOException noProc) {
            return decoded;
        }
    }
}
