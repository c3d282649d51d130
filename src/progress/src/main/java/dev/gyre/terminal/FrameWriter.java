package dev.gyre.terminal;

import dev.gyre.cell.grid.Grid;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a live area on a terminal, below the cursor. Two rules hold whatever happens to the process.
 *
 * <ol>
 *   <li>Between writes the terminal is in its normal state: no mode or colour is left set.
 *   <li>Nothing is written above the cursor, or to its left. A frame first scrolls to make room below, saves the
 *       cursor, draws, and restores it. So text that Gyre cannot see, even half a line of it, is never overwritten.
 * </ol>
 *
 * <p>Other displays may have rows of the same area. Those rows are stepped over, and moved by inserting and deleting rows.
 */
public final class FrameWriter {
    private static final String BEGIN_SYNCHRONIZED = "\033[?2026h";
    private static final String END_SYNCHRONIZED = "\033[?2026l";
    private static final String SAVE_CURSOR = "\0337";
    private static final String RESTORE_CURSOR = "\0338";
    private static final String WRAP_OFF = "\033[?7l";
    private static final String WRAP_ON = "\033[?7h";
    private static final String ERASE_LINE = "\033[K";
    private static final String ERASE_BELOW = "\033[J";

    /** Down one row in the same column, scrolling at the bottom. */
    private static final String INDEX = "\033D";

    private final OutputStream out;
    private final AnsiBuffer buffer;
    private @Nullable Grid shown;
    private int row;
    private int column;
    private boolean broken;

    /** The rows that other displays have above and below this one's. */
    private int rowsAbove;

    private int rowsBelow;

    private final OpenLine line;

    /** Whether printed text has held an escape sequence, and so may have left a colour set. */
    private boolean foreignStyle;

    /** Takes the terminal's stream and charset. */
    public FrameWriter(OutputStream out, Charset charset) {
        this.out = out;
        buffer = new AnsiBuffer(charset);
        line = new OpenLine(charset);
    }

    /** Sets the width of the window, or 0 if that is unknown. */
    public void setColumns(int columns) {
        line.columns = columns;
    }

    /** Sets the rows that other displays have above and below this one's. */
    public void setNeighbours(int above, int below) {
        rowsAbove = above;
        rowsBelow = below;
    }

    /** Tells whether a frame can be drawn now without damage to printed text. */
    public boolean canDraw() {
        return !broken && !line.isFragile();
    }

    /** Tells whether a picture is on the screen. */
    public boolean hasPicture() {
        return shown != null;
    }

    /** Tells whether a grid can be drawn now by changing cells of the picture on the screen. */
    public boolean canUpdate(Grid grid) {
        return hasSizeOf(grid) && canDraw();
    }

    /**
     * Shows a grid, writing only the cells that differ unless a repaint is asked for. The grid must not be changed
     * until another has taken its place.
     *
     * @return whether anything differed
     */
    public boolean draw(Grid next, boolean repaint) {
        Grid old = hasSizeOf(next) ? shown : null;
        int lastChanged = old == null ? next.rows() - 1 : lastChangedRow(old, next);
        if (old == null || repaint) {
            paint(next);
        } else if (lastChanged >= 0) {
            eraseCursorRow();
            enter(rowsAbove, lastChanged + 1);
            for (int y = 0; y <= lastChanged; y++) {
                update(old, next, y);
            }
            leave();
        }
        shown = next;
        return lastChanged >= 0;
    }

    /** Erases the live area, with the rows of other displays. They paint theirs again. */
    public void erase() {
        if (shown != null || rowsAbove + rowsBelow > 0) {
            removeRows(0, 0);
        }
    }

    /** Takes this display's rows out of the live area, which closes up. */
    public void withdraw() {
        if (shown != null) {
            removeRows(rowsAbove, rowsBelow > 0 ? shown.rows() : 0);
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
        int area = rowsAbove + rowsBelow + (shown == null ? 0 : shown.rows());
        if (rowsAbove + rowsBelow == 0 || rows == 0 || rows >= windowRows - area || line.isOpen()) {
            erase();
            return;
        }
        eraseCursorRow();
        enter(0, area + rows);
        moveTo(0, 0);
        buffer.control(rows, 'L');
        leave();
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
            buffer.ascii("  \r" + ERASE_LINE);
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
        resetForeignStyle();
        foreignStyle = false;
        buffer.lines(grid, "\r\n");
    }

    /** Takes note of text that reaches the terminal by some other stream. */
    public void notePrinted(byte[] text, int offset, int length) {
        for (int at = offset; at < offset + length && !foreignStyle; at++) {
            foreignStyle = text[at] == 0x1b;
        }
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
            buffer.ascii(END_SYNCHRONIZED);
            try {
                buffer.writeTo(broken ? OutputStream.nullOutputStream() : out);
            } catch (IOException gone) {
                broken = true;
            }
        }
    }

