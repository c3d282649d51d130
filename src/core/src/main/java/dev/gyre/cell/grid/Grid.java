package dev.gyre.cell.grid;

import dev.gyre.paint.Ink;
import dev.gyre.syntax.Graphemes;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A rectangle of terminal cells, each with a character and two {@link Ink}s. Writes outside it are ignored. */
public final class Grid {
    /** What {@link #codePoint} returns for the second cell of a wide character. */
    public static final int CONTINUATION = -1;

    private final int columns;
    private final int rows;

    /**
     * Three numbers for each cell: its code point minus that of a space, and its two inks. A blank cell is all zeros.
     */
    private final int[] cells;

    /** For each row, the column from which it is blank. Clearing and comparing stop there. */
    private final int[] used;

    /** The text of the few cells that hold more than one code point; empty until there is one. */
    private @Nullable String[] clusters = {};

    /** The rows in which a wide character or a cluster has been written. */
    private final boolean[] uneven;

    /** Makes a blank grid. */
    public Grid(int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
        cells = new int[3 * columns * rows];
        used = new int[rows];
        uneven = new boolean[rows];
    }

    /** Returns the width in cells. */
    public int columns() {
        return columns;
    }

    /** Returns the height in cells. */
    public int rows() {
        return rows;
    }

    /** Blanks every cell. */
    public void clear() {
        for (int row = 0; row < rows; row++) {
            Arrays.fill(cells, 3 * row * columns, 3 * (row * columns + used[row]), 0);
            used[row] = 0;
            uneven[row] = false;
        }
        Arrays.fill(clusters, null);
    }

    /** Returns a cell's first code point. */
    public int codePoint(int column, int row) {
        return cells[3 * index(column, row)] + ' ';
    }

    /** Returns a cell's text if it has several code points, such as a letter with an accent; otherwise null. */
    public @Nullable String cluster(int column, int row) {
        return clusters.length == 0 ? null : clusters[index(column, row)];
    }

    /** Returns the ink of a cell's character, or {@link Ink#NONE} for a space. */
    public int foreground(int column, int row) {
        return cells[3 * index(column, row) + 1];
    }

    /** Returns the ink behind a cell's character. */
    public int background(int column, int row) {
        return cells[3 * index(column, row) + 2];
    }

    /**
     * Returns the first column at or after {@code from} where a row differs from that of a grid of the same size, or
     * -1.
     */
    public int mismatch(Grid other, int row, int from) {
        int start = row * columns;
        int end = Math.max(used[row], other.used[row]);
        int at = 3 * (start + from);
        while (at < 3 * (start + end) && cells[at] == other.cells[at]) {
            at++;
        }
        int first = at / 3 - start;
        for (int column = from; (uneven[row] || other.uneven[row]) && column < first; column++) {
            if (!Objects.equals(cluster(column, row), other.cluster(column, row))) {
                return column;
            }
        }
        return first < end ? first : -1;
    }

    /** Tells whether a row may hold a character that is wide, or made of several code points. */
    public boolean isUneven(int row) {
        return uneven[row];
    }

    /** Returns the column after the last cell of a row that is not blank. */
    public int rowEnd(int row) {
        int end = used[row];
        while (end > 0 && codePoint(end - 1, row) == ' ' && background(end - 1, row) == Ink.NONE) {
            end--;
        }
        return end;
    }

    /** Returns the characters of a row, without trailing spaces. */
    public String text(int row) {
        return text(row, 0, rowEnd(row));
    }

    /** Returns the characters of a row from one column up to another. */
    public String text(int row, int from, int to) {
        StringBuilder text = new StringBuilder();
        for (int column = from; column < to; column++) {
            String cluster = cluster(column, row);
            if (cluster != null) {
                text.append(cluster);
            } else if (codePoint(column, row) != CONTINUATION) {
                text.appendCodePoint(codePoint(column, row));
            }
        }
        return text.toString();
    }

    /** Returns the characters of all rows, each ended by a line feed. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < rows; row++) {
            text.append(text(row)).append('\n');
        }
        return text.toString();
    }

    void set(int column, int row, int point, int foreground, int background) {
        if (column < 0 || column >= columns || row < 0 || row >= rows) {
            return;
        }
        // Overwriting one half of a wide character blanks the other half.
        if (uneven[row] && codePoint(column, row) == CONTINUATION) {
            put(column - 1, row, ' ', Ink.NONE, background(column - 1, row));
        }
        if (uneven[row] && column + 1 < columns && codePoint(column + 1, row) == CONTINUATION) {
            put(column + 1, row, ' ', Ink.NONE, background(column + 1, row));
        }
        put(column, row, point, point == ' ' ? Ink.NONE : foreground, background);
    }

    /** Writes characters that take one cell each, keeping the backgrounds, and returns the column after them. */
    int write(int column, int row, char[] text, int ink) {
        if (row < 0 || row >= rows) {
            return column;
        }
        int end = Math.max(column, Math.min(columns, column + text.length));
        int start = Math.max(0, column);
        for (int x = start; uneven[row] && x < end; x++) {
            set(x, row, ' ', Ink.NONE, background(x, row));
        }
        for (int x = start, at = 3 * (row * columns + start); x < end; x++, at += 3) {
            cells[at] = text[x - column] - ' ';
            cells[at + 1] = cells[at] == 0 ? Ink.NONE : ink;
        }
        if (end > start && end > used[row]) {
            used[row] = end;
        }
        return end;
    }

    /** Writes text that has no control characters, keeping the backgrounds, and returns the column after it. */
    int write(int column, int row, String text, int ink, Graphemes graphemes) {
        int next = column;
        for (int at = 0; at < text.length() && row >= 0 && row < rows; ) {
            int end = graphemes.end(text, at);
            int width = graphemes.width(text, at, end);
            if (next + width > columns) {
                break;
            }
            if (width > 0 && next >= 0) {
                int point = text.codePointAt(at);
                int background = background(next, row);
                set(next, row, point, ink, background);
                if (width == 2) {
                    set(next + 1, row, CONTINUATION, ink, background);
                    uneven[row] = true;
                }
                if (end > at + Character.charCount(point) && point != ' ') {
                    setCluster(next, row, text.substring(at, end));
                }
            }
            next += width;
            at = end;
        }
        return next;
    }

    private void setCluster(int column, int row, @Nullable String text) {
        if (text != null) {
            if (clusters.length == 0) {
                clusters = new String[columns * rows];
            }
            clusters[index(column, row)] = text;
            uneven[row] = true;
        }
    }

    private void put(int column, int row, int point, int foreground, int background) {
        int index = row * columns + column;
        cells[3 * index] = point - ' ';
        cells[3 * index + 1] = foreground;
        cells[3 * index + 2] = background;
        used[row] = Math.max(used[row], column + 1);
        if (clusters.length > 0) {
            clusters[index] = null;
        }
    }

    private int index(int column, int row) {
        return row * columns + Objects.checkIndex(column, columns);
    }
}
