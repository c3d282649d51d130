package dev.gyre.cli.input.text;

import static dev.gyre.syntax.Escapes.ESC;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.gyre.cli.input.report.Trouble;
import dev.gyre.syntax.Escapes;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds runs of lines that need not be decoded, in one pass over the bytes: floods of progress, and the ordinary lines
 * of a log. A line is not ordinary if it has any of these:
 *
 * <ul>
 *   <li>a control character other than a tab, a colour or its line end;
 *   <li>the start of a plain form or of a tool's line;
 *   <li>a percent, a count such as {@code 2/3} or {@code 2 of 3}, a rate, or the start of a bar.
 * </ul>
 */
final class LineRuns {
    /** Up to this many digits are exact in a double. */
    private static final int MOST_DIGITS = 15;

    /** More bytes than this at once are a flood. Only its last lines are searched for progress in their middle. */
    private static final int FLOOD = 1 << 15;

    private static final int SAMPLE = 512;

    /** The first byte of the UTF-8 for bars and for invisible marks. */
    private static final int SYMBOL = 0xe2;

    /** The first bytes of spaces and marks that the readers drop from the start of a line. */
    private static final String DROPPED = "\u00a0\u00c2\u00d8\u00e2\u00e3\u00ef";

    /** The bytes that end a line or may be a sign of progress. */
    private static final boolean[] NOTABLE = new boolean[256];

    static {
        for (int value = 0; value < NOTABLE.length; value++) {
            NOTABLE[value] = (value < ' ' && value != '\t') || value == SYMBOL || "%/[|f".indexOf(value) >= 0;
        }
    }

    private final String[] starts;
    private final boolean[] firstBytes = new boolean[256];
    private final StreamBuffer buffer;
    private final byte[] bytes;

    /** The end of the last whole line. With a line feed before it, no search needs to check for the end. */
    private int end;

    /** Where that search starts. */
    private int searchedFrom;

    /** Takes the ways in which lines with progress can start, other than with a number. Letter case does not matter. */
    LineRuns(List<String> starts, StreamBuffer buffer) {
        this.buffer = buffer;
        bytes = buffer.bytes;
        this.starts = starts.toArray(new String[0]);
        for (String start : starts) {
            firstBytes[Character.toLowerCase(start.charAt(0))] = true;
            firstBytes[Character.toUpperCase(start.charAt(0))] = true;
        }
    }

    /** Notes that the buffer has new bytes. */
    void refilled() {
        end = -1;
    }

    /** Returns the run that starts with the line at {@code from}, or null if that line has to be read. */
    Piece.@Nullable Run find(int previous, int from, SegmentSplitter.Skip skip) {
        if (end < 0) {
            end = buffer.encoding == Encoding.BYTES ? buffer.size : 0;
            while (end > 0 && bytes[end - 1] != '\n') {
                end--;
            }
        }
        Piece.Run overtaken = switch (skip) {
            case PERCENTS -> numbers(from, 2);
            case COUNTS -> numbers(from, MOST_DIGITS);
            case HIDDEN_SERIES -> series(previous, from, Piece.Kind.OVERTAKEN_SERIES);
            case SHOWN_SERIES -> series(previous, from, Piece.Kind.ORDINARY_LINES);
            default -> null;
        };
        if (overtaken != null) {
            return overtaken;
        }
        searchedFrom = end > FLOOD && skip != SegmentSplitter.Skip.LINES_WITHOUT_NUMBERS ? end - SAMPLE : 0;
        int at = from;
        int lines = 0;
        for (; at < end; lines++) {
            int text = afterIndent(at);
            int next = startsLikeProgress(text) ? -1 : afterLine(text);
            if (next < 0) {
                break;
            }
            at = next;
        }
        return run(Piece.Kind.ORDINARY_LINES, from, at, lines);
    }

    private Piece.@Nullable Run run(Piece.Kind kind, int from, int to, int lines) {
        return to == from ? null : new Piece.Run(kind, bytes, from, to - from, lines);
    }

    /** Returns all but the last of some lines such as {@code 42}, {@code 42.5} and {@code 42%}. */
    private Piece.@Nullable Run numbers(int from, int mostDigits) {
        int last = from;
        for (int line = from; line < end; ) {
            int at = afterDigits(line);
            if (at == line || at - line > mostDigits) {
                break;
            }
            if (bytes[at] != '\n') {
                at = afterNumber(line);
                at += bytes[at] == '%' ? 1 : 0;
                at += bytes[at] == '\r' ? 1 : 0;
                if (bytes[at] != '\n' || at - line > 2 * MOST_DIGITS) {
                    break;
                }
            }
            last = line;
            line = at + 1;
        }
        return run(Piece.Kind.OVERTAKEN_NUMBERS, from, last, 0);
    }

