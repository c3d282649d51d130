package dev.gyre.terminal.frame;

/**
 * The picture stands just below the cursor's row, and has to make way for text. Other displays may have rows of the same
 * area. Those are stepped over, and moved by inserting and deleting rows.
 */
final class InlinePlacement implements Placement {
    /** The rows that other displays have above and below this one's. */
    int rowsAbove;

    int rowsBelow;

    private final AnsiBuffer out;
    private final CellWriter cells;
    private final OpenLine line;
    private final CursorExcursion cursor;

    InlinePlacement(AnsiBuffer out, CellWriter cells, OpenLine line) {
        this.out = out;
        this.cells = cells;
        this.line = line;
        cursor = new CursorExcursion(out, line);
    }

    @Override
    public void enter(int height, int written) {
        goBelow(rowsAbove, written);
    }

    @Override
    public void leave(int height) {
        cursor.end();
    }

    @Override
    public void remove(int height) {
        goBelow(rowsAbove, 1);
        if (rowsBelow > 0) {
            cells.moveTo(0, 0);
            out.control(height, 'M');
        } else {
            cells.eraseFrom(0);
        }
        cursor.end();
    }

    /** Erases everything below the cursor. Other displays paint their rows again. */
    void eraseAll() {
        // Erasing from the top left cell would make tmux push the frame into its scrollback, so go down first.
        goBelow(0, 1);
        cells.eraseFrom(0);
        cursor.end();
    }

    /** Pushes an area of some height down, to free rows for text. */
    void pushDown(int height, int rows) {
        goBelow(0, height + rows);
        cells.moveTo(0, 0);
        out.control(rows, 'L');
        cursor.end();
    }

    /** Makes sure that some rows of the live area are on the screen, and counts rows from the first of them. */
    private void goBelow(int first, int rows) {
        // Unseen output moves the cursor onto the old picture. What lies to its right there is ours.
        if (!line.wentBack()) {
            out.ascii(Sequences.ERASE_LINE);
        }
        cursor.begin(first + rows);
        cells.startAt(-1 - first);
    }
}
