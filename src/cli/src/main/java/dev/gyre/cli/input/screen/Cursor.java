package dev.gyre.cli.input.screen;

import dev.gyre.cli.input.text.Ending;
import dev.gyre.cli.input.text.Segment;

/**
 * Follows the row that a program believes its cursor to be on. Rows are counted from the program's first. When the
 * program moves up, the rows from there to the lowest form a block, which it is drawing again.
 */
public final class Cursor {
    private long row;
    private long bottom;
    private long saved;
    private long blockTop = Long.MAX_VALUE;
    private long blockBottom = Long.MIN_VALUE;
    private long passes;
    private boolean hasReturned;
    private boolean isAfterLabel;

    /** Returns the cursor's row. */
    public long row() {
        return row;
    }

    /** Returns the row that the last move up reached. */
    public long blockTop() {
        return blockTop;
    }

    /** Returns how often the program has gone up to draw its block again. */
    public long passes() {
        return passes;
    }

    /** Tells whether the program is writing over a row of its block. */
    public boolean isInBlock() {
        return row <= blockBottom;
    }

    /** Tells whether the cursor is in the block or on the row that would be added to it. */
    public boolean touchesBlock() {
        return row - 1 <= blockBottom;
    }

    /** Tells whether the program has moved the cursor back since it began this row, as it does before a meter. */
    public boolean hasReturned() {
        return hasReturned;
    }

    /** Tells whether the row starts with text that the program does not draw over, as in {@code Writing tables: 3/38}. */
    public boolean isAfterLabel() {
        return isAfterLabel;
    }

    /** Tells whether the cursor is at the start of a new last row. */
    public boolean isAtNewLine() {
        return row == bottom && !isInBlock() && !hasReturned;
    }

    /** Returns the number of rows below the cursor that the program has written. */
    long height() {
        return bottom - row;
    }

    /** Returns the row that a segment's ending moves the cursor to. */
    public long rowAfter(Segment segment) {
        return switch (segment.ending()) {
            case LINE -> row + 1;
            case UP -> row - segment.distance();
            case DOWN -> row + segment.distance();
            case RESTORE -> saved;
            default -> row;
        };
    }

    /** Moves down from the last row, past whole lines. */
    public void addRows(int count) {
        row += count;
        bottom = row;
        isAfterLabel = false;
    }

    /** Moves past a segment. */
    public void move(Segment segment) {
        long target = rowAfter(segment);
        if (target < row) {
            blockTop = target;
            blockBottom = Math.max(blockBottom, bottom);
            passes++;
        }
        boolean erasesLastRow = target < row && row == bottom && segment.text().isEmpty() && segment.erasesRow();
        if (segment.erasesBelow()) {
            bottom = row;
        }
        if (erasesLastRow) {
            bottom--;
        }
        if (segment.ending() == Ending.SAVE) {
            saved = row;
        }
        if (segment.ending() == Ending.LINE || segment.ending().redraws()) {
            hasReturned = segment.ending().redraws();
        }
        if (target != row || segment.ending() == Ending.RETURN) {
            isAfterLabel = false;
        } else if (!segment.text().isEmpty()) {
            isAfterLabel |= segment.visible().length() > segment.distance();
        }
        row = target;
        bottom = Math.max(bottom, row);
    }
}
