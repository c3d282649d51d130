package dev.gyre.cli.input.text;

import dev.gyre.syntax.Escapes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits a stream into pieces, in flat memory. A segment ends at a line feed, a carriage return, a run of backspaces, or
 * an escape sequence that moves the cursor up, down or back. Each byte is in exactly one piece.
 */
public final class SegmentSplitter {
    /** The most bytes that one call of {@link #add} takes. */
    public static final int LARGEST_WRITE = 1 << 16;

    /** What the later stages can take as a run, without reading it. Each kind of progress includes {@link #ORDINARY_LINES}. */
    public enum Skip {
        NOTHING,
        LONG_LINES,
        /** Lines with no sign of progress. */
        LINES_WITHOUT_NUMBERS,
        /** In a flood, also most lines that have a percent or a count only in their middle. */
        ORDINARY_LINES,
        /** Bare percents below 100. */
        PERCENTS,
        /** Bare numbers of any size. */
        COUNTS,
        /** Lines like the last one, such as {@code 3/10 photo.jpg}. */
        HIDDEN_SERIES,
        SHOWN_SERIES
    }

    private static final int LONGEST_SEQUENCE = 40;
    private static final List<String> SCREEN_SWITCHES = List.of("?1049", "?1047", "?47");
    private static final String TASKBAR = "]9;4;";

    private final StreamBuffer buffer = new StreamBuffer(LARGEST_WRITE + 2 * Segment.LONGEST_LINE);
    private final LineRuns runs;
    private final boolean takesTaskbar;
    private boolean isEmpty = true;

    /** The piece in hand starts here, and has been searched up to {@link #scanned}. */
    private int start;

    private int scanned;

    /** Where the last segment started, or -1 if it has left the buffer. */
    private int previous;

    private boolean isAtLineStart;
    private boolean overlong;
    private boolean fullScreen;

    /** Takes how lines with progress start if not with a number, and whether {@code OSC 9;4} becomes a segment. */
    public SegmentSplitter(List<String> starts, boolean takesTaskbar) {
        runs = new LineRuns(starts, buffer);
        this.takesTaskbar = takesTaskbar;
    }

    /** Tells whether the next bytes hold a zero that is not half of a character of UTF-16. */
    public boolean isBinary(byte[] bytes, int length) {
        int at = 0;
        while (at < length && bytes[at] != 0) {
            at++;
        }
        return at < length && (isEmpty ? Encoding.of(bytes, length) : buffer.encoding) == Encoding.BYTES;
    }

    /** Takes the next bytes of the stream. Call {@link #next} until it has no more. */
    public void add(byte[] bytes, int length) {
        if (isEmpty) {
            buffer.encoding = Encoding.of(bytes, length);
            isEmpty = false;
        }
        buffer.refill(start, bytes, length);
        runs.refilled();
        scanned -= start;
        start = 0;
        previous = -1;
        isAtLineStart = true;
    }

    /** Returns the next piece, or null if it has not arrived whole. */
    public @Nullable Piece next(Skip skip) {
        boolean seeksRun = isAtLineStart && !fullScreen && !overlong && skip != Skip.NOTHING && skip != Skip.LONG_LINES;
        Piece.Run run = seeksRun ? runs.find(previous, start, skip) : null;
        if (run == null) {
            return scan(skip);
        }
        start += run.length();
        scanned = start;
        previous = -1;
        return run;
    }

    private @Nullable Piece scan(Skip skip) {
        for (scanned = buffer.nextControl(scanned); scanned < buffer.length(); scanned = buffer.nextControl(scanned)) {
            int before = scanned;
            Piece piece = buffer.charAt(scanned) == Escapes.ESC ? afterEscape() : afterControl();
            if (piece != null) {
                return piece;
            }
            if (scanned == before) {
                break;
            }
        }
        if (scanned > start && (fullScreen || (overlong && skip != Skip.NOTHING))) {
            return run(fullScreen ? Piece.Kind.FULL_SCREEN : Piece.Kind.LONG_LINE, scanned);
        }
        return overlong || buffer.size - buffer.offset(start) > Segment.LONGEST_LINE + 2 * LONGEST_SEQUENCE
                ? release()
                : null;
    }

    /** Tells whether a segment has begun and not ended. */
    public boolean hasUnfinished() {
        return buffer.size > buffer.offset(start);
    }

    /** Returns the segment in hand as far as it has arrived, and keeps it. Null if there is none. */
    public @Nullable Segment peek() {
        boolean isNone = start == buffer.length() || fullScreen || overlong;
        return isNone ? null : segment(isAt('\r') ? Ending.RETURN : Ending.UNFINISHED, 0, scanned);
    }

    /** Returns the segment in hand without waiting for its end, or null if there is none. */
    public @Nullable Segment release() {
        if (!fullScreen && (isAt('\r') || isAt('\b'))) {
            return take(isAt('\r') ? Ending.RETURN : Ending.BACK, afterRun() - scanned, afterRun());
        }
        return scanned > start ? take(Ending.UNFINISHED, 0, scanned) : null;
    }