    /**
     * Returns all but the last few of some lines like the one at {@code model}. Each has a number that does
     * not fall, the same sign and total, and words that neither tell of trouble nor have a sign of a tool's format.
     */
    private Piece.@Nullable Run series(int model, int from, Piece.Kind kind) {
        if (model < 0 || from >= end) {
            return null;
        }
        int bracket = bytes[model] == '[' ? 1 : 0;
        int number = afterIndent(model + bracket);
        int sign = afterNumber(number);
        int words = sign > number ? afterSign(sign, from) : from;
        int[] starts = new int[Piece.LAST_OF_SERIES];
        int count = 0;
        double last = valueOf(number, sign);
        for (int line = from; line < end && (bytes[line] == '[') == (bracket == 1) && words < from; ) {
            number = afterIndent(line + bracket);
            int at = afterNumber(number);
            double value = valueOf(number, at);
            boolean isAlike = Arrays.equals(bytes, at, Math.min(end, at + words - sign), bytes, sign, words);
            int next = isAlike && value >= last ? afterWords(at + words - sign) : -1;
            if (next < 0) {
                break;
            }
            starts[count++ % starts.length] = line;
            last = value;
            line = next;
        }
        return count > starts.length ? run(kind, from, starts[count % starts.length], count - starts.length) : null;
    }

    /** Returns where the words start after a sign, its total and a space, or {@code limit} if there is no sign. */
    private int afterSign(int sign, int limit) {
        int words = startsWith(sign, " of ")
                ? sign + " of 0".length()
                : bytes[sign] == '/' || bytes[sign] == '%' ? sign + 1 : limit;
        while (words < limit && bytes[words - 1] != ' ') {
            words++;
        }
        return words;
    }

    /** Returns the start of the next line, or -1 unless the words up to it are harmless. */
    private int afterWords(int from) {
        int at = from;
        for (byte next = bytes[at]; (next & 0xe0) != 0; next = bytes[++at]) {
            if (next == '#'
                    || next == '%'
                    || (next == ' ' && bytes[at - 1] == ' ')
                    || (next == ':' && isDigit(bytes[at + 1]))) {
                return -1;
            }
        }
        int lineEnd = bytes[at] == '\r' ? at + 1 : at;
        boolean isWhole = bytes[lineEnd] == '\n' && at > from && at - from < Segment.LONGEST_LINE / 2;
        return isWhole && !Trouble.isIn(new String(bytes, from, at - from, ISO_8859_1)) ? lineEnd + 1 : -1;
    }

    /** Returns the value of a number, or -1 if it has no digits or too many. */
    private double valueOf(int from, int to) {
        long digits = 0;
        long scale = 0;
        for (int at = from; at < to; at++) {
            digits = bytes[at] == '.' ? digits : digits * 10 + bytes[at] - '0';
            scale = bytes[at] == '.' ? 1 : scale * 10;
        }
        return to > from && to - from <= MOST_DIGITS ? (double) digits / Math.max(1, scale) : -1;
    }

    /** Returns the start of the next line, or -1 if this one may be progress. */
    private int afterLine(int from) {
        boolean[] notable = NOTABLE;
        byte[] all = bytes;
        for (int at = from; ; at++) {
            while (!notable[all[at] & 0xff]) {
                at++;
            }
            if (bytes[at] == '\n') {
                return at + 1;
            }
            if (bytes[at] == ESC && afterColor(at) > at) {
                at = afterColor(at) - 1;
            } else if (mayBeProgress(at)) {
                return -1;
            }
        }
    }

