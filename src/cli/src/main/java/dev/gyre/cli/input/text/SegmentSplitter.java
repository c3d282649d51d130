package dev.gyre.cli.input.text;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Splits a stream into segments, in flat memory. A segment ends at a line feed, a carriage return, a run of backspaces,
 * or an escape sequence that moves the cursor up, down or back. The listener gets every byte once and in
 * order, apart from those that it asks to be dropped.
 */
public final class SegmentSplitter {
    /** The most bytes that one call of {@link #write} takes. */
    public static final int LARGEST_WRITE = 1 << 16;

    /** A longer line is not progress, and is passed on as it comes. */
    private static final int LONGEST_LINE = 8192;

    private static final int LONGEST_SEQUENCE = 32;
    private static final int ESC = 0x1b;
    private static final int BEL = 0x07;

    /** Stands for a code unit that has not arrived. */
    private static final int MISSING = -1;

    /** Receives the parts of the stream. */
    public interface Listener {
        /** Takes a segment, or the start of one that was released before it ended. */
        void segment(Segment segment) throws IOException;

        /** Takes a part of a line that is too long to be progress. */
        void overlong(Segment part) throws IOException;

        /** Takes the bytes from a switch to the alternate screen up to the switch back. */
        void fullScreen(byte[] bytes, int offset, int length) throws IOException;

        /** Takes the parameters of an {@code OSC 9;4} sequence, and returns whether to remove it from the stream. */
        boolean taskbarProgress(String parameters) throws IOException;

        /** Tells whether, of a run of lines that are bare percents, all but the last may be dropped. */
        boolean needsOnlyTheLastNumber();

        /** Tells whether lines that hold no progress would now be passed on, and change nothing else. */
        boolean takesOrdinaryLines();

        /** Takes a run of such lines, which are not made into segments. */
        void ordinaryLines(byte[] bytes, int offset, int length, int count) throws IOException;
    }

    private final Listener listener;
    private final OrdinaryLines ordinary;
    private final byte[] buffer = new byte[LARGEST_WRITE + 2 * LONGEST_LINE];
    private @Nullable Encoding detected;
    private int width = 1;

    /** The segment in hand starts here. It has been searched up to {@link #scanned}, and has arrived up to {@link #end}. */
    private int start;

    private int scanned;
    private int end;
    private boolean overlong;
    private boolean fullScreen;
    private long segments;

    /** Takes the listener, and what finds the lines that it need not read. */
    public SegmentSplitter(Listener listener, OrdinaryLines ordinary) {
        this.listener = listener;
        this.ordinary = ordinary;
    }

