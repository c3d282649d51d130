package dev.gyre.cli.input.text;

import dev.gyre.syntax.Escapes;
import dev.gyre.syntax.SafeText;
import java.nio.charset.Charset;
import java.util.Arrays;

/**
 * The text that a program writes between two movements of the cursor, and the movement that follows it.
 *
 * @param bytes as they arrived: the first {@code textLength} are the text, and the others are the ending
 * @param distance the number of cells or rows that the ending moves the cursor by
 * @param isOverlong whether it is part of a line that is too long to be progress
 * @param charset the one in which the text is valid
 * @param raw the text as it was decoded
 * @param visible the text without escape sequences, with all its spaces
 * @param text what is read: the text without escape sequences, control characters or surrounding spaces
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody changes the bytes, and a copy for each stage would be costly.
public record Segment(
        byte[] bytes,
        int textLength,
        Ending ending,
        int distance,
        Encoding encoding,
        boolean isOverlong,
        Charset charset,
        String raw,
        String visible,
        String text)
        implements Piece {
    /** A longer line is not progress, and is passed on as it comes. */
    static final int LONGEST_LINE = 8192;

    /** Many locales put a no-break space between thousands. A plain space separates two numbers. */
    private static final String GROUPING = "(?<=\\d)(?<!\\d{4})[\u00a0\u202f](?=\\d{3}(?!\\d))";

    static Segment of(
            byte[] bytes, int textLength, Ending ending, int distance, Encoding encoding, boolean isOverlong) {
        String decoded = new String(bytes, 0, textLength, encoding.charset());
        boolean isPlain = encoding == Encoding.BYTES && isPrintableAscii(bytes, textLength);
        Charset charset = isPlain ? encoding.charset() : encoding.charsetAfterTrying(decoded);
        String raw = charset.equals(encoding.charset()) ? decoded : new String(bytes, 0, textLength, charset);
        String visible = isPlain ? raw : Escapes.strip(raw);
        String text = (isPlain ? raw : readable(visible)).strip();
        return new Segment(bytes, textLength, ending, distance, encoding, isOverlong, charset, raw, visible, text);
    }

    /** Tells whether the text holds {@code ESC [} followed by these characters. */
    public boolean hasSequence(String parametersAndLetter) {
        return raw.length() > visible.length() && raw.contains("\033[" + parametersAndLetter);
    }

    /** Tells whether the text erases its row, with an escape sequence or with spaces. */
    public boolean erasesRow() {
        return (text.isEmpty() && !visible.isEmpty())
                || hasSequence("K")
                || hasSequence("0K")
                || hasSequence("2K")
                || erasesBelow();
    }

    /** Tells whether the text erases all the rows below the cursor. */
    public boolean erasesBelow() {
        return hasSequence("J") || hasSequence("0J");
    }

    /** Returns the first {@code length} visible characters, as an unfinished segment. */
    public Segment head(int length) {
        int cut = byteOffset(length);
        return of(Arrays.copyOf(bytes, cut), cut, Ending.UNFINISHED, 0, encoding, isOverlong);
    }

    /** Returns what follows the first {@code length} visible characters, with this segment's ending. */
    public Segment tail(int length) {
        int cut = byteOffset(length);
        byte[] rest = Arrays.copyOfRange(bytes, cut, bytes.length);
        return of(rest, textLength - cut, ending, distance, encoding, isOverlong);
    }

    /** Returns this segment's text followed by another segment. */
    public Segment followedBy(Segment next) {
        byte[] joined = Arrays.copyOf(bytes, textLength + next.bytes.length);
        System.arraycopy(next.bytes, 0, joined, textLength, next.bytes.length);
        return of(joined, textLength + next.textLength, next.ending, next.distance, encoding, isOverlong);
    }

    /** A sequence that resets the colours or erases the rest of the row goes with the text before it. */
    private int byteOffset(int visibleLength) {
        int at = 0;
        for (int seen = 0; seen < visibleLength && at < raw.length(); ) {
            boolean isEscape = raw.charAt(at) == Escapes.ESC;
            seen += isEscape ? 0 : 1;
            at = isEscape ? Escapes.skip(raw, at) : at + 1;
        }
        while (raw.startsWith("\033[0m", at) || raw.startsWith("\033[m", at) || raw.startsWith("\033[K", at)) {
            at = Escapes.skip(raw, at);
        }
        return Math.min(textLength, raw.substring(0, at).getBytes(charset).length);
    }

    private static String readable(String visible) {
        String safe = SafeText.of(visible);
        if (safe.indexOf('\u00a0') >= 0 || safe.indexOf('\u202f') >= 0) {
            safe = safe.replaceAll(GROUPING, "").replace('\u00a0', ' ').replace('\u202f', ' ');
        }
        return safe.replace(Encoding.BYTE_ORDER_MARK, ' ');
    }

    private static boolean isPrintableAscii(byte[] bytes, int length) {
        int at = 0;
        while (at < length && bytes[at] >= ' ' && bytes[at] != 0x7f) {
            at++;
        }
        return at == length;
    }
}
