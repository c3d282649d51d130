package dev.gyre.cli.input.text;

import dev.gyre.cli.input.report.Decimals;
import dev.gyre.syntax.SafeText;
import java.nio.charset.Charset;
import java.util.Arrays;

/** The text that a program writes between two movements of the cursor, and the movement that follows it. */
public final class Segment {
    private static final char ESC = 0x1b;

    private final byte[] bytes;
    private final int textLength;
    private final Ending ending;
    private final int distance;
    private final Encoding encoding;
    private final Charset charset;
    private final String raw;
    private final String visible;
    private final String text;

    /** The first {@code textLength} bytes are the text, and the rest are the ending. */
    Segment(byte[] bytes, int textLength, Ending ending, int distance, Encoding encoding) {
        this.bytes = bytes;
        this.textLength = textLength;
        this.ending = ending;
        this.distance = distance;
        this.encoding = encoding;
        String decoded = new String(bytes, 0, textLength, encoding.charset());
        charset = encoding.charsetAfterTrying(decoded);
        raw = charset.equals(encoding.charset()) ? decoded : new String(bytes, 0, textLength, charset);
        visible = withoutEscapes(raw);
        text = Decimals.withoutGroupingSpaces(SafeText.of(visible))
                .replace(Encoding.BYTE_ORDER_MARK, ' ')
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .strip();
    }

    /** Returns the bytes as they arrived: those of the text, then those of the ending. Do not change them. */
    public byte[] bytes() {
        return bytes;
    }

    /** Returns how many of the bytes are text. */
    public int textLength() {
        return textLength;
    }

    /** Returns what follows the text. */
    public Ending ending() {
        return ending;
    }

    /** Returns the number of cells or rows that the ending moves the cursor by. */
    public int distance() {
        return distance;
    }

    /** Returns the encoding of the stream. */
    public Encoding encoding() {
        return encoding;
    }

    /** Returns the text without escape sequences, with all its spaces. */
    public String visible() {
        return visible;
    }

    /** Returns the text to read: without escape sequences, control characters or surrounding spaces. */
    public String text() {
        return text;
    }

    /** Tells whether the text holds {@code ESC [} followed by these characters. */
    public boolean hasSequence(String parametersAndLetter) {
        return raw.length() > visible.length() && raw.contains(ESC + "[" + parametersAndLetter);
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

    /** Returns the first {@code length} visible characters, with an ending that has no bytes. */
    public Segment head(int length, Ending newEnding) {
        int cut = byteOffset(length);
        return new Segment(Arrays.copyOf(bytes, cut), cut, newEnding, 0, encoding);
    }

    /** Returns what follows the first {@code length} visible characters, with this segment's ending. */
    public Segment tail(int length) {
        int cut = byteOffset(length);
        return new Segment(Arrays.copyOfRange(bytes, cut, bytes.length), textLength - cut, ending, distance, encoding);
    }

    /** Returns this segment's text followed by another segment. */
    public Segment followedBy(Segment next) {
        byte[] joined = Arrays.copyOf(bytes, textLength + next.bytes.length);
        System.arraycopy(next.bytes, 0, joined, textLength, next.bytes.length);
        return new Segment(joined, textLength + next.textLength, next.ending, next.distance, encoding);
    }

    /** A sequence that resets the colours or erases the rest of the row goes with the text before it. */
    private int byteOffset(int visibleLength) {
        int at = 0;
        for (int seen = 0; seen < visibleLength && at < raw.length(); ) {
            if (raw.charAt(at) == ESC) {
                at = afterEscape(raw, at);
            } else {
                at++;
                seen++;
            }
        }
        while (raw.startsWith(ESC + "[0m", at) || raw.startsWith(ESC + "[m", at) || raw.startsWith(ESC + "[K", at)) {
            at = afterEscape(raw, at);
        }
        return Math.min(textLength, raw.substring(0, at).getBytes(charset).length);
    }

    private static String withoutEscapes(String raw) {
        int escape = raw.indexOf(ESC);
        if (escape < 0) {
            return raw;
        }
        StringBuilder visible = new StringBuilder(raw.length());
        int at = 0;
        for (; escape >= 0; escape = raw.indexOf(ESC, at)) {
            visible.append(raw, at, escape);
            at = afterEscape(raw, escape);
        }
        return visible.append(raw, at, raw.length()).toString();
    }

    /** Skips a whole CSI or OSC sequence, but only the ESC of anything else, so that no words are lost. */
    private static int afterEscape(String raw, int start) {
        int at = start + 2;
        if (raw.startsWith("[", start + 1)) {
            while (at < raw.length() && raw.charAt(at) >= '0' && raw.charAt(at) <= '?') {
                at++;
            }
            return at < raw.length() && raw.charAt(at) >= '@' && raw.charAt(at) <= '~' ? at + 1 : at;
        }
        if (raw.startsWith("]", start + 1)) {
            while (at < raw.length() && raw.charAt(at) != 0x07 && raw.charAt(at) != ESC) {
                at++;
            }
            if (at < raw.length()) {
                return raw.charAt(at) != ESC ? at + 1 : raw.startsWith("\\", at + 1) ? at + 2 : at;
            }
        }
        return raw.startsWith("(B", start + 1) ? start + 3 : start + 1;
    }
}
