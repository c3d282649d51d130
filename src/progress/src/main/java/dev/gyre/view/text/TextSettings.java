package dev.gyre.view.text;

import dev.gyre.figure.Status;
import dev.gyre.task.Snapshot;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a display has been told about its text.
 *
 * @param format replaces the default text of open tasks, unless it is null
 * @param endFormats the templates of end lines, for the outcomes that have one
 */
public record TextSettings(
        @Nullable TemplateColumn format, Map<Status, TemplateColumn> endFormats, NumberStyle numbers) {
    /** Gyre's own text throughout. */
    public static final TextSettings DEFAULT = new TextSettings(null, Map.of(), NumberStyle.PLAIN);

    /** Returns these settings with another format. */
    public TextSettings withFormat(TemplateColumn column) {
        return new TextSettings(column, endFormats, numbers);
    }

    /** Returns these settings with a template for one outcome. */
    public TextSettings withEndFormat(Status outcome, TemplateColumn template) {
        Map<Status, TemplateColumn> more = new EnumMap<>(Status.class);
        more.putAll(endFormats);
        more.put(outcome, template);
        return new TextSettings(format, more, numbers);
    }

    /** Returns these settings with other separators. */
    public TextSettings withNumbers(NumberStyle style) {
        return new TextSettings(format, endFormats, style);
    }

    /** Returns the rows of an ended task's line, or none if the default applies. A template runs no user's code. */
    public List<List<Cell>> endRows(Snapshot task) {
        TemplateColumn template = endFormats.get(task.status());
        return template == null ? new ArrayList<>(0) : template.cells(task, numbers);
    }
}
