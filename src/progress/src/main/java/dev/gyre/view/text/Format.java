package dev.gyre.view.text;

import dev.gyre.task.state.TaskHost;
import dev.gyre.task.state.TaskSnapshot;
import dev.gyre.task.template.TemplatePiece;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fills in a task's own format, or else the display's, if there is one. A column that throws is dropped. */
public final class Format {
    private final TaskHost host;
    private final TextSettings settings;
    private @Nullable TemplateColumn column;

    /** Faults go to the host. */
    public Format(TextSettings settings, TaskHost host) {
        this.settings = settings;
        this.host = host;
        column = settings.format();
    }

    /** Tells whether the user's text replaces the default. */
    public boolean appliesTo(TaskSnapshot task) {
        return column != null || task.format() != null;
    }

    /** Returns the cells of each row, or no rows if the default text applies. */
    public List<List<Cell>> cells(TaskSnapshot task) {
        List<TemplatePiece> own = task.format();
        if (own != null) {
            return TemplateColumn.of(own).cells(task, settings.numbers());
        }
        try {
            return column == null ? List.of() : column.cells(task, settings.numbers());
        } catch (Throwable fault) {
            column = null;
            host.fault("a column", fault);
            return List.of();
        }
    }

    /** Returns the same rows as plain text. */
    public List<String> rows(TaskSnapshot task) {
        return plain(cells(task));
    }

    /** Returns an ended task's line from its template, or nothing if it has none. */
    String endLine(TaskSnapshot task) {
        return String.join(" ", plain(settings.endRows(task)));
    }

    private static List<String> plain(List<List<Cell>> cells) {
        List<String> rows = new ArrayList<>();
        for (List<Cell> row : cells) {
            rows.add(Cell.join(row).stripTrailing());
        }
        return rows;
    }
}
