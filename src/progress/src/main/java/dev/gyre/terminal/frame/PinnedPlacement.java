package dev.gyre.terminal.frame;

/**
 * The picture stands on the window's bottom rows, and a scroll region keeps all text above them.
 *
 * <p>A resize takes the region away before the new size can be read. So no frame relies on the region or on a row's number:
 * each makes room below the cursor, finds the last row by going down as far as it can, and sets the region again.
 */
final class PinnedPlacement implements Placement {
    private static final int TO_THE_LAST_ROW = 9999;

    int windowRows;

    private final AnsiBuffer out;
    private final CellWriter cells;
    private final CursorExcursion cursor;

    PinnedPlacement(AnsiBuffer out, CellWriter cells, OpenLine line) {
        this.out = out;
        this.cells = cells;
        cursor = new CursorExcursion(out, line);
    }

    @Override
    public void enter(int height, int written) {
        out.ascii(Sequences.RESET_SCROLL_REGION);
        cursor.begin(height);
        out.control(TO_THE_LAST_ROW, 'B');
        if (height > 1) {
            out.control(height - 1, 'A');
        }
        cells.startAt(0);
    }

    @Override
    public void leave(int height) {
        out.scrollRegion(windowRows - height);
        cursor.end();
    }

    @Override
    public void remove(int height) {
        enter(height, 1);
        cells.eraseFrom(0);
        cursor.end();
    }
}
