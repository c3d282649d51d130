package dev.gyre.view.text;

import dev.gyre.syntax.SafeText;
import dev.gyre.task.Snapshot;
import dev.gyre.task.state.TaskHost;
import dev.gyre.view.Column;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A user's column, if there is one, kept from doing harm: its text is made safe, and if it throws it is dropped. */
public final class Format {
    private final TaskHost host;
    private @Nullable Column column;

    /** Faults go to the host. */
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
