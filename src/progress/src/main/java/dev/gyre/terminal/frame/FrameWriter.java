package dev.gyre.terminal.frame;

import dev.gyre.cell.grid.Grid;
import java.io.IOError;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a picture on a terminal, inline or pinned. Two rules hold whatever happens to the process.
 *
 * <ol>
 *   <li>Between writes no mode or colour is left set, apart from a pinned picture's scroll region.
 *   <li>Nothing is written above the cursor, or to its left. A frame first scrolls to make room below, saves the
 *       cursor, draws, and restores it. So text that Gyre cannot see, even half a line of it, is never overwritten.
 * </ol>
 */
public final class FrameWriter {
    /** What clears up after a pinned picture when its process can no longer do so. */
    public static final String UNPIN = Sequences.RESET_SCROLL_REGION + Sequences.ERASE_BELOW;

    private final OutputStream out;
    private final AnsiBuffer buffer;
    private final CellWriter cells;
    private final OpenLine line;
    private final InlinePlacement inline;
    private Placement placement;
    private @Nullable Grid shown;
    private boolean broken;
    private boolean synchronizes = true;

    /** Takes the terminal's stream and charset. */
    public FrameWriter(OutputStream out, Charset charset) {
        this.out = out;
        buffer = new AnsiBuffer(charset);
        cells = new CellWriter(buffer);
        line = new OpenLine(charset);
        inline = new InlinePlacement(buffer, cells, line);
        placement = inline;
    }

    /** Leaves out the sequences of synchronized output, for a terminal that complains of them. */
    public void omitSynchronization() {
        synchronizes = false;
    }

    /** Sets the width of the window, or 0 if that is unknown. */
    public void setColumns(int columns) {
        line.columns = columns;
    }

    /** Sets the rows that other displays have above and below this one's. */
    public void setNeighbours(int above, int below) {
        inline.rowsAbove = above;
        inline.rowsBelow = below;
    }

    /** Pins the next pictures to the bottom of a window of this many rows, or with 0 puts them inline. */
    public void pinTo(int windowRows) {
        if (isPinned() != windowRows > 0) {
            withdraw();
            placement = isPinned() ? inline : new PinnedPlacement(buffer, cells, line);
        }
        if (isPinned() && placement instanceof PinnedPlacement pinned) {
            pinned.windowRows = windowRows;
        }
    }

    /** Tells whether pictures are pinned. */
    public boolean isPinned() {
        return !placement.equals(inline);
    }

    /** Tells whether a frame can be drawn now without damage to printed text. */
    public boolean canDraw() {
        return !broken && !line.isFragile();
    }

    /** Tells whether a picture is on the screen. */
    public boolean hasPicture() {
        return shown != null;
    }

    /** Tells whether a picture stands where the next text would go. */
    public boolean isInTheWay() {
        return shown != null && !isPinned();
    }

    /**
     * Shows a grid, writing only the cells that differ unless a repaint is asked for. The grid must not be changed
     * until another has taken its place.
     *
     * @return whether anything differed
     */
    public boolean draw(Grid next, boolean repaint) {
        Grid old = hasSizeOf(next) ? shown : null;
        int lastChanged = old == null ? next.rows() - 1 : CellWriter.lastChangedRow(old, next);
        // A pinned picture grows and shrinks at its top, so painting it would not cover the old one.
        if (old == null && isPinned()) {
            withdraw();
        }
        if (old == null || repaint) {
            begin();
            placement.enter(next.rows(), next.rows());
            cells.paint(next, inline.rowsBelow == 0);
            placement.leave(next.rows());
        } else if (lastChanged >= 0) {
            begin();
            placement.enter(next.rows(), lastChanged + 1);
            cells.update(old, next, lastChanged);
            placement.leave(next.rows());
        }
        shown = next;
        return lastChanged >= 0;
    }

    /** Erases everything below the cursor, with the rows of other displays. They paint theirs again. */
    public void erase() {
        if (shown != null || inline.rowsAbove + inline.rowsBelow > 0) {
            begin();
            buffer.ascii(isPinned() ? Sequences.RESET_SCROLL_REGION : "");
            inline.eraseAll();
            shown = null;
        }
    }

