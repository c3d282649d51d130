package dev.gyre.terminal.frame;

import dev.gyre.cell.grid.Grid;

/** Writes the cells of a picture. It moves the cursor only down and along a row, and counts rows from the picture's first. */
final class CellWriter {
    private final AnsiBuffer out;
    private int row;
    private int column;

    CellWriter(AnsiBuffer out) {
        this.out = out;
    }

    /** Returns the last row in which two grids of one size differ, or -1. */
    static int lastChangedRow(Grid old, Grid next) {
        int last = next.rows() - 1;
        while (last >= 0 && next.mismatch(old, last, 0) < 0) {
            last--;
        }
        return last;
    }

    /** Takes note that the cursor is somewhere on a row. One above the picture is negative. */
    void startAt(int cursorRow) {
        row = cursorRow;
        column = -1;
    }

    /** Overwrites in place and then erases the rest, so that a terminal without synchronized output does not blink. */
    void paint(Grid grid, boolean erasesBelow) {
        for (int y = 0; y < grid.rows(); y++) {
            // Some emulators erase the whole of the cursor's row, so this comes before the last row and not after it.
            if (y == grid.rows() - 1 && erasesBelow) {
                eraseFrom(y);
            }
            rewrite(grid, y);
        }
    }

    /** Writes the cells that differ, down to a row. */
    void update(Grid old, Grid next, int lastRow) {
        for (int y = 0; y <= lastRow; y++) {
            updateRow(old, next, y);
        }
    }

    /** Erases a row and all below it. */
    void eraseFrom(int y) {
        moveTo(0, y);
        out.resetBackground();
        out.ascii(Sequences.ERASE_BELOW);
    }

    void moveTo(int x, int y) {
        if (y > row) {
            out.control(y - row, 'B');
        }
        if (x != column && x == 0) {
            out.ascii("\r");
        } else if (x != column) {
            out.control(x + 1, 'G');
        }
        row = y;
        column = x;
    }

    private void updateRow(Grid old, Grid next, int y) {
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
            out.cells(next, y, from, to);
            column = to;
            from = after;
        }
        if (old.rowEnd(y) > end) {
            moveTo(end, y);
            out.resetBackground();
            out.ascii(Sequences.ERASE_LINE);
        }
    }

    private void rewrite(Grid grid, int y) {
        moveTo(0, y);
        out.cells(grid, y, 0, grid.rowEnd(y));
        out.resetBackground();
        out.ascii(Sequences.ERASE_LINE);
        column = -1;
    }
}
