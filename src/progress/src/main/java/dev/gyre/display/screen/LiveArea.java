package dev.gyre.display.screen;

import dev.gyre.cell.grid.Grid;
import dev.gyre.terminal.JobControl;
import dev.gyre.terminal.SharedTerminal;
import dev.gyre.terminal.Size;
import dev.gyre.terminal.frame.FrameWriter;
import java.util.List;

/**
 * One display's rows of a terminal that other processes and jobs may use too. Each write happens under the write lock of the {@link
 * SharedTerminal}. The lock of {@link Screen} guards this object.
 */
final class LiveArea {
    /** A pinned picture needs a row of its own, and a scroll region needs two. */
    private static final int FEWEST_ROWS_TO_PIN = 3;

    /**
     * On Ctrl-C, a subshell of bash that leads a pipeline gives the terminal back to the shell while the rest of the pipeline is
     * still ending. So for this long, text and end lines from the background still erase the picture.
     */
    private static final long ERASES_IN_BACKGROUND_NANOS = 1_000_000_000;

    final FrameWriter writer;

    private final SharedTerminal terminal;
    private Size assumed = Size.UNKNOWN;
    private Size reported = Size.UNKNOWN;
    private boolean isInForeground;
    private long backgroundSince;

    /** Whether other displays have been there since the last picture, and so may have moved it. */
    private boolean sawNeighbours;

    /** Whether the cursor is known to be at the start of a row. */
    private boolean hasRow;

    LiveArea(FrameWriter writer, SharedTerminal terminal) {
        this.writer = writer;
        this.terminal = terminal;
    }

    /** Waits for the write lock. A print goes by a recent survey of who else is there. Returns false in the background. */
    boolean lockTerminal(boolean isPrint) {
        boolean wasInForeground = isInForeground;
        isInForeground = terminal.lock(isPrint);
        if (isInForeground) {
            writer.setNeighbours(terminal.rowsAbove(), terminal.rowsBelow());
            sawNeighbours |= terminal.hasNeighbours();
        } else {
            writer.setNeighbours(0, 0);
            hasRow = false;
        }
        if (wasInForeground && !isInForeground) {
            backgroundSince = System.nanoTime();
        }
        boolean mayStillErase = !isInForeground && System.nanoTime() - backgroundSince < ERASES_IN_BACKGROUND_NANOS;
        if (!(wasInForeground && isInForeground) && writer.hasPicture() && !(mayStillErase && mayWrite())) {
            writer.forgetPicture();
        }
        return isInForeground;
    }

    void unlockTerminal() {
        terminal.unlock();
    }

    /** Another display's frame would split an unfinished character, so the write lock is kept until this one's next write. */
    boolean mustKeepTerminalLocked() {
        return terminal.hasNeighbours() && !writer.canDraw();
    }

    boolean hasSize() {
        return assumed.rows() > 0;
    }

    int columns() {
        return assumed.columns();
    }

    /** Tells whether this is the first size that the terminal reports. */
    boolean hadOnlyAGuess(Size newReported) {
        return reported.columns() == 0 && newReported.columns() > 0;
    }

    void setSize(Size newAssumed, Size newReported) {
        // Until the width is known, a row that somebody else has begun cannot be stepped over.
        hasRow &= !hadOnlyAGuess(newReported);
        assumed = newAssumed;
        reported = newReported;
        writer.setColumns(reported.columns());
    }

    boolean sawNeighbours() {
        return sawNeighbours;
    }

    /** Returns the most rows that the next picture may have. A pinned one leaves half of the window to the text. */
    int room(boolean pins) {
        return pins && canPin() ? assumed.rows() / 2 : terminal.rowsAllowed(assumed.rows() - 1);
    }

    /** Several displays on one terminal stand inline, where they can share the rows. */
    boolean canPin() {
        return reported.rows() >= FEWEST_ROWS_TO_PIN && !terminal.hasNeighbours();
    }

    boolean needsRoomForText() {
        return writer.isInTheWay() || !terminal.wasJustAlone();
    }

    void makeRoom(byte[] text, int offset, int length) {
        writer.makeRoom(terminal.hasNeighbours() ? writer.rowsOf(text, offset, length) : 0, assumed.rows());
    }

    void print(List<Grid> lines) {
        for (Grid grid : lines.isEmpty() || mayWrite() ? lines : List.<Grid>of()) {
            writer.makeRoom(grid.rows(), assumed.rows());
            writer.startRow();
            writer.print(grid);
            hasRow = isInForeground;
        }
    }

    Screen.Outcome place(Grid picture, boolean repaint, boolean pins) {
        // The picture was laid out before the write lock was taken, so others may have taken its room meanwhile.
        boolean fits = terminal.rowsAbove() == 0 || terminal.rowsAbove() + picture.rows() < assumed.rows();
        if (!terminal.claim(fits ? picture.rows() : 0)) {
            return Screen.Outcome.DROPPED;
        }
        boolean wasMoved = sawNeighbours;
        sawNeighbours = terminal.hasNeighbours();
        boolean isPinned = pins && canPin() && picture.rows() <= room(true);
        writer.pinTo(isPinned ? reported.rows() : 0);
        if (!fits || picture.rows() == 0) {
            writer.withdraw();
            return Screen.Outcome.SAME;
        }
        if (!hasRow && !isPinned && !writer.isLineOpen() && !sawNeighbours) {
            writer.startRow();
        }
        hasRow = true;
        return writer.draw(picture, repaint || wasMoved) ? Screen.Outcome.CHANGED : Screen.Outcome.SAME;
    }

    /** Takes the picture away, and gives up the place among other displays. */
    void leave() {
        writer.withdraw();
        terminal.release();
        hasRow = false;
    }

    /** Tells whether a write is safe from being stopped by {@code stty tostop}. */
    boolean mayWrite() {
        return isInForeground || !JobControl.stopsWriters();
    }
}