    private boolean mayBeProgress(int at) {
        byte next = bytes[at + 1];
        return switch (bytes[at] & 0xff) {
            case '\r' -> next != '\n';
            case '%' -> at >= searchedFrom || next == ']' || next == '|' || isEndOrBracket(bytes[afterIndent(at + 1)]);
            case 'f' ->
                next == ' '
                        && at >= searchedFrom
                        && followsDigit(at, 3)
                        && bytes[at - 1] == 'o'
                        && isDigit(bytes[at + 2]);
            case '/' -> next < 0 || isRateUnit(at + 1) || (at >= searchedFrom && followsDigit(at, 1) && isCount(at));
            case '[', '|' -> next == ESC || (isOfBar(next) && (isOfBar(bytes[at + 2]) || bytes[at + 2] == ESC));
            // These second bytes start the blocks, the lines and Braille.
            case SYMBOL -> ((next & 0xff) >= 0x94 && (next & 0xff) <= 0x97) || (next & 0xfc) == 0xa0;
            default -> true;
        };
    }

    private static boolean isEndOrBracket(byte value) {
        return value < ' ' || value == '(';
    }

    /** Tells the slash of {@code 2/3} from those of a date or a path. */
    private boolean isCount(int slash) {
        int first = slash;
        while (followsDigit(first, 1)) {
            first--;
        }
        boolean isInPath = first > 0 && (bytes[first - 1] == '/' || bytes[first - 1] == '.');
        return !isInPath && isDigit(bytes[slash + 1]) && bytes[afterDigits(slash + 1)] != '/';
    }

    private boolean followsDigit(int at, int distance) {
        return at >= distance && isDigit(bytes[at - distance]);
    }

    private boolean isRateUnit(int at) {
        if (bytes[at] == 's') {
            return !isLetter(bytes[at + 1]) || (startsWith(at, "sec") && !isLetter(bytes[at + 3]));
        }
        // tqdm writes a slow rate as seconds for each step, as in 2.5s/it.
        return followsDigit(at, 3) && bytes[at - 2] == 's';
    }

    private static boolean isOfBar(byte value) {
        return value == 'o' || (!isLetter(value) && "-#=<>.*+_ /\\|".indexOf(value) >= 0);
    }

    private boolean startsLikeProgress(int at) {
        if (firstBytes[bytes[at] & 0xff]) {
            for (String start : starts) {
                if (startsWith(at, start)) {
                    return true;
                }
            }
        }
        if (bytes[at] < 0) {
            return DROPPED.indexOf(bytes[at] & 0xff) >= 0;
        }
        int number = bytes[at] == '[' ? afterIndent(at + 1) : at;
        return (isDigit(bytes[number]) || bytes[number] == '.' || bytes[number] == ',') && mayBeAmount(number);
    }

    /** Tells a number that may be progress from a date, a time, an address, or a number that a word follows. */
    private boolean mayBeAmount(int start) {
        int at = start;
        while (isDigit(bytes[at]) || bytes[at] == '.' || bytes[at] == ',') {
            at++;
        }
        if (bytes[at] == '/') {
            return bytes[afterDigits(at + 1)] != '/';
        }
        if (bytes[at] == '-' || bytes[at] == ':' || bytes[at] == ']') {
            return false;
        }
        int next = afterIndent(at);
        boolean isWord = bytes[at] == ' ' && (isLetter(bytes[next]) || bytes[next] == '-' || bytes[next] == '[');
        return !isWord || startsWith(next, "of ");
    }

    private int afterIndent(int from) {
        int at = from;
        while (bytes[at] == ' ' || bytes[at] == '\t' || (bytes[at] == ESC && afterColor(at) > at)) {
            at = bytes[at] == ESC ? afterColor(at) : at + 1;
        }
        return at;
    }

    /** Returns the end of the sequence that sets a colour, or its start if it is another kind of sequence. */
    private int afterColor(int start) {
        int after = Escapes.end(buffer, start, end);
        return after > start && Escapes.letter(buffer, start, after) == 'm' ? after : start;
    }

    private int afterNumber(int from) {
        int at = afterDigits(from);
        return bytes[at] == '.' && isDigit(bytes[at + 1]) ? afterDigits(at + 1) : at;
    }

    private int afterDigits(int from) {
        byte[] all = bytes;
        int at = from;
        while (all[at] >= '0' && all[at] <= '9') {
            at++;
        }
        return at;
    }

    private boolean startsWith(int at, String start) {
        for (int i = 0; i < start.length(); i++) {
            if (bytes[at + i] == '\n' || (bytes[at + i] | ' ') != (start.charAt(i) | ' ')) {
                return false;
            }
        }
        return true;
    }

    private static boolean isLetter(byte value) {
        return (value | ' ') >= 'a' && (value | ' ') <= 'z';
    }

    private static boolean isDigit(byte value) {
        return value >= '0' && value <= '9';
    }
}
