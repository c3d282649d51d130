package dev.gyre.cli.input;

import dev.gyre.cli.input.report.Reading;
import dev.gyre.cli.input.screen.Destination;
import dev.gyre.cli.input.screen.LineQueue;
import dev.gyre.cli.input.screen.OutputWriter;
import dev.gyre.cli.input.screen.StreamDestination;
import dev.gyre.cli.input.text.Piece;
import dev.gyre.cli.input.text.Segment;
import dev.gyre.cli.input.text.SegmentSplitter;
import dev.gyre.cli.input.text.SegmentSplitter.Skip;
import dev.gyre.display.Display;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one stream of a program's output, in flat memory. It alone calls the stages, and none of them calls back:
 *
 * <pre>
 * bytes -&gt; SegmentSplitter -&gt; SegmentReader -&gt; TaskTree
 *                                           -&gt; LineQueue -&gt; OutputWriter -&gt; Destination
 * </pre>
 */
public final class OutputReader {
    /** The most bytes that one call of {@link #write} takes. */
    public static final int LARGEST_WRITE = SegmentSplitter.LARGEST_WRITE;

    /** How long to wait for more input between two calls of {@link #idle}. */
    public static final long POLL_MILLIS = 5;

    /** The rows of a block are final when the program has been silent this long. */
    private static final long HOLD_ROWS_MILLIS = 3000;

    /** A silence this long after a line that opens a series shows that the line announced work. */
    private static final long STEP_MILLIS = 1000;

    private static final long NOT_PREVIEWED = -1;

    private final TaskTree tree;
    private final Destination destination;
    private final boolean copiesEveryByte;
    private final @Nullable Display reporter;
    private final SegmentSplitter splitter;
    private final SegmentReader segments;
    private final OutputWriter writer;
    private final LineQueue queue;

    /** Whether the stream has proved to be binary data, which is only copied. */
    private boolean isBinary;

    /** The time in milliseconds, when the unfinished text began to arrive, and how long that may be held. */
    private long time;

    private long heldSince;
    private long holdMillis = LineQueue.FOR_EVER;

    /**
     * Takes the tasks to move, and where the output goes.
     *
     * @param copiesEveryByte whether nothing is hidden or held back
     * @param reporter a display to refresh after each report, or null if it refreshes itself
     */
    public OutputReader(TaskTree tree, Destination destination, boolean copiesEveryByte, @Nullable Display reporter) {
        this.tree = tree;
        this.destination = destination;
        this.copiesEveryByte = copiesEveryByte;
        this.reporter = reporter;
        tree.noteStream();
        segments = new SegmentReader(tree);
        splitter = new SegmentSplitter(LineParser.starts(), segments.readsTaskbar());
        writer = new OutputWriter(
                copiesEveryByte ? new StreamDestination(OutputStream.nullOutputStream(), null) : destination);
        queue = new LineQueue(writer);
    }

    /** Takes the next bytes, and the time in nanoseconds. */
    public synchronized void write(byte[] bytes, int length, long now) throws IOException {
        time = now / 1_000_000;
        tree.noteInput();
        if (copiesEveryByte) {
            destination.write(bytes, 0, length);
            isBinary = isBinary || (!tree.options.countsLines() && splitter.isBinary(bytes, length));
        }
        heldSince = splitter.hasUnfinished() ? heldSince : time;
        if (!isBinary) {
            splitter.add(bytes, length);
            for (Piece piece = splitter.next(skip()); piece != null; piece = splitter.next(skip())) {
                take(piece);
                heldSince = time;
            }
        }
        holdMillis = isBinary ? LineQueue.FOR_EVER : NOT_PREVIEWED;
        flush();
    }

    /** Tells whether {@link #idle} has anything to do. */
    public synchronized boolean isWaiting() {
        return holdMillis != LineQueue.FOR_EVER || queue.hasDeadline();
    }

