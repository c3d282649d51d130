package dev.gyre.cli.input.text;

import java.util.List;

/**
 * Finds lines that no reader would take for progress, by one look at each byte. Most lines of a log are such, and they need
 * not be decoded. A line is left to the readers if it has any of these:
 *
 * <ul>
 *   <li>a control character other than a tab, a colour or its line end;
 *   <li>the start of a plain form or of a tool's line;
 *   <li>a percent sign at its end or where a meter has one;
 *   <li>a rate or the start of a bar.
 * </ul>
 */
public final class OrdinaryLines {
    private static final int ESC = 0x1b;

    /** The first byte of the UTF-8 for bars and for invisible marks. */
    private static final int SYMBOL = 0xe2;

    /** The first bytes of spaces and marks that the readers drop from the start of a line. */
    private static final String DROPPED = "\u00a0\u00c2\u00d8\u00e2\u00e3\u00ef";

    /** Which bytes need a closer look. */
    private static final boolean[] NOTABLE = new boolean[256];

    static {
        for (int value = 0; value < NOTABLE.length; value++) {
            NOTABLE[value] = (value < ' ' && value != '\t') || value == SYMBOL || "%/[|".indexOf(value) >= 0;
        }
    }

    private final String[] starts;
    private final boolean[] firstBytes = new boolean[256];
    private int count;

    /** Takes the ways in which lines with progress can start, other than with a number. Letter case does not matter. */
    public OrdinaryLines(List<String> starts) {
        this.starts = starts.toArray(new String[0]);
        for (String start : starts) {
            firstBytes[Character.toLowerCase(start.charAt(0))] = true;
            firstBytes[Character.toUpperCase(start.charAt(0))] = true;
        }
    }

    /** Returns the end of the run of whole ordinary lines that starts at {@code from}. */
    int endOfRun(byte[] bytes, int from, int end) {
        // With a line feed at the end of the range, no search needs to check for the end.
        int last = end;
        while (last > from && bytes[last - 1] != '\n') {
            last--;
        }
        int at = from;
        for (count = 0; at < last; count++) {
            int text = afterIndent(bytes, at);
            int next = startsLikeProgress(bytes, text) ? -1 : afterLine(bytes, text);
            if (next < 0) {
                break;
            }
            at = next;
        }
        return at;
    }

    /** Returns the number of lines in the last run. */
    int count() {
        return count;
    }

    /** Returns the start of the next line, or -1 if this one may be progress. */
    private static int afterLine(byte[] bytes, int from) {
        boolean[] notable = NOTABLE;
        for (int at = from; ; at++) {
            while (!notable[bytes[at] & 0xff]) {
                at++;
            }
            if (bytes[at] == '\n') {
                return at + 1;
            }
            if (bytes[at] == ESC && afterColor(bytes, at) > at) {
                at = afterColor(bytes, at) - 1;
            } else if (mayBeProgress(bytes, at)) {
                return -1;
            }
        }
    }

    private static boolean mayBeProgress(byte[] bytes, int at) {
        byte next = bytes[at + 1];
        return switch (bytes[at] & 0xff) {
            case '\r' -> next != '\n';
            case '%' -> next == ']' || next == '|' || isEndOrBracket(bytes[afterIndent(bytes, at + 1)]);
            case '/' -> next < 0 || isRateUnit(bytes, at + 1);
            case '[', '|' -> next == ESC || (isOfBar(next) && (isOfBar(bytes[at + 2]) || bytes[at + 2] == ESC));
            // These second bytes start the blocks, the lines and Braille.
            case SYMBOL -> ((next & 0xff) >= 0x94 && (next & 0xff) <= 0x97) || (next & 0xfc) == 0xa0;
            default -> true;
        };
    }

    private static boolean isEndOrBracket(byte value) {
        return value < ' ' || value == '(';
    }

    private static boolean isRateUnit(byte[] bytes, int at) {
        if (bytes[at] == 's') {
            return !isLetter(bytes[at + 1]) || (startsWith(bytes, at, "sec") && !isLetter(bytes[at + 3]));
        }
        // tqdm writes a slow rate as seconds for each step, as in 2.5s/it.
        return at >= 3 && bytes[at - 2] == 's' && isDigit(bytes[at - 3]);
    }

    private static boolean isOfBar(byte value) {
        return value == 'o' || (!isLetter(value) && "-#=<>.*+_ /\\|".indexOf(value) >= 0);
    }

    private boolean startsLikeProgress(byte[] bytes, int at) {
        if (firstBytes[bytes[at] & 0xff]) {
            for (String start : starts) {
                if (startsWith(bytes, at, start)) {
                    return true;
                }
            }
        }
        if (bytes[at] < 0) {
            return DROPPED.indexOf(bytes[at] & 0xff) >= 0;
        }
        int number = bytes[at] == '[' ? afterIndent(bytes, at + 1) : at;
        return (isDigit(bytes[number]) || bytes[number] == '.' || bytes[number] == ',') && mayBeAmount(bytes, number);
    }

    /** Tells a number that may be progress from a date, a time, an address, or a number that a word follows. */
    private static boolean mayBeAmount(byte[] bytes, int start) {
        int at = start;
        while (isDigit(bytes[at]) || bytes[at] == '.' || bytes[at] == ',') {
            at++;
        }
        if (bytes[at] == '/') {
            do {
                at++;
            } while (isDigit(bytes[at]));
            return bytes[at] != '/';
        }
        if (bytes[at] == '-' || bytes[at] == ':' || bytes[at] == ']') {
            return false;
        }
        int next = afterIndent(bytes, at);
        boolean isWord = bytes[at] == ' ' && (isLetter(bytes[next]) || bytes[next] == '-' || bytes[next] == '[');
        return !isWord || startsWith(bytes, next, "of ");
    }

    private static int afterIndent(byte[] bytes, int from) {
        int at = from;
        while (bytes[at] == ' ' || bytes[at] == '\t' || (bytes[at] == ESC && afterColor(bytes, at) > at)) {
            at = bytes[at] == ESC ? afterColor(bytes, at) : at + 1;
        }
        return at;
    }

    /** Returns the end of the sequence that sets a colour, or its start if it is another kind of sequence. */
    private static int afterColor(byte[] bytes, int start) {
        if (bytes[start + 1] != '[') {
            return start;
        }
        int at = start + 2;
        while (isDigit(bytes[at]) || bytes[at] == ';') {
            at++;
        }
        return bytes[at] == 'm' ? at + 1 : start;
    }

    private static boolean startsWith(byte[] bytes, int at, String start) {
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
