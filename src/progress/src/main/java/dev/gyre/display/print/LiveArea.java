package dev.gyre.display.print;

import dev.gyre.cell.grid.Grid;
import dev.gyre.terminal.FrameWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;

/**
 * The rows below the cursor, where the picture stands. Threads that print erase it, and frames draw it again.
 *
 * <p>This object's lock guards the {@link FrameWriter}. Only Gyre's own bytes are written under it: a frame is composed
 * before the lock is taken, and a printing thread writes its text after it has let go. So a print never waits for a
 * user's column or callback, and a stream that takes locks of its own cannot deadlock with the display.
 */
public final class LiveArea implements TextGate {
    /** The picture comes back once no text has come for this long, so that a burst of lines erases it only once. */
    private static final long QUIET_NANOS = 1_000_000;

    /** The time that text is given to pass through a pipeline and reach the terminal. */
    private static final long PIPE_NANOS = 8_000_000;

    /** Piped text may be later than that, so every frame repaints the whole picture for this long. */
    private static final long REPAINT_NANOS = 300_000_000;

    /** A frame waits this long for prints that are under way, and is then dropped. */
    private static final long FRAME_PATIENCE_NANOS = 12_000_000;

    /** An end line waits this long for them, and is then written all the same. */
    private static final long END_PATIENCE_NANOS = 500_000_000;

    /** What became of a picture. */
    public enum Drawn {
        /** Text is being printed, the area is closed, or the stream has failed. */
        DROPPED,
        /** It is on the screen, and looks as the one before did. */
        SAME,
        /** It is on the screen. */
        CHANGED
    }

    private final DisplayStream stream;
    private final FrameWriter writer;
    private final LongConsumer redrawAt;
    private final Queue<IntFunction<Grid>> endLines = new LinkedBlockingQueue<>();
    private final List<Thread> printing = new ArrayList<>();

    private volatile boolean open;
    private volatile long pipedAt = System.nanoTime() - REPAINT_NANOS;
    private volatile long pipeDrainedAt = pipedAt;
    private int columns = 80;
    private boolean hasRow;
    private boolean printIsStuck;
    private String signal = "";

    /** {@code redrawAt} is given the {@link System#nanoTime} at which a frame should undo the effect of printed text. */
    public LiveArea(DisplayStream stream, Charset charset, LongConsumer redrawAt) {
        this.stream = stream;
        this.redrawAt = redrawAt;
        writer = new FrameWriter(stream, charset);
    }

    @Override
    public synchronized void enter(byte[] text, int offset, int length) {
        // One stream may lead into another. Only the outer one makes room.
        if (!printing.contains(Thread.currentThread())) {
            writeEndLines();
            writer.erase();
            writer.flush();
            writer.notePrinted(text, offset, length);
        }
        printing.add(Thread.currentThread());
    }

    @Override
    public void leave() {
        synchronized (this) {
            printing.remove(Thread.currentThread());
            printIsStuck &= !printing.isEmpty();
        }
        if (open) {
            redrawAt.accept(System.nanoTime() + QUIET_NANOS);
        }
    }

    /** Takes note of text that has gone into a pipe, and may come out on the screen or is sure to. It takes no lock. */
    void expectPipedText(boolean sure) {
        long now = System.nanoTime();
        pipedAt = now;
        if (sure) {
            pipeDrainedAt = now + PIPE_NANOS;
        }
        if (open) {
            redrawAt.accept(now + PIPE_NANOS);
        }
    }

    /** Tells whether piped text may yet misplace the picture, so that frames should keep coming. */
    public boolean expectsPipedText() {
        return System.nanoTime() - pipedAt < REPAINT_NANOS;
    }

    /**
     * Adds a line that is written before the next text or frame, by the thread that writes that. This never waits.
     *
     * @param line draws it at a width, without calling any user's code
     */
    public void addEndLine(IntFunction<Grid> line) {
        endLines.add(line);
    }

    /** Returns the number of such lines that are not yet written. */
    public int waitingEndLines() {
        return endLines.size();
    }

    /** Takes the window's new width, as it was reported (0 for unknown) and as it is assumed. */
    public synchronized void resize(int reported, int assumed) {
        writer.erase();
        writer.setColumns(reported);
        columns = assumed;
    }

    /** Sends a sequence that draws nothing with the next frame, in place of one that is not yet sent. */
    public synchronized void signal(String sequence) {
        signal = sequence;
    }

    /** Lets pictures be drawn. */
    public void open() {
        open = true;
    }

    /** Tells whether pictures may be drawn. */
    public boolean isOpen() {
        return open;
    }

    /** Writes the end lines and a picture, which may have no rows, in one write. */
    public synchronized Drawn draw(Grid picture, boolean repaint) {
        writeEndLines();
        Drawn drawn = Drawn.DROPPED;
        if (awaitPrints(FRAME_PATIENCE_NANOS) && open && writer.canDraw()) {
            drawn = Drawn.SAME;
            if (picture.rows() == 0) {
                writer.erase();
            } else {
                if (!hasRow && !writer.isLineOpen()) {
                    writer.startRow();
                }
                hasRow = true;
                drawn = writer.draw(picture, repaint || expectsPipedText()) ? Drawn.CHANGED : Drawn.SAME;
            }
            writeSignal();
        }
        writer.flush();
        return drawn;
    }

    /** Writes the end lines now. */
    public synchronized void flushEndLines() {
        writeEndLines();
        writer.flush();
    }

    /** Writes the end lines, erases the picture, and leaves the screen to others. */
    public synchronized void close() {
        writeEndLines();
        writer.erase();
        writeSignal();
        writer.flush();
        if (open) {
            writer.forgetPrinted();
        }
        stream.lineIsOpen = writer.isLineOpen();
        hasRow = false;
        open = false;
    }

    private void writeEndLines() {
        if (endLines.isEmpty()) {
            return;
        }
        // Threads that come to print meanwhile wait here too, so a flood of text cannot keep an end line out.
        printIsStuck = !awaitPrints(printIsStuck ? 0 : END_PATIENCE_NANOS);
        for (IntFunction<Grid> line = endLines.poll(); line != null; line = endLines.poll()) {
            writer.erase();
            writer.startRow();
            writer.print(line.apply(Math.max(1, columns - 1)));
            hasRow = true;
        }
    }

    private void writeSignal() {
        if (!signal.isEmpty()) {
            writer.signal(signal);
            signal = "";
        }
    }

    /** Waits until no text is on its way to the screen, and returns false if the time runs out first. */
    private boolean awaitPrints(long nanos) {
        long deadline = System.nanoTime() + nanos;
        boolean interrupted = false;
        while (isTextOnItsWay() && deadline - System.nanoTime() > 0) {
            try {
                wait(1);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return !isTextOnItsWay();
    }

    private boolean isTextOnItsWay() {
        return !printing.isEmpty() || pipeDrainedAt - System.nanoTime() > 0;
    }
}
