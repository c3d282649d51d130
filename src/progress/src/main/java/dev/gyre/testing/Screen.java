package dev.gyre.testing;

import dev.gyre.paint.Color;
import dev.gyre.syntax.Graphemes;
import dev.gyre.terminal.CharacterWidth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The cells and the cursor of a {@link VirtualTerminal}. */
final class Screen {
    /** The second cell of a wide character has empty text. */
    private record Cell(String text, Color color) {}

    private static final Cell BLANK = new Cell(" ", Color.DEFAULT);

    private final Graphemes graphemes = new Graphemes(new CharacterWidth());
    private final List<List<Cell>> lines = new ArrayList<>();
    private final List<String> scrollback = new ArrayList<>();
    private int columns;
    private int row;

    /** The last row of the scroll region, which starts at the first. */
    private int lastScrolled;

    /** After a character in the last column this is {@link #columns}: the wrap waits for the next character. */
    private int column;

    Screen(int columns, int rows) {
        resize(columns, rows);
    }

    synchronized int columns() {
        return columns;
    }

    synchronized int rows() {
        return lines.size();
    }

    synchronized int row() {
        return row;
    }

    synchronized int column() {
        return Math.min(column, columns - 1);
    }

    synchronized void resize(int newColumns, int newRows) {
        if (newColumns < 1 || newRows < 1) {
            throw new IllegalArgumentException(
                    "a terminal needs a column and a row, not " + newColumns + " x " + newRows);
        }
        while (lines.size() < newRows) {
            lines.add(new ArrayList<>());
        }
        while (row >= newRows) {
            scrollback.add(text(lines.remove(0)));
            row--;
        }
        lines.subList(newRows, lines.size()).clear();
        columns = newColumns;
        lastScrolled = newRows - 1;
        for (List<Cell> line : lines) {
            line.subList(Math.min(line.size(), columns), line.size()).clear();
        }
        moveTo(column, row);
    }

    synchronized void moveTo(int newColumn, int newRow) {
        column = Math.max(0, Math.min(newColumn, columns - 1));
        row = Math.max(0, Math.min(newRow, lines.size() - 1));
    }

    /** Goes down one row, scrolling at the bottom. */
    synchronized void index() {
        boolean scrolls = row == lastScrolled;
        if (scrolls) {
            scrollback.add(text(lines.remove(0)));
            lines.add(lastScrolled, new ArrayList<>());
        }
        moveTo(column, scrolls ? row : row + 1);
    }

    /** Lets only this many rows scroll, or all if it is 0, and sends the cursor home. */
    synchronized void setScrollRegion(int rows) {
        lastScrolled = (rows > 0 ? Math.min(rows, lines.size()) : lines.size()) - 1;
        moveTo(0, 0);
    }

    synchronized void write(String text, Color color, boolean wraps) {
        for (int at = 0; at < text.length(); at = graphemes.end(text, at)) {
            int end = graphemes.end(text, at);
            int width = Math.min(columns, graphemes.width(text, at, end));
            if (column + width > columns) {
                column = wraps ? 0 : columns - width;
                if (wraps) {
                    index();
                }
            }
            for (int i = 0; i < width; i++) {
                put(new Cell(i == 0 ? text.substring(at, end) : "", color));
            }
        }
    }

    synchronized void eraseToEndOfLine() {
        List<Cell> line = lines.get(row);
        line.subList(Math.min(line.size(), column()), line.size()).clear();
    }

    synchronized void eraseBelow() {
        eraseToEndOfLine();
        lines.subList(row + 1, lines.size()).forEach(List::clear);
    }

    synchronized String text() {
        String text = lines.stream()
                .map(Screen::text)
                .collect(Collectors.joining("\n"))
                .stripTrailing();
        return text.isEmpty() ? "" : text + "\n";
    }

    synchronized List<String> scrollback() {
        return List.copyOf(scrollback);
    }

    synchronized Color colorAt(int x, int y) {
        List<Cell> line = lines.get(y);
        return (Objects.checkIndex(x, columns) < line.size() ? line.get(x) : BLANK).color();
    }

    private void put(Cell cell) {
        List<Cell> line = lines.get(row);
        while (line.size() <= column) {
            line.add(BLANK);
        }
        line.set(column++, cell);
    }

    private static String text(List<Cell> line) {
        return line.stream().map(Cell::text).collect(Collectors.joining()).stripTrailing();
    }
}