    /** Returns what is left at the end of the stream. Call it until it returns null. */
    public @Nullable Piece finish() {
        int end = buffer.length() + 1;
        if (fullScreen) {
            fullScreen = false;
            return run(Piece.Kind.FULL_SCREEN, end);
        }
        if (isAt('\b')) {
            return release();
        }
        scanned = isAt('\r') ? scanned : end;
        return hasUnfinished() || overlong ? take(Ending.END_OF_INPUT, 0, end) : null;
    }

    /** Tells whether the program has switched to the alternate screen. */
    public boolean isFullScreen() {
        return fullScreen;
    }

    /** This and the next leave {@link #scanned} as it is if the meaning depends on bytes that have not arrived. */
    private @Nullable Piece afterControl() {
        char control = buffer.charAt(scanned);
        if (fullScreen) {
            scanned++;
            return null;
        }
        int after = control == '\n' ? scanned : afterRun();
        if (after == buffer.length()) {
            return null;
        }
        return control != '\b' && buffer.charAt(after) == '\n'
                ? take(Ending.LINE, 1, after + 1)
                : take(control == '\r' ? Ending.RETURN : Ending.BACK, after - scanned, after);
    }

    private @Nullable Piece afterEscape() {
        int limit = Math.min(buffer.length(), scanned + LONGEST_SEQUENCE);
        int after = Escapes.end(buffer, scanned, limit);
        if (after == Escapes.UNFINISHED) {
            scanned += limit - scanned == LONGEST_SEQUENCE ? 1 : 0;
            return null;
        }
        char letter = Escapes.letter(buffer, scanned, after);
        if (letter == (fullScreen ? 'l' : 'h')
                && SCREEN_SWITCHES.contains(buffer.subSequence(scanned + 2, after - 1))) {
            fullScreen = !fullScreen;
            Piece before = fullScreen ? release() : run(Piece.Kind.FULL_SCREEN, after);
            scanned = after;
            return before;
        }
        Piece piece = fullScreen ? null : takeAtSequence(letter, after);
        scanned = piece == null ? after : scanned;
        return piece;
    }

    private @Nullable Segment takeAtSequence(char letter, int after) {
        char second = buffer.charAt(scanned + 1);
        if ("78M".indexOf(second) >= 0) {
            return take(second == 'M' ? Ending.UP : second == '7' ? Ending.SAVE : Ending.RESTORE, 1, scanned + 2);
        }
        if (second == ']'
                && takesTaskbar
                && buffer.subSequence(scanned + 1, after).startsWith(TASKBAR)) {
            return takeTaskbar(after);
        }
        Ending ending = movement(letter, distance(after));
        return ending == null ? null : take(ending, distance(after), after);
    }

    /** Moving to a later column only aligns text, so it ends no segment. */
    private static @Nullable Ending movement(char letter, int distance) {
        return switch (distance < 0 ? 0 : letter) {
            case 'A', 'F' -> Ending.UP;
            case 'B', 'E' -> Ending.DOWN;
            case 'D' -> Ending.BACK;
            case 'G' -> distance == 1 ? Ending.RETURN : null;
            case 's' -> Ending.SAVE;
            case 'u' -> Ending.RESTORE;
            default -> null;
        };
    }

    /** Returns the one parameter of the sequence in hand, which is at least 1, or -1 if it is not a small number. */
    private int distance(int after) {
        int distance = 0;
        for (int at = scanned + 2; at < after - 1; at++) {
            if (at > scanned + 6 || buffer.charAt(at) > '9') {
                return -1;
            }
            distance = distance * 10 + buffer.charAt(at) - '0';
        }
        return Math.max(1, distance);
    }

    /** The text before the sequence is moved up to the text after it. */
    private Segment takeTaskbar(int after) {
        byte[] bytes = buffer.copy(scanned, after);
        int from = buffer.offset(start);
        System.arraycopy(buffer.bytes, from, buffer.bytes, from + bytes.length, buffer.offset(scanned) - from);
        start += after - scanned;
        scanned = after;
        return Segment.of(bytes, bytes.length, Ending.TASKBAR, 0, buffer.encoding, false);
    }

    /** Ends the segment in hand. Its text ends at {@link #scanned}, and its ending at {@code after}. */
    private Segment take(Ending ending, int distance, int after) {
        Segment segment = segment(ending, distance, after);
        overlong = segment.isOverlong() && ending == Ending.UNFINISHED;
        isAtLineStart = ending == Ending.LINE;
        previous = start;
        start = after;
        scanned = after;
        return segment;
    }

    private Segment segment(Ending ending, int distance, int after) {
        int length = buffer.offset(scanned) - buffer.offset(start);
        boolean isOverlong = overlong || length > Segment.LONGEST_LINE;
        return Segment.of(buffer.copy(start, after), length, ending, distance, buffer.encoding, isOverlong);
    }

    private Piece run(Piece.Kind kind, int after) {
        int from = buffer.offset(start);
        start = after;
        scanned = after;
        return new Piece.Run(kind, buffer.bytes, from, buffer.offset(after) - from, 0);
    }

    private boolean isAt(char control) {
        return scanned < buffer.length() && buffer.charAt(scanned) == control;
    }

    private int afterRun() {
        int at = scanned;
        while (at < buffer.length() && buffer.charAt(at) == buffer.charAt(scanned)) {
            at++;
        }
        return at;
    }
}
