package dev.gyre.view;

import dev.gyre.syntax.Spelling;
import dev.gyre.syntax.Template;
import dev.gyre.task.Snapshot;
import java.util.ArrayList;
import java.util.List;

/**
 * A piece of text about a task. {@link Field} has the built-in ones. A column runs on the display's thread; if it
 * throws, that is reported once and the default text takes over.
 *
 * <pre>{@code
 * Display.builder().columns(Field.LABEL, Field.PERCENT, task -> task.failed() + " errors");
 * }</pre>
 */
@FunctionalInterface
public interface Column {
    /** Returns the text. A line feed starts a new row; any other control character is removed. */
    String text(Snapshot task);

    /**
     * Parses a template such as {@code {label} {percent} {eta}}, whose fields are the names in {@link Field}. Doubled
     * braces stand for themselves, and a line feed or {@code \n} starts a new row.
     *
     * @throws IllegalArgumentException for an unknown field or an unclosed brace
     */
    static Column template(String template) {
        Template parsed = Template.parse(template.replace("\\n", "\n"), Spelling.keywords(Field.values()));
        List<Field> fields = new ArrayList<>();
        for (String name : parsed.fields()) {
            fields.add(Spelling.choose(name, Field.values()));
        }
        return task -> {
            StringBuilder text = new StringBuilder(parsed.literals().get(0));
            for (int i = 0; i < fields.size(); i++) {
                text.append(fields.get(i).text(task)).append(parsed.literals().get(i + 1));
            }
            return text.toString();
        };
    }

    /** Returns columns side by side, two spaces apart. Empty ones take no room. */
    static Column row(Column... columns) {
        List<Column> all = List.of(columns);
        return task -> {
            StringBuilder row = new StringBuilder();
            for (Column column : all) {
                String text = column.text(task);
                row.append(row.isEmpty() || text.isEmpty() ? "" : "  ").append(text);
            }
            return row.toString();
        };
    }
}
