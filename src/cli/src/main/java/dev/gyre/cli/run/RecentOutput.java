package dev.gyre.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.syntax.SafeText;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The end of the output that a terminal has not been shown. */
final class RecentOutput {
    /** This is more than a large window holds. */
    private static final int KEPT = 1 << 16;

    private final byte[] bytes = new byte[2 * KEPT];
    private int length;

    /** The stream whose text stands last. */
    private @Nullable Object lastStream;

    /** Adds output. Whole lines go above another stream's unfinished one, which may be a prompt that overtook them. */
    void add(Object stream, byte[] more, int offset, int count) {
        if (count == 0) {
            return;
        }
        if (!stream.equals(lastStream) && isUnfinished() && more[offset + count - 1] == '\n') {
            byte[] prompt = Arrays.copyOfRange(bytes, startOfLine(length), length);
            length -= prompt.length;
            append(more, offset, count);
            append(prompt, 0, prompt.length);
        } else {
            append(more, offset, count);
            lastStream = stream;
        }
    }

    private void append(byte[] more, int offset, int count) {
        int taken = Math.min(count, KEPT);
        if (length + taken > bytes.length) {
            System.arraycopy(bytes, length - KEPT, bytes, 0, KEPT);
            length = KEPT;
        }
        System.arraycopy(more, offset + count - taken, bytes, length, taken);
        length += taken;
    }

    boolean isEmpty() {
        return length == 0;
    }

    void clear() {
        length = 0;
    }

    /** Tells whether the last line has no end. */
    boolean isUnfinished() {
        return length > 0 && bytes[length - 1] != '\n' && bytes[length - 1] != '\r';
    }

    /** Returns the text of the last line that has any. */
    String lastLine() {
        String text = "";
        for (int end = length; end > 0 && text.isBlank(); end = startOfLine(end)) {
            text = text(startOfLine(end), end);
            text = SafeText.of(text.substring(text.stripTrailing().lastIndexOf('\r') + 1));
        }
        return text.strip();
    }

    /** Returns the last line, and as many before it as fit a window together with the cursor. */
    byte[] screenful(Pty.Window window) {
        int start = length;
        int rows = isUnfinished() ? 0 : 1;
        while (start > 0) {
            int width =
                    SafeText.of(text(startOfLine(start), start)).stripTrailing().length();
            rows += Math.max(1, (width + window.columns() - 1) / window.columns());
            if (rows > window.rows() && start < length) {
                break;
            }
            start = startOfLine(start);
        }
        return Arrays.copyOfRange(bytes, start, length);
    }

    /** Returns where the line starts whose last byte lies just before {@code end}. */
    private int startOfLine(int end) {
        int start = end - 1;
        while (start > 0 && bytes[start - 1] != '\n') {
            start--;
        }
        return start;
    }

    private String text(int from, int to) {
        return new String(bytes, from, to - from, UTF_8);
    }
}
