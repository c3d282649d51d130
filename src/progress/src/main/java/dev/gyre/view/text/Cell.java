package dev.gyre.view.text;

import dev.gyre.task.template.PieceStyle;
import java.util.List;

/**
 * A piece of a row of the user's own layout, with its text filled in.
 *
 * @param column what the cells of several tasks have in common if they should stand one below the other
 */
public record Cell(String text, Kind kind, PieceStyle style, Object column) {
    /** What a cell holds. Words may be cut to fit; a number is whole or absent. */
    public enum Kind {
        LITERAL,
        WORDS,
        NUMBER,
        BAR
    }

    /** Returns a row as plain text. It has the widths, but no styles, and a bar is left out with the spaces after it. */
    public static String join(List<Cell> row) {
        StringBuilder line = new StringBuilder();
        boolean followsBar = false;
        for (Cell cell : row) {
            String text = followsBar && cell.kind == Kind.LITERAL ? cell.text.stripLeading() : cell.text;
            int spare =
                    cell.kind == Kind.BAR ? 0 : Math.max(0, cell.style.width() - text.codePointCount(0, text.length()));
            int before = cell.style.spaceBefore(spare);
            line.append(" ".repeat(before)).append(text).append(" ".repeat(spare - before));
            boolean isAtSpace = line.isEmpty() || line.charAt(line.length() - 1) == ' ';
            followsBar = isAtSpace && (cell.kind == Kind.BAR || (followsBar && text.isEmpty()));
        }
        return line.toString();
    }
}
