package dev.gyre.cli.input;

import dev.gyre.display.Display;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Reads a script's output to its end, in flat memory. A line ends at LF, CR, CRLF or a run of backspaces. Progress goes
 * to the tasks; every other line is passed on byte for byte, with its line end.
 */
public final class LineReader {
    /** A longer line is not progress, and is passed on as it comes. */
    private static final int LONGEST_LINE = 8192;

    /** How long a line without an end, such as a prompt, is held back. */
    private static final long HOLD_MILLIS = 100;

    private static final long POLL_MILLIS = 5;
    private static final int LONGEST_NUMBER = 30;

    private final InputStream in;
    private final OutputStream out;
    private final TaskTree tree;
    private final boolean tees;
    private final @Nullable Display reporter;
    private final byte[] buffer = new byte[1 << 16];

    /** The line in hand starts here, and its text at {@link #textStart}: between them lie returns that precede it. */
    private int start;

    private int textStart;
    private int end;

    /** Whether the start of the line in hand has been passed on already. */
    private boolean passing;

    /** The bytes before this have been searched for line ends. */
    private int scanned;

    private Encoding encoding = Encoding.BYTES;
    private int lastLineEnd = '\n';
    private boolean lastWasProgress;

    /**
     * Takes the script's output, and where its own lines go.
     *
     * @param tees whether progress lines are passed on too
     * @param reporter a display to refresh after each progress line, or null if it refreshes itself
     */
    public LineReader(InputStream in, OutputStream out, TaskTree tree, boolean tees, @Nullable Display reporter) {
        this.in = in;
        this.out = new BufferedOutputStream(out, buffer.length);
        this.tree = tree;
        this.tees = tees;
        this.reporter = reporter;
    }

    /** Reads until the end of the input. */
    public void readAll() throws IOException {
        boolean first = true;
        for (int count = read(); count >= 0; count = read()) {
            tree.noteInput();
            end += count;
            encoding = first ? Encoding.of(buffer, end) : encoding;
            first = false;
            if (!scan()) {
                pass(true, end);
                in.transferTo(out);
                break;
            }
            holdRest();
        }
        if (start < end || passing) {
            finishLine(passing ? "" : encoding.text(buffer, textStart, end), end);
        }
        out.flush();
    }

    /** Returns false if the input proves to be binary data that is only to be copied. */
    private boolean scan() throws IOException {
        for (; scanned + encoding.width <= end; scanned += encoding.width) {
            int unit = encoding.unit(buffer, scanned);
            if (unit == '\n' || unit == '\r' || unit == '\b') {
                endLine(scanned, unit);
                if (unit == '\n' && lastWasProgress && encoding == Encoding.BYTES && reporter == null && !tees) {
                    skipOvertaken();
                }
            } else if (unit == 0 && tees && !tree.countsLines()) {
                return false;
            }
        }
        return true;
    }

    /** Of a run of bare numbers that have all arrived, only the last could ever be seen. */
    private void skipOvertaken() {
        int next = afterBareNumber(start);
        if (next < 0 || !tree.needsOnlyTheLastNumber()) {
            return;
        }
        for (int after = afterBareNumber(next); after >= 0; after = afterBareNumber(next)) {
            start = next;
            next = after;
        }
        textStart = start;
        scanned = start - 1;
    }

    /** Returns the start of the next line if this one is like {@code 42}, {@code 42.5} or {@code 42%}, and else -1. */
    private int afterBareNumber(int from) {
        int at = afterDigits(from);
        if (at == from) {
            return -1;
        }
        at = at + 1 < end && buffer[at] == '.' && afterDigits(at + 1) > at + 1 ? afterDigits(at + 1) : at;
        at += at < end && buffer[at] == '%' ? 1 : 0;
        at += at < end && buffer[at] == '\r' ? 1 : 0;
        return at < end && at - from < LONGEST_NUMBER && buffer[at] == '\n' ? at + 1 : -1;
    }

    private int afterDigits(int from) {
        int at = from;
        while (at < end && buffer[at] >= '0' && buffer[at] <= '9') {
            at++;
        }
        return at;
    }

    private int read() throws IOException {
        out.flush();
        try {
            return in.read(buffer, end, buffer.length - end);
        } catch (IOException e) {
            throw new IOException("cannot read stdin: " + e.getMessage(), e);
        }
    }

    private void endLine(int at, int lineEnd) throws IOException {
        int next = at + encoding.width;
        boolean continuesLineEnd = lineEnd == '\n' ? lastLineEnd == '\r' : lineEnd == lastLineEnd;
        boolean readable = !passing && at - start <= LONGEST_LINE;
        String text = readable ? encoding.text(buffer, textStart, at) : "";
        boolean redraws = readable && text.isEmpty() && lineEnd != '\n';
        if ((at == start && !passing && continuesLineEnd) || (redraws && lastWasProgress && lineEnd == '\b')) {
            // The rest of a line end, or the spaces with which a tool rubs out its progress.
            pass(tees || !lastWasProgress, next);
        } else if (redraws) {
            // A tool is going back to redraw, which belongs to the line that follows.
            textStart = next;
        } else {
            finishLine(text, next);
        }
        lastLineEnd = lineEnd;
    }

    private void finishLine(String text, int next) throws IOException {
        lastWasProgress = (!text.isEmpty() || tree.countsLines()) && tree.read(text);
        pass(tees || !lastWasProgress, next);
        passing = false;
        if (lastWasProgress) {
            report();
        }
    }

    private void pass(boolean toOutput, int next) throws IOException {
        if (toOutput) {
            out.write(buffer, start, next - start);
        }
        start = next;
        textStart = next;
    }

    /** Keeps an unfinished line for the next read, unless it is too long or looks like a prompt. */
    private void holdRest() throws IOException {
        if (start < scanned && (passing || scanned - start > LONGEST_LINE || isPrompt())) {
            passing = true;
            pass(tees || !tree.countsLines(), scanned);
        }
        System.arraycopy(buffer, start, buffer, 0, end - start);
        end -= start;
        scanned -= start;
        textStart -= start;
        start = 0;
    }

    private boolean isPrompt() throws IOException {
        out.flush();
        if (moreArrivesWithin(POLL_MILLIS)) {
            return false;
        }
        if (tree.peek(encoding.text(buffer, textStart, scanned))) {
            report();
            return false;
        }
        return !moreArrivesWithin(HOLD_MILLIS);
    }

    private boolean moreArrivesWithin(long millis) {
        try {
            for (long waited = 0; waited < millis && in.available() == 0; waited += POLL_MILLIS) {
                LockSupport.parkNanos(POLL_MILLIS * 1_000_000);
            }
            return in.available() > 0;
        } catch (IOException cannotTell) {
            return true;
        }
    }

    private void report() throws IOException {
        if (reporter != null) {
            out.flush();
            reporter.refresh();
        }
    }
}
