package dev.gyre.cli.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.gyre.cli.input.report.TaskLine;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * Takes the lines of inner Gyre programs out of a command's output. They may stand anywhere in it, even in the middle of
 * another program's line, and all else passes unchanged.
 */
final class InnerLines {
    private static final int LONGEST_LINE = 1 << 14;

    /** The most bytes that one call gives back beyond those that it was given. */
    static final int MOST_HELD = 64;

    private final byte[] marker;
    private final BiConsumer<String, TaskLine> listener;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();

    /** How many bytes of the marker have come in a row. With all of them, a line is being read. */
    private int matched;

    /** Each line starts with {@code marker}. The listener gets the number of the inner process, and what it says. */
    InnerLines(String marker, BiConsumer<String, TaskLine> listener) {
        this.marker = marker.getBytes(ISO_8859_1);
        this.listener = listener;
    }

    /** Returns the next bytes of the stream without such lines. The start of a marker at their end is held back. */
    byte[] filter(byte[] bytes) {
        int at = 0;
        while (matched == 0 && at < bytes.length && bytes[at] != marker[0]) {
            at++;
        }
        if (at == bytes.length) {
            return bytes;
        }
        ByteArrayOutputStream passed = new ByteArrayOutputStream(bytes.length);
        int from = 0;
        for (; at < bytes.length; at++) {
            if (matched == marker.length) {
                readLine(bytes[at]);
                from = at + 1;
                continue;
            }
            if (matched > 0 && bytes[at] != marker[matched]) {
                passed.writeBytes(release());
            }
            if (bytes[at] == marker[matched]) {
                passed.write(bytes, from, at - from);
                from = at + 1;
                matched++;
            }
        }
        passed.write(bytes, from, bytes.length - from);
        return passed.toByteArray();
    }

    /** Returns the bytes that were held back as the start of a marker, since no more have come. */
    byte[] release() {
        if (matched == marker.length) {
            return new byte[0];
        }
        byte[] held = Arrays.copyOf(marker, matched);
        matched = 0;
        return held;
    }

    private void readLine(byte next) {
        if (next != '\n') {
            if (line.size() < LONGEST_LINE) {
                line.write(next);
            }
            return;
        }
        String text = line.toString(ISO_8859_1).strip();
        line.reset();
        matched = 0;
        int split = text.indexOf(';');
        TaskLine task = TaskLine.parse(text.substring(split + 1));
        if (split > 0 && task != null) {
            listener.accept(text.substring(0, split), task);
        }
    }
}