    /** Tells whether the next bytes hold a zero that is not half of a character of UTF-16. */
    public boolean isBinary(byte[] bytes, int length) {
        if ((detected != null ? detected : Encoding.of(bytes, length)) == Encoding.BYTES) {
            for (int at = 0; at < length; at++) {
                if (bytes[at] == 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Takes the next bytes of the stream. */
    public void write(byte[] bytes, int length) throws IOException {
        System.arraycopy(buffer, start, buffer, 0, end - start);
        scanned -= start;
        end -= start;
        start = 0;
        System.arraycopy(bytes, 0, buffer, end, length);
        end += length;
        if (detected == null) {
            detected = Encoding.of(buffer, end);
            width = detected.width;
        }
        passOrdinaryLines();
        boolean decided = true;
        while (decided && scanned + width <= end) {
            decided = scanOne();
        }
        if (fullScreen) {
            emitFullScreen(scanned);
        } else if (overlong || end - start > LONGEST_LINE + LONGEST_SEQUENCE) {
            overlong = true;
            release();
        }
    }

    /** Tells whether a segment has begun and not ended. */
    public boolean hasUnfinished() {
        return end > start;
    }

    /** Returns the segment in hand as far as it has arrived, or null if there is none. */
    public @Nullable Segment unfinished() {
        if (end - start < width || fullScreen || overlong) {
            return null;
        }
        Ending ending = unit(scanned) == '\r' ? Ending.RETURN : Ending.UNFINISHED;
        return new Segment(Arrays.copyOfRange(buffer, start, scanned), scanned - start, ending, 0, encoding());
    }

    /** Gives the listener the segment in hand, without waiting for its end. */
    public void release() throws IOException {
        int waitingAt = fullScreen ? MISSING : unit(scanned);
        int after = afterRun(scanned);
        if (waitingAt == '\r' || waitingAt == '\b') {
            emit(waitingAt == '\r' ? Ending.RETURN : Ending.BACK, (after - scanned) / width, after);
        } else if (scanned > start) {
            emit(Ending.UNFINISHED, 0, scanned);
        }
    }

    /** Gives the listener what is left at the end of the stream. */
    public void close() throws IOException {
        if (fullScreen) {
            emitFullScreen(end);
            fullScreen = false;
        } else if (unit(scanned) == '\b') {
            release();
        } else if (unit(scanned) != '\r') {
            scanned = end;
        }
        if (end > start || overlong) {
            emit(Ending.END_OF_INPUT, 0, end);
        }
    }

    /** Tells whether the program has switched to the alternate screen. */
    public boolean isFullScreen() {
        return fullScreen;
    }

    /** Returns the number of segments so far. */
    public long segments() {
        return segments;
    }

    /** Looks at the next code unit, and returns false if its meaning depends on bytes that have not arrived. */
    private boolean scanOne() throws IOException {
        int unit = unit(scanned);
        if (unit == ESC) {
            return scanEscape();
        }
        if (fullScreen || (unit != '\n' && unit != '\r' && unit != '\b')) {
            scanned += width;
            return true;
        }
        int after = unit == '\n' ? scanned : afterRun(scanned);
        if (unit(after) == MISSING) {
            return false;
        }
        if (unit != '\b' && unit(after) == '\n') {
            emit(Ending.LINE, 1, after + width);
            skipOvertakenNumbers();
            passOrdinaryLines();
        } else {
            emit(unit == '\r' ? Ending.RETURN : Ending.BACK, (after - scanned) / width, after);
        }
        return true;
    }

    private boolean scanEscape() throws IOException {
        int kind = unit(scanned + width);
        if (kind == '[' || kind == ']') {
            return scanSequence(kind);
        }
        if (kind == MISSING) {
            return false;
        }
        if (fullScreen || "78M".indexOf(kind) < 0) {
            scanned += width;
        } else {
            emit(kind == 'M' ? Ending.UP : kind == '7' ? Ending.SAVE : Ending.RESTORE, 1, scanned + 2 * width);
        }
        return true;
    }

    private boolean scanSequence(int kind) throws IOException {
        int after = scanned + 2 * width;
        StringBuilder parameters = new StringBuilder();
        for (; unit(after) >= '0' && unit(after) <= '?' && parameters.length() < LONGEST_SEQUENCE; after += width) {
            parameters.append((char) unit(after));
        }
        if (unit(after) == MISSING || (kind == ']' && unit(after) == ESC && unit(after + width) == MISSING)) {
            return false;
        }
        if (kind == '[') {
            controlSequence(parameters.toString(), unit(after), after + width);
        } else {
            operatingSystemCommand(parameters.toString(), after);
        }
        return true;
    }

    private void controlSequence(String parameters, int letter, int after) throws IOException {
        boolean switchesScreen = parameters.equals("?1049") || parameters.equals("?1047") || parameters.equals("?47");
        if (switchesScreen && letter == 'h' && !fullScreen) {
            release();
            fullScreen = true;
        } else if (switchesScreen && letter == 'l' && fullScreen) {
            emitFullScreen(after);
            fullScreen = false;
            return;
        }
        int distance = distance(parameters);
        Ending ending = fullScreen || distance < 0 ? null : movement(letter, distance);
        if (ending != null) {
            emit(ending, distance, after);
        } else {
            scanned += width;
        }
    }

    /** Moving to a later column only aligns text, so it ends no segment. */
    private static @Nullable Ending movement(int letter, int distance) {
        return switch (letter) {
            case 'A', 'F' -> Ending.UP;
            case 'B', 'E' -> Ending.DOWN;
            case 'D' -> Ending.BACK;
            case 'G' -> distance == 1 ? Ending.RETURN : null;
            case 's' -> Ending.SAVE;
            case 'u' -> Ending.RESTORE;
            default -> null;
        };
    }

    /** Returns a sequence's one parameter, which is at least 1, or -1 if it is not a small number. */
    private static int distance(String parameters) {
        int distance = 0;
        for (int at = 0; at < parameters.length(); at++) {
            if (at > 4 || parameters.charAt(at) > '9') {
                return -1;
            }
            distance = distance * 10 + parameters.charAt(at) - '0';
        }
        return Math.max(1, distance);
    }

    private void operatingSystemCommand(String body, int terminator) throws IOException {
        boolean endsWithEscape = unit(terminator) == ESC && unit(terminator + width) == '\\';
        boolean isProgress = !fullScreen && body.startsWith("9;4;") && (endsWithEscape || unit(terminator) == BEL);
        if (isProgress && listener.taskbarProgress(body.substring("9;4;".length()))) {
            // The text before the sequence is moved up to the text after it.
            int length = terminator + (endsWithEscape ? 2 : 1) * width - scanned;
            System.arraycopy(buffer, start, buffer, start + length, scanned - start);
            start += length;
            scanned += length;
        } else {
            scanned += width;
        }
    }

    /** Ends the segment in hand. Its text ends at {@link #scanned}, and its ending at {@code after}. */
    private void emit(Ending ending, int distance, int after) throws IOException {
        Segment segment =
                new Segment(Arrays.copyOfRange(buffer, start, after), scanned - start, ending, distance, encoding());
        boolean isTooLong = overlong || scanned - start > LONGEST_LINE;
        overlong = isTooLong && ending == Ending.UNFINISHED;
        start = after;
        scanned = after;
        segments++;
        if (isTooLong) {
            listener.overlong(segment);
        } else {
            listener.segment(segment);
        }
    }

    private void emitFullScreen(int after) throws IOException {
        int from = start;
        start = after;
        scanned = after;
        listener.fullScreen(buffer, from, after - from);
    }

    /** Of a run of bare percents that have all arrived, only the last could ever be seen. */
    private void skipOvertakenNumbers() {
        if (width > 1 || BarePercents.afterLine(buffer, start, end) < 0 || !listener.needsOnlyTheLastNumber()) {
            return;
        }
        start = BarePercents.lastOfRun(buffer, start, end);
        scanned = start;
    }

    private void passOrdinaryLines() throws IOException {
        if (width > 1 || fullScreen || overlong || !listener.takesOrdinaryLines()) {
            return;
        }
        int from = start;
        int after = ordinary.endOfRun(buffer, from, end);
        if (after > from) {
            start = after;
            scanned = after;
            segments++;
            listener.ordinaryLines(buffer, from, after - from, ordinary.count());
        }
    }

    private int afterRun(int from) {
        int at = from;
        while (unit(at) != MISSING && unit(at) == unit(from)) {
            at += width;
        }
        return at;
    }

    private int unit(int at) {
        return at + width <= end ? encoding().unit(buffer, at) : MISSING;
    }

    private Encoding encoding() {
        return detected != null ? detected : Encoding.BYTES;
    }
}