    private boolean hasSizeOf(Grid grid) {
        return shown != null && shown.columns() == grid.columns() && shown.rows() == grid.rows();
    }

    private static int lastChangedRow(Grid old, Grid next) {
        int last = next.rows() - 1;
        while (last >= 0 && next.mismatch(old, last, 0) < 0) {
            last--;
        }
        return last;
    }

    /** Overwrites in place and then erases the rest, so that a terminal without synchronized output does not blink. */
    private void paint(Grid grid) {
        eraseCursorRow();
        enter(rowsAbove, grid.rows());
        for (int y = 0; y < grid.rows(); y++) {
            // Some emulators erase the whole of the cursor's row, so this comes before the last row and not after it.
            if (y == grid.rows() - 1 && rowsBelow == 0) {
                moveTo(0, y);
                buffer.resetBackground();
                buffer.ascii(ERASE_BELOW);
            }
            rewrite(grid, y);
        }
        leave();
    }

    private void update(Grid old, Grid next, int y) {
        int first = next.mismatch(old, y, 0);
        if (first < 0) {
            return;
        }
        // Terminals disagree about the width of such characters, so no column after one can be trusted.
        if (old.isUneven(y) || next.isUneven(y)) {
            rewrite(next, y);
            return;
        }
        int end = next.rowEnd(y);
        for (int from = first; from >= 0 && from < end; ) {
            int to = from + 1;
            int after = next.mismatch(old, y, to);
            while (after == to && to < end) {
                after = next.mismatch(old, y, ++to);
            }
            moveTo(from, y);
            buffer.cells(next, y, from, to);
            column = to;
            from = after;
        }
        if (old.rowEnd(y) > end) {
            moveTo(end, y);
            buffer.resetBackground();
            buffer.ascii(ERASE_LINE);
        }
    }

    private void rewrite(Grid grid, int y) {
        moveTo(0, y);
        buffer.cells(grid, y, 0, grid.rowEnd(y));
        buffer.resetBackground();
        buffer.ascii(ERASE_LINE);
        column = -1;
    }

    /** Unseen output moves the cursor onto the old picture. What lies to its right there is ours. */
    private void eraseCursorRow() {
        begin();
        if (!line.wentBack()) {
            buffer.ascii(ERASE_LINE);
        }
    }

    /** Deletes some rows of the live area, or with a count of 0 erases all from the first on. */
    private void removeRows(int first, int count) {
        eraseCursorRow();
        // Erasing from the top left cell would make tmux push the frame into its scrollback, so go down first.
        enter(first, 1);
        moveTo(0, 0);
        if (count > 0) {
            buffer.control(count, 'M');
        } else {
            buffer.ascii(ERASE_BELOW);
        }
        leave();
        shown = null;
    }

    /** Makes sure that some rows of the live area are on the screen, and counts rows from the first of them. */
    private void enter(int first, int rows) {
        begin();
        for (int i = 0; i < first + rows; i++) {
            buffer.ascii(INDEX);
        }
        buffer.control(first + rows, 'A');
        // The window may have narrowed since its size was read, and a wrapped row could scroll the saved cursor away.
        buffer.ascii(SAVE_CURSOR + WRAP_OFF);
        resetForeignStyle();
        row = -1 - first;
        column = -1;
    }

    private void leave() {
        buffer.resetStyle();
        buffer.ascii(RESTORE_CURSOR + WRAP_ON);
    }

    private void moveTo(int x, int y) {
        if (y > row) {
            buffer.control(y - row, 'B');
        }
        if (x != column && x == 0) {
            buffer.ascii("\r");
        } else if (x != column) {
            buffer.control(x + 1, 'G');
        }
        row = y;
        column = x;
    }

    private void begin() {
        if (buffer.isEmpty()) {
            buffer.ascii(BEGIN_SYNCHRONIZED);
        }
    }

    private void resetForeignStyle() {
        if (foreignStyle) {
            buffer.ascii("\033[m");
        }
    }
}
