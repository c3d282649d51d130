package dev.gyre.cell;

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
    private final int[] points;
    private final int[] foregrounds;
    private final int[] backgrounds;

    /** The text of the few cells that hold more than one code point. */
    private final @Nullable String[] clusters;

    /** Makes a blank grid. */
    public Grid(int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
        points = new int[columns * rows];
        foregrounds = new int[points.length];
        backgrounds = new int[points.length];
        clusters = new String[points.length];
        clear();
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
        Arrays.fill(points, ' ');
        Arrays.fill(foregrounds, Ink.NONE);
        Arrays.fill(backgrounds, Ink.NONE);
        Arrays.fill(clusters, null);
    }

    /** Returns a cell's first code point. */
    public int codePoint(int column, int row) {
        return points[index(column, row)];
    }

    /** Returns a cell's text if it has several code points, such as a letter with an accent; otherwise null. */
    public @Nullable String cluster(int column, int row) {
        return clusters[index(column, row)];
    }

    /** Returns the ink of a cell's character, or {@link Ink#NONE} for a space. */
    public int foreground(int column, int row) {
        return foregrounds[index(column, row)];
    }

    /** Returns the ink behind a cell's character. */
    public int background(int column, int row) {
        return backgrounds[index(column, row)];
    }

    /** Tells whether a cell looks the same in another grid, which must have that cell. */
    public boolean matches(Grid other, int column, int row) {
        int here = index(column, row);
        int there = other.index(column, row);
        return points[here] == other.points[there]
                && foregrounds[here] == other.foregrounds[there]
                && backgrounds[here] == other.backgrounds[there]
                && Objects.equals(clusters[here], other.clusters[there]);
    }

    /** Returns the column after the last cell of a row that is not blank. */
    public int rowEnd(int row) {
        int end = columns;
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
        int index = index(column, row);
        // Half of a wide character cannot stay.
        if (points[index] == CONTINUATION) {
            put(index - 1, ' ', Ink.NONE, backgrounds[index - 1]);
        }
        if (column + 1 < columns && points[index + 1] == CONTINUATION) {
            put(index + 1, ' ', Ink.NONE, backgrounds[index + 1]);
        }
        put(index, point, point == ' ' ? Ink.NONE : foreground, background);
    }

    /** Writes harmless text over the backgrounds that are there, and returns the column after it. */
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
                }
                if (end > at + Character.charCount(point) && point != ' ') {
                    clusters[index(next, row)] = text.substring(at, end);
                }
            }
            next += width;
            at = end;
        }
        return next;
    }

    private void put(int index, int point, int foreground, int background) {
        points[index] = point;
        foregrounds[index] = foreground;
        backgrounds[index] = background;
        clusters[index] = null;
    }

    private int index(int column, int row) {
        return row * columns + Objects.checkIndex(column, columns);
    }
}
