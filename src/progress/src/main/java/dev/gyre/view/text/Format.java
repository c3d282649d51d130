package dev.gyre.view.text;

import dev.gyre.syntax.SafeText;
import dev.gyre.task.Snapshot;
import dev.gyre.task.state.TaskHost;
import dev.gyre.view.Column;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls a user's column, if there is one. Its text is made safe to print, and a column that throws is dropped. */
public final class Format {
    private final TaskHost host;
    private @Nullable Column column;

    /** Wraps a column, which may be null. Its faults go to the host. */
    public Format(@Nullable Column column, TaskHost host) {
        this.column = column;
        this.host = host;
    }

    /** Tells whether the user's text replaces the default. */
    public boolean isSet() {
        return column != null;
    }

    /** Returns the rows of text, or none if the default text applies. */
    public List<String> rows(Snapshot task) {
        if (column == null) {
            return List.of();
        }
        try {
            List<String> rows = new ArrayList<>();
            for (String row : column.text(task).split("\n", -1)) {
                rows.add(SafeText.of(row).stripTrailing());
            }
            return rows;
        } catch (Throwable fault) {
            column = null;
            host.fault("a column", fault);
            return List.of();
        }
    }
}
