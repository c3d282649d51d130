package dev.gyre.cli.input.text;

/** Finds lines such as {@code 42}, {@code 42.5} and {@code 42%} that are below 100, without decoding them. */
final class BarePercents {
    private static final int LONGEST = 30;

    private BarePercents() {}

    /** Returns the start of the last such line in the run of them that starts at {@code from}. */
    static int lastOfRun(byte[] bytes, int from, int end) {
        int last = from;
        int next = afterLine(bytes, from, end);
        for (int after = afterLine(bytes, next, end); after >= 0; after = afterLine(bytes, next, end)) {
            last = next;
            next = after;
        }
        return last;
    }

    /** Returns the start of the next line if the one at {@code from} is such a line, and else -1. */
    static int afterLine(byte[] bytes, int from, int end) {
        int at = afterDigits(bytes, from, end);
        if (at == from || at > from + 2) {
            return -1;
        }
        if (at + 1 < end && bytes[at] == '.' && afterDigits(bytes, at + 1, end) > at + 1) {
            at = afterDigits(bytes, at + 1, end);
        }
        at += at < end && bytes[at] == '%' ? 1 : 0;
        at += at < end && bytes[at] == '\r' ? 1 : 0;
        return at < end && at - from < LONGEST && bytes[at] == '\n' ? at + 1 : -1;
    }

    private static int afterDigits(byte[] bytes, int from, int end) {
        int at = from;
        while (at < end && bytes[at] >= '0' && bytes[at] <= '9') {
            at++;
        }
        return at;
    }
}
