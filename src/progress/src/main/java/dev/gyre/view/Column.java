package dev.gyre.view;

import dev.gyre.task.Snapshot;
import dev.gyre.task.template.TemplatePiece;
import dev.gyre.view.text.TemplateColumn;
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
     * Parses a template such as {@code {label} {bar} {percent}}, whose fields are the names in {@link Field}, and {@code bar}.
     * Doubled braces stand for themselves, and a line feed or {@code \n} starts a new row.
     *
     * <p>After a colon, a field takes a width with an optional {@code <}, {@code ^} or {@code >}, then {@code bold} and a colour:
     * {@code {label:20 bold}}, {@code {amount:>12 cyan}}. Quoted text takes the same: {@code {"left":faint}}. Bars and styles
     * show only on a live screen.
     *
     * @throws IllegalArgumentException for an unknown field or colour, or an unclosed brace
     */
    static Column template(String template) {
        return TemplateColumn.of(TemplatePiece.parse(template));
    }

    /** Returns columns side by side, two spaces apart. Empty ones take no room. */
    static Column row(Column... columns) {
        return TemplateColumn.row(List.of(columns));
    }
}
