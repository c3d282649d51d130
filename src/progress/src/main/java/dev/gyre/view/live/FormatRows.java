package dev.gyre.view.live;

import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.paint.Ink;
import dev.gyre.syntax.Graphemes;
import dev.gyre.task.state.TaskSnapshot;
import dev.gyre.task.template.PieceStyle;
import dev.gyre.view.text.Cell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes the rows of a user's own layout. In rows that have a bar, the fields stand in columns, so that the bars line up. In a
 * narrow window a bar with no width of its own shrinks, and then the row is cut at its end.
 */
final class FormatRows {
    private final Renderer renderer;
    private final Graphemes graphemes;
    private final String ellipsis;
    private final LineBar bar;
    private final List<Row> rows = new ArrayList<>();

    /** The columns of the rows that have a bar. That of a row's first field includes the row's indent. */
    private final Map<Key, SteadyWidth> columns = new HashMap<>();

    private record Row(TaskSnapshot task, List<Cell> cells, int column, int row) {}

    /** Cells stand one below the other if they are of one kind, and at one place in their rows. */
    private record Key(Object column, int place) {}

    FormatRows(Renderer renderer, LiveStyle style) {
        this.renderer = renderer;
        graphemes = new Graphemes(renderer.surface().characterWidth());
        ellipsis = style.ellipsis();
        bar = new LineBar(renderer, style);
    }

    static boolean hasBar(List<Cell> row) {
        for (Cell cell : row) {
            if (cell.kind() == Cell.Kind.BAR) {
                return true;
            }
        }
        return false;
    }

    /** Adds a task's rows, centred on some height, and returns the row below them. Those with no room follow on the last. */
    int add(TaskSnapshot task, List<List<Cell>> lines, int column, int top, int height) {
        int count = Math.min(lines.size(), height);
        int row = top + (height - count) / 2;
        for (int i = 0; i < count; i++) {
            List<Cell> cells = new ArrayList<>(lines.get(i));
            for (List<Cell> more : i == count - 1 ? lines.subList(count, lines.size()) : List.<List<Cell>>of()) {
                trimEnd(cells);
                cells.add(new Cell("  ", Cell.Kind.LITERAL, PieceStyle.PLAIN, ""));
                cells.addAll(more);
            }
            trimEnd(cells);
            rows.add(new Row(task, cells, column, row++));
        }
        return row;
    }

    /** Writes the rows that were added and forgets them. Returns whether any of them moves with time alone. */
    boolean write(Grid grid, double now) {
        if (rows.isEmpty() && columns.isEmpty()) {
            return false;
        }
        Map<Key, Integer> widths = measure(grid.columns(), now);
        boolean moving = false;
        for (Row row : rows) {
            write(row, widthsOf(row, widths, grid.columns()), grid, now);
            moving |= hasBar(row.cells()) && LineBar.sweeps(row.task());
        }
        rows.clear();
        return moving;
    }

    private Map<Key, Integer> measure(int windowColumns, double now) {
        Map<Key, Integer> widths = new HashMap<>();
        for (Row row : rows) {
            int indent = row.column();
            for (int i = 0; hasBar(row.cells()) && i < row.cells().size(); i++) {
                Cell cell = row.cells().get(i);
                if (isField(cell)) {
                    Key key = new Key(cell.column(), i);
                    int width = cell.kind() == Cell.Kind.WORDS
                            ? Math.min(widthOf(cell), windowColumns * 2 / 5)
                            : widthOf(cell);
                    columns.computeIfAbsent(key, unused -> new SteadyWidth())
                            .want(indent + Math.max(width, cell.style().width()));
                    widths.put(key, 0);
                    indent = 0;
                }
            }
        }
        columns.keySet().retainAll(widths.keySet());
        columns.forEach((key, width) -> widths.put(key, width.settle(now)));
        return widths;
    }

    private int[] widthsOf(Row row, Map<Key, Integer> shared, int windowColumns) {
        List<Cell> cells = row.cells();
        int[] widths = new int[cells.size()];
        int indent = row.column();
        int end = row.column();
        for (int i = 0; i < widths.length; i++) {
            Cell cell = cells.get(i);
            Integer column = hasBar(cells) && isField(cell) ? shared.get(new Key(cell.column(), i)) : null;
            boolean isLastWords = i == widths.length - 1 && cell.kind() == Cell.Kind.WORDS;
            widths[i] = column == null || isLastWords ? widthOf(cell) : column - indent;
            indent = column == null ? indent : 0;
            end += isLastWords ? Math.min(widths[i], LineBar.USUAL_WIDTH) : widths[i];
        }
        for (int i = 0; i < widths.length && end > windowColumns; i++) {
            if (cells.get(i).kind() == Cell.Kind.BAR && cells.get(i).style().width() == 0) {
                int less = Math.min(end - windowColumns, widths[i] - LineBar.NARROWEST);
                widths[i] -= less;
                end -= less;
            }
        }
        return widths;
    }

    private void write(Row row, int[] widths, Grid grid, double now) {
        int at = row.column();
        for (int i = 0; i < widths.length && at < grid.columns(); i++) {
            Cell cell = row.cells().get(i);
            int room = Math.min(widths[i], grid.columns() - at);
            if (cell.kind() == Cell.Kind.BAR) {
                bar.draw(row.task(), cell.style().ink(), grid, at, row.row(), room, now);
            } else {
                // A number that is cut would be another number.
                boolean isCutNumber = cell.kind() == Cell.Kind.NUMBER && graphemes.width(cell.text()) > room;
                String text = graphemes.cut(isCutNumber ? ellipsis : cell.text(), room, ellipsis);
                int spare = Math.max(0, room - graphemes.width(text));
                int before = cell.kind() == Cell.Kind.NUMBER && cell.style().width() == 0
                        ? spare
                        : cell.style().spaceBefore(spare);
                renderer.write(
                        text,
                        cell.style().ink() == Ink.NONE
                                ? Ink.DEFAULT
                                : cell.style().ink(),
                        grid,
                        at + before,
                        row.row());
            }
            at += widths[i];
        }
    }

    /** Words are cut to the width that the template gives them. A number may be wider. */
    private int widthOf(Cell cell) {
        int given = cell.style().width();
        if (cell.kind() == Cell.Kind.BAR) {
            return given > 0 ? given : LineBar.USUAL_WIDTH;
        }
        return cell.kind() == Cell.Kind.WORDS && given > 0 ? given : Math.max(given, graphemes.width(cell.text()));
    }

    private static boolean isField(Cell cell) {
        return cell.kind() == Cell.Kind.WORDS || cell.kind() == Cell.Kind.NUMBER;
    }

    private static void trimEnd(List<Cell> cells) {
        while (!cells.isEmpty()
                && cells.get(cells.size() - 1).kind() != Cell.Kind.BAR
                && cells.get(cells.size() - 1).text().isBlank()) {
            cells.remove(cells.size() - 1);
        }
    }
}
