package dev.gyre.cli.input;

import dev.gyre.cli.input.screen.Destination;
import dev.gyre.cli.input.text.OrdinaryLines;
import dev.gyre.cli.input.text.SegmentSplitter;
import dev.gyre.cli.input.tool.ToolFormat;
import dev.gyre.display.Display;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Reads one stream of a program's output, in flat memory. Progress goes to the tasks, and the program's own output to a
 * destination. The bytes are split into segments, each segment is classified, and those that are shown are written.
 */
public final class OutputReader {
    /** The most bytes that one call of {@link #write} takes. */
    public static final int LARGEST_WRITE = SegmentSplitter.LARGEST_WRITE;

    /** How long to wait for more input between two calls of {@link #idle}. */
    public static final long POLL_MILLIS = 5;

    private static final long UNKNOWN = -1;

    private static final Destination NOWHERE = new Destination() {
        @Override
        public void write(Kind kind, byte[] bytes, int offset, int length) {}

        @Override
        public void flush(boolean cursorIsAway) {}
    };

    private final TaskTree tree;
    private final Destination destination;
    private final boolean copiesEveryByte;
    private final @Nullable Display reporter;
    private final SegmentDispatcher dispatcher;
    private final SegmentSplitter splitter;

    /** Whether the stream has proved to be binary data, which is only copied. */
    private boolean isBinary;

    /** When the text that is held back began to arrive, and how long it may be held. */
    private long heldSince;

    private long holdMillis = SegmentDispatcher.FOR_EVER;
    private boolean holdsText;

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
        dispatcher = new SegmentDispatcher(
                tree, copiesEveryByte ? NOWHERE : destination, reporter == null ? null : this::report);
        List<String> starts = new ArrayList<>(PlainForms.STARTS);
        starts.addAll(ToolFormat.STARTS);
        splitter = new SegmentSplitter(dispatcher, new OrdinaryLines(starts));
    }

    /** Reads a stream to its end. */
    public void readAll(InputStream in) throws IOException {
        byte[] buffer = new byte[LARGEST_WRITE];
        for (int count = read(in, buffer); count >= 0; count = read(in, buffer)) {
            write(buffer, count, System.nanoTime());
            while (isWaiting() && !arrivesSoon(in)) {
                idle(System.nanoTime());
            }
        }
        close();
    }

    /** Takes the next bytes, and the time in nanoseconds. */
    public void write(byte[] bytes, int length, long now) throws IOException {
        synchronized (tree) {
            tree.noteInput();
        }
        if (copiesEveryByte) {
            destination.write(Destination.Kind.TEXT, bytes, 0, length);
            isBinary = isBinary || (!tree.options.countsLines() && splitter.isBinary(bytes, length));
        }
        long segments = splitter.segments();
        if (!isBinary) {
            splitter.write(bytes, length);
        }
        if (!holdsText || splitter.segments() != segments) {
            heldSince = now;
        }
        holdsText = splitter.hasUnfinished();
        holdMillis = isBinary ? SegmentDispatcher.FOR_EVER : UNKNOWN;
        flush();
    }

    /** Tells whether {@link #idle} has anything to do. */
    public boolean isWaiting() {
        return holdMillis != SegmentDispatcher.FOR_EVER;
    }

    /** Notes that no input is arriving. This reads an unfinished meter, and shows what has been held long enough. */
    public void idle(long now) throws IOException {
        if (holdMillis == UNKNOWN) {
            holdMillis = dispatcher.preview(splitter.unfinished());
        }
        if ((now - heldSince) / 1_000_000 < holdMillis) {
            return;
        }
        splitter.release();
        holdsText = false;
        dispatcher.release(holdMillis);
        holdMillis = dispatcher.preview(null);
        flush();
    }

    /** Notes the end of the input, and shows all that is left. */
    public void close() throws IOException {
        splitter.close();
        dispatcher.close();
        destination.flush(false);
    }

    private void flush() throws IOException {
        destination.flush(splitter.isFullScreen() || dispatcher.cursorIsAway());
    }

    /** The text comes first, since the display's lines may share its stream. */
    private void report() throws IOException {
        if (reporter != null) {
            flush();
            reporter.refresh();
        }
    }

    private static int read(InputStream in, byte[] buffer) throws IOException {
        try {
            return in.read(buffer, 0, buffer.length);
        } catch (IOException e) {
            throw new IOException("cannot read stdin: " + e.getMessage(), e);
        }
    }

    private static boolean arrivesSoon(InputStream in) {
        try {
            if (in.available() == 0) {
                LockSupport.parkNanos(POLL_MILLIS * 1_000_000);
            }
            return in.available() > 0;
        } catch (IOException cannotTell) {
            return true;
        }
    }
}