    /** Notes that no input is arriving. This reads an unfinished meter, and shows what has been held long enough. */
    public synchronized void idle(long now) throws IOException {
        time = now / 1_000_000;
        if (holdMillis == NOT_PREVIEWED) {
            holdMillis = preview();
        }
        boolean isDue = time - heldSince >= holdMillis;
        if (isDue) {
            take(splitter.release());
            writer.writeLead();
            if (holdMillis == HOLD_ROWS_MILLIS) {
                writer.releaseHeld();
            }
            holdMillis = writer.hasHeldRows() ? HOLD_ROWS_MILLIS : LineQueue.FOR_EVER;
        }
        if (isDue || !queue.isEmpty()) {
            queue.release(time);
            flush();
        }
    }

    /** Treats text that has no end as a long pause would, without waiting for one. */
    public synchronized void skipPause(long now) throws IOException {
        idle(now);
        while (holdMillis != LineQueue.FOR_EVER) {
            idle((heldSince + holdMillis) * 1_000_000);
        }
    }

    /** Tells whether any lines wait for a proof. */
    public synchronized boolean holdsLines() {
        return !queue.isEmpty();
    }

    /** Shows those lines, since none will come. */
    public synchronized void releaseWaiting() throws IOException {
        if (holdsLines()) {
            queue.releaseAll();
            flush();
        }
    }

    /** Notes the end of the input, and shows all that is left. */
    public synchronized void close() throws IOException {
        for (Piece piece = splitter.finish(); piece != null; piece = splitter.finish()) {
            take(piece);
        }
        // A script that printed "1/9 a", worked for a while and then died has not ended well.
        boolean diedInFirstStep = !queue.isEmpty() && !queue.hasDeadline() && time - heldSince >= STEP_MILLIS;
        queue.releaseAll();
        writer.close();
        if (!diedInFirstStep) {
            tree.takeBackUnproven();
        }
        if (tree.endsBadly()) {
            showLastHidden();
        }
        destination.flush(false);
    }

    /** Shows the last hidden lines of a series, once. After {@link #close}, call it if the command has failed. */
    public synchronized void showLastHidden() throws IOException {
        if (queue.showLastHidden()) {
            destination.flush(false);
        }
    }

    /** Returns what could now be passed over unread, with the same result. */
    private Skip skip() {
        if (!queue.isEmpty() || tree.options.countsLines()) {
            return Skip.NOTHING;
        }
        if (!writer.isAtNewLine()) {
            return writer.isInShownLine() ? Skip.LONG_LINES : Skip.NOTHING;
        }
        synchronized (tree) {
            return segments.skip(reporter == null);
        }
    }

    private void take(@Nullable Piece piece) throws IOException {
        if (piece instanceof Piece.Run run) {
            queue.releaseAll();
            segments.pass(run);
            writer.write(run);
        } else if (piece instanceof Segment segment) {
            Reading reading;
            synchronized (tree) {
                reading = segments.read(segment);
            }
            int frame = reading.frameLength();
            queue.add(frame > 0 ? segment.head(frame) : segment, reading.proof(), reading.pending(), time);
            apply(reading);
            take(frame > 0 ? segment.tail(frame) : null);
        }
    }

    /** Reads the text that has no end yet, and returns how long it may be held back. */
    private long preview() throws IOException {
        SegmentReader.Preview preview;
        synchronized (tree) {
            preview = segments.preview(splitter.peek());
        }
        apply(preview.reading());
        boolean waitsForRows = preview.holdMillis() == LineQueue.FOR_EVER && !preview.hasText() && writer.hasHeldRows();
        return waitsForRows ? HOLD_ROWS_MILLIS : preview.holdMillis();
    }

    private void apply(Reading reading) throws IOException {
        for (int i = 0; i < reading.earlier().size(); i++) {
            apply(Reading.of(reading.earlier().get(i), reading.proof()).from(reading.origin()));
        }
        if (!reading.updates().isEmpty()) {
            tree.apply(reading);
            if (reporter != null) {
                // The text comes first, since the display's lines may share its stream.
                flush();
                reporter.refresh();
            }
        }
    }

    private void flush() throws IOException {
        destination.flush(splitter.isFullScreen() || writer.cursorIsAway());
    }
}