    /** Takes this display's rows off the screen. Those of others close up. */
    public void withdraw() {
        if (shown != null) {
            begin();
            placement.remove(shown.rows());
            shown = null;
        }
    }

    /** Forgets the picture, which now belongs to whoever has the screen. */
    public void forgetPicture() {
        shown = null;
    }

    /**
     * Makes room for rows of text at the cursor. Other displays would blink if their rows were erased, so where they can
     * be, they are pushed down.
     *
     * @param rows at least as many as the text needs, or 0 if that is unknown
     * @param windowRows the height of the window
     */
    public void makeRoom(int rows, int windowRows) {
        int others = inline.rowsAbove + inline.rowsBelow;
        if (isPinned() && others == 0) {
            return;
        }
        int area = others + (shown == null ? 0 : shown.rows());
        if (others == 0 || rows == 0 || rows >= windowRows - area || line.isOpen() || isPinned()) {
            erase();
        } else {
            begin();
            inline.pushDown(area, rows);
        }
    }

    /** Returns at least as many rows as a text needs, or 0 if that is unknown or it does not end with a line end. */
    public int rowsOf(byte[] text, int offset, int length) {
        int rows = 0;
        int width = 0;
        for (int at = offset; at < offset + length && line.columns > 0; at++) {
            if (text[at] == '\n') {
                rows += 1 + Math.max(0, width - 1) / line.columns;
                width = 0;
            } else {
                // No character is wider than it has bytes, but for the tab.
                width += text[at] == '\t' ? OpenLine.TAB : 1;
            }
        }
        return width > 0 ? 0 : rows;
    }

    /**
     * Moves to the start of an empty row, unless the cursor is there already. The terminal cannot be asked, so spaces
     * are written up to the last column as seen from the first: from anywhere else, they wrap. In a window of
     * unknown width, this steps only over text that was noted.
     */
    public void startRow() {
        int columns = line.columns;
        if (line.isOpen() && (columns <= 3 || line.wentBack() || line.isFragile())) {
            begin();
            buffer.ascii("\r\n");
        } else if (columns > 3) {
            begin();
            buffer.ascii(" ");
            buffer.control(columns - 3, 'C');
            buffer.ascii("  \r" + Sequences.ERASE_LINE);
        }
        line.end();
    }

    /** Tells whether the last printed text stopped short of a line end. */
    public boolean isLineOpen() {
        return line.isOpen();
    }

    /** Prints a grid at the cursor, for good. There must be room for it. */
    public void print(Grid grid) {
        begin();
        buffer.ascii(line.mayHaveStyle ? Sequences.RESET_STYLE : "");
        line.mayHaveStyle = false;
        buffer.lines(grid, "\r\n");
    }

    /** Takes note of text that reaches the terminal by some other stream. */
    public void notePrinted(byte[] text, int offset, int length) {
        line.add(text, offset, length);
    }

    /** Forgets what was printed, after others have had the screen. */
    public void forgetPrinted() {
        line.end();
    }

    /** Adds a sequence that draws nothing. */
    public void signal(String sequence) {
        begin();
        buffer.ascii(sequence);
    }

    /** Sends all that has gathered in one write. After a write has failed, nothing more is sent. */
    public void flush() {
        if (!buffer.isEmpty()) {
            buffer.ascii(synchronizes ? Sequences.END_SYNCHRONIZED : "");
            try {
                buffer.writeTo(broken ? OutputStream.nullOutputStream() : out);
            } catch (IOException | RuntimeException | IOError gone) {
                broken = true;
            }
        }
    }

    private boolean hasSizeOf(Grid grid) {
        return shown != null && shown.columns() == grid.columns() && shown.rows() == grid.rows();
    }

    private void begin() {
        if (buffer.isEmpty() && synchronizes) {
            buffer.ascii(Sequences.BEGIN_SYNCHRONIZED);
        }
    }
}
