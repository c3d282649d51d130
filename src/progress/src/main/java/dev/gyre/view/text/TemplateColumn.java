package dev.gyre.view.text;

import dev.gyre.syntax.SafeText;
import dev.gyre.syntax.Spelling;
import dev.gyre.task.Snapshot;
import dev.gyre.task.template.PieceStyle;
import dev.gyre.task.template.TemplatePiece;
import dev.gyre.view.Column;
import dev.gyre.view.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A template, or a row of columns, that keeps its bars, widths and styles apart from its text. */
public final class TemplateColumn implements Column {
    private final List<Part> parts;

    /** A literal text if it has no source. A gap stands between two columns, and only between texts that are not empty. */
    private record Part(@Nullable Column source, String text, Cell.Kind kind, PieceStyle style, boolean isGap) {}

    private TemplateColumn(List<Part> parts) {
        this.parts = parts;
    }

    /** Returns the column of a parsed template. */
    public static TemplateColumn of(List<TemplatePiece> pieces) {
        List<Part> parts = new ArrayList<>();
        for (TemplatePiece piece : pieces) {
            if (!piece.isField() || piece.text().equals(TemplatePiece.BAR)) {
                Cell.Kind kind = piece.isField() ? Cell.Kind.BAR : Cell.Kind.LITERAL;
                parts.add(new Part(null, piece.isField() ? "" : piece.text(), kind, piece.style(), false));
            } else {
                parts.add(partOf(Spelling.choose(piece.text(), Field.values()), piece.style()));
            }
        }
        return new TemplateColumn(parts);
    }

    /** Returns columns side by side, two spaces apart. Empty ones take no room. */
    public static TemplateColumn row(List<Column> columns) {
        List<Part> parts = new ArrayList<>();
        for (Column column : columns) {
            parts.add(new Part(null, "  ", Cell.Kind.LITERAL, PieceStyle.PLAIN, true));
            parts.addAll(
                    column instanceof TemplateColumn inner ? inner.parts : List.of(partOf(column, PieceStyle.PLAIN)));
        }
        return new TemplateColumn(parts);
    }

    @Override
    public String text(Snapshot task) {
        List<String> rows = new ArrayList<>();
        for (List<Cell> row : cells(task, NumberStyle.PLAIN)) {
            rows.add(Cell.join(row));
        }
        return String.join("\n", rows);
    }

    /** Returns the cells of each row. This runs the columns, and makes their texts safe to print. */
    public List<List<Cell>> cells(Snapshot task, NumberStyle numbers) {
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(new ArrayList<>());
        boolean hasText = false;
        Part gap = null;
        for (Part part : parts) {
            if (part.isGap()) {
                gap = hasText ? part : null;
                continue;
            }
            Column source = part.source();
            String text = source == null
                    ? part.text()
                    : source instanceof Field field ? numbers.text(field, task) : source.text(task);
            boolean takesRoom = !text.isEmpty()
                    || part.kind() == Cell.Kind.BAR
                    || part.style().width() > 0;
            if (takesRoom && gap != null) {
                add(gap, gap.text(), rows);
                gap = null;
            }
            hasText |= takesRoom;
            add(part, text, rows);
        }
        return rows;
    }

    private static void add(Part part, String text, List<List<Cell>> rows) {
        String[] lines = text.split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            if (i > 0) {
                rows.add(new ArrayList<>());
            }
            rows.get(rows.size() - 1).add(new Cell(SafeText.of(lines[i]), part.kind(), part.style(), part));
        }
    }

    private static Part partOf(Column column, PieceStyle style) {
        boolean isNumber =
                column instanceof Field && column != Field.LABEL && column != Field.MESSAGE && column != Field.STATUS;
        return new Part(column, "", isNumber ? Cell.Kind.NUMBER : Cell.Kind.WORDS, style, false);
    }
}
