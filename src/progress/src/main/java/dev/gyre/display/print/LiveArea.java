package dev.gyre.display.print;

import dev.gyre.cell.grid.Grid;
import dev.gyre.terminal.FrameWriter;
import dev.gyre.terminal.JobControl;
import dev.gyre.terminal.SharedTerminal;
import dev.gyre.terminal.Size;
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
 *
 * <p>Other processes may have rows of the same area. Each write, and each print from {@link #enter} to {@link #leave}, is one
 * turn on the {@link SharedTerminal}.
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
        /** The job is in the background, where nothing is drawn. */
        IN_BACKGROUND,
        /** It is on the screen, and looks as the one before did. */
        SAME,
        /** It is on the screen. */
        CHANGED
    }

    private final DisplayStream stream;
    private final FrameWriter writer;
    private final SharedTerminal terminal;
    private final LongConsumer redrawAt;
    private final Queue<IntFunction<Grid>> endLines = new LinkedBlockingQueue<>();
    private final List<Thread> printing = new ArrayList<>();

    private volatile boolean open;
    private volatile long pipedAt = System.nanoTime() - REPAINT_NANOS;
    private volatile long pipeDrainedAt = pipedAt;
    private int columns = 80;
    private volatile int rows;
    private boolean isInForeground;

    /** Whether other displays have been there since the last picture, and so may have moved it. */
    private volatile boolean sawNeighbours;

    /** The rows that the next picture may have. */
    private volatile int share = Integer.MAX_VALUE;

    private boolean hasRow;
    private boolean printIsStuck;
    private String signal = "";

    /** {@code redrawAt} is given the {@link System#nanoTime} at which a frame should undo the effect of printed text. */
    public LiveArea(DisplayStream stream, Charset charset, SharedTerminal terminal, LongConsumer redrawAt) {
        this.stream = stream;
        this.terminal = terminal;
        this.redrawAt = redrawAt;
        writer = new FrameWriter(stream, charset);
    }

    @Override
    public synchronized void enter(byte[] text, int offset, int length) {
        // One stream may lead into another. Only the outer one makes room.
        if (!printing.contains(Thread.currentThread())) {
            if (needsRoom()) {
                makeRoom(text, offset, length);
            }
            writer.notePrinted(text, offset, length);
        }
        printing.add(Thread.currentThread());
    }

    /** In a flood of lines the picture is gone already, so plain ones need not be encoded and measured. */
    @Override
    public synchronized void enterLine(String text) {
        if (needsRoom() || !printing.isEmpty() || text.indexOf('\033') >= 0) {
            TextGate.super.enterLine(text);
        } else {
            writer.forgetPrinted();
            printing.add(Thread.currentThread());
        }
    }

    /** Makes room for whole lines whose number is not known. */
    synchronized void enterUnknownLines() {
        enter(new byte[0], 0, 0);
        writer.forgetPrinted();
    }

    @Override
    public void leave() {
        synchronized (this) {
            printing.remove(Thread.currentThread());
            printIsStuck &= !printing.isEmpty();
            // Another display's frame would split an unfinished character, so the turn then lasts until this one's
            // next.
            if (!open || !terminal.hasNeighbours() || writer.canDraw()) {
                endTurn();
            }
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

    /** Takes the window's new size as it is assumed to be, and its width as it was reported (0 for unknown). */
    public synchronized void resize(Size assumed, int reportedColumns) {
        if (rows > 0) {
            beginTurn(false);
            writer.erase();
            endTurn();
        }
        writer.setColumns(reportedColumns);
        columns = assumed.columns();
        rows = assumed.rows();
    }

    /** Tells whether {@link #resize} has been called. Until then, {@link #draw} and {@link #close} leave end lines waiting. */
    public boolean hasSize() {
        return rows > 0;
    }

    /** Returns how many rows the next picture may have, out of those that a display would have if it were alone. */
    public int share(int alone) {
        return Math.min(alone, share);
    }

    /** Tells whether other displays may move or erase the picture, so that frames should keep coming. */
    public boolean hasNeighbours() {
        return sawNeighbours;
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

    /** Does what {@link #draw} does, but without a look for other displays if only some cells of the picture change. */
    public synchronized Drawn update(Grid picture) {
        boolean isUndisturbed = open && !sawNeighbours && printing.isEmpty() && !expectsPipedText();
        boolean changesOnlyCells = endLines.isEmpty() && signal.isEmpty() && writer.canUpdate(picture);
        if (!isUndisturbed || !changesOnlyCells || !terminal.hasSameJob()) {
            return draw(picture, false);
        }
        if (!writer.draw(picture, false)) {
            return Drawn.SAME;
        }
        terminal.beginWithoutLook();
        endTurn();
        return Drawn.CHANGED;
    }

    /** Writes the end lines and a picture, which may have no rows, in one write. */
    public synchronized Drawn draw(Grid picture, boolean repaint) {
        awaitPrints(endLines.isEmpty() ? FRAME_PATIENCE_NANOS : 0);
        beginTurn(false);
        if (hasSize()) {
            writeEndLines();
        }
        Drawn drawn = Drawn.DROPPED;
        if (!isInForeground) {
            drawn = Drawn.IN_BACKGROUND;
        } else if (!isTextOnItsWay() && open && (!hasSize() || writer.canDraw())) {
            // Without a size there is no picture yet, and printed text must not be measured.
            drawn = place(picture, repaint || sawNeighbours || expectsPipedText());
            writeSignal();
        }
        share = terminal.hasNeighbours() && hasSize() ? terminal.share(rows - 1) : Integer.MAX_VALUE;
        endTurn();
        return drawn;
    }

    /** Writes the end lines now. */
    public synchronized void flushEndLines() {
        beginTurn(false);
        writeEndLines();
        endTurn();
    }

    /** Writes the end lines, erases the picture, and leaves the screen to others. */
    public synchronized void close() {
        if (open || !endLines.isEmpty() || !signal.isEmpty()) {
            beginTurn(false);
            if (hasSize()) {
                writeEndLines();
            }
            writer.withdraw();
            if (!signal.isEmpty() && mayWrite()) {
                writeSignal();
            }
            terminal.release();
            endTurn();
        }
        if (open) {
            writer.forgetPrinted();
        }
        stream.lineIsOpen = writer.isLineOpen();
        hasRow = false;
        open = false;
    }

    private boolean needsRoom() {
        return writer.hasPicture() || !endLines.isEmpty() || !terminal.wasJustAlone();
    }

    private void makeRoom(byte[] text, int offset, int length) {
        beginTurn(endLines.isEmpty());
        writeEndLines();
        writer.makeRoom(terminal.hasNeighbours() ? writer.rowsOf(text, offset, length) : 0, rows);
        writer.flush();
    }

    private void beginTurn(boolean isPrint) {
        isInForeground = terminal.begin(isPrint);
        if (isInForeground) {
            writer.setNeighbours(terminal.rowsAbove(), terminal.rowsBelow());
            if (terminal.hasNeighbours()) {
                sawNeighbours = true;
            }
        } else {
            writer.setNeighbours(0, 0);
            writer.forgetPicture();
            hasRow = false;
        }
    }

    private void endTurn() {
        writer.flush();
        if (printing.isEmpty()) {
            terminal.end();
        }
    }

    /** Tells whether a write is safe from being stopped by {@code stty tostop}. */
    private boolean mayWrite() {
        return isInForeground || !JobControl.stopsWriters();
    }

    private Drawn place(Grid picture, boolean repaint) {
        // The picture was laid out before this turn, so others may have taken its room meanwhile.
        boolean fits = terminal.rowsAbove() == 0 || terminal.rowsAbove() + picture.rows() < rows;
        if (!terminal.claim(fits ? picture.rows() : 0)) {
            return Drawn.DROPPED;
        }
        sawNeighbours = terminal.hasNeighbours();
        if (!fits || picture.rows() == 0) {
            writer.withdraw();
            return Drawn.SAME;
        }
        if (!hasRow && !writer.isLineOpen() && !terminal.hasNeighbours()) {
            writer.startRow();
        }
        hasRow = true;
        return writer.draw(picture, repaint) ? Drawn.CHANGED : Drawn.SAME;
    }

    private void writeEndLines() {
        if (endLines.isEmpty()) {
            return;
        }
        // Threads that come to print meanwhile wait here too, so a flood of text cannot keep an end line out.
        if (isTextOnItsWay()) {
            printIsStuck = !awaitPrints(printIsStuck ? 0 : END_PATIENCE_NANOS);
            // The last of them has ended the turn.
            beginTurn(false);
        }
        for (IntFunction<Grid> line = endLines.poll(); line != null; line = endLines.poll()) {
            if (mayWrite()) {
                Grid grid = line.apply(Math.max(1, columns - 1));
                writer.makeRoom(grid.rows(), rows);
                writer.startRow();
                writer.print(grid);
                hasRow = isInForeground;
            }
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
