package dev.gyre.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.cli.io.Streams;
import dev.gyre.cli.option.Amounts;
import dev.gyre.cli.option.Arguments;
import dev.gyre.cli.option.DisplayFlags;
import dev.gyre.cli.option.Flag;
import dev.gyre.cli.pipe.PvFormat;
import dev.gyre.cli.pipe.PvLines;
import dev.gyre.display.Display;
import dev.gyre.display.DisplayBuilder;
import dev.gyre.display.Output;
import dev.gyre.task.Task;
import dev.gyre.terminal.Tty;
import dev.gyre.view.Column;
import dev.gyre.view.Field;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A display as pv's options ask for it: a figure with the chosen fields, or lines for a program to read. */
final class PvDisplay implements AutoCloseable {
    /** The options that choose a field, in the order of pv's line. */
    private static final List<Flag> FIELDS =
            List.of(Flag.BYTES, Flag.TIMER, Flag.RATE, Flag.AVERAGE_RATE, Flag.PROGRESS, Flag.ETA, Flag.FINETA);

    /** The same in the order of the text beside a figure, and those that {@code -n} heeds in the order of its line. */
    private static final List<Flag> COLUMNS =
            List.of(Flag.PROGRESS, Flag.BYTES, Flag.TIMER, Flag.ETA, Flag.FINETA, Flag.RATE, Flag.AVERAGE_RATE);

    private static final List<Flag> NUMERIC_FIELDS = List.of(Flag.TIMER, Flag.BYTES, Flag.RATE);

    private static final int USUAL_WIDTH = 80;
    private static final int LARGEST_WIDTH = 4000;

    private final Arguments arguments;
    private final Streams streams;
    private final Display display;
    private final boolean refreshes;
    private final PvLines.@Nullable Style style;
    private @Nullable PvLines lines;

    PvDisplay(Arguments arguments, Streams streams) {
        this.arguments = arguments;
        this.streams = streams;
        if (arguments.has(Flag.FORMAT) && isPvs(arguments.get(Flag.FORMAT), arguments.has(Flag.NUMERIC))) {
            arguments.move(Flag.FORMAT, Flag.PV_FORMAT);
        }
        String format = format();
        style = arguments.has(Flag.QUIET) ? null : style(format);
        DisplayBuilder builder = streams.display();
        if (arguments.has(Flag.PV_FORMAT)) {
            builder.columns(new PvFormat(format));
        } else if (!format.isEmpty()) {
            builder.columns(columns());
        }
        if (arguments.has(Flag.QUIET) || style != null) {
            builder.output(Output.OFF);
        } else if (arguments.has(Flag.FORCE)) {
            builder.output(Output.LIVE);
        }
        DisplayFlags.apply(arguments, builder);
        refreshes = DisplayFlags.reportsEveryChange(arguments, builder);
        display = builder.autoRefresh(!refreshes).build();
    }

    Display display() {
        return display;
    }

    /** Starts the lines about a task, if any were asked for. */
    void report(Task task, boolean hasPercent) {
        if (style != null) {
            lines = new PvLines(task, style, hasPercent, new PrintStream(streams.err(), false, UTF_8));
        }
    }

    /** Reports a change at once, if {@code --interval 0} asks for that. */
    void changed() {
        if (refreshes) {
            display.refresh();
        }
        if (lines != null) {
            lines.changed();
        }
    }

    @Override
    public void close() {
        if (lines != null) {
            lines.end();
        }
        display.close();
    }

    /** {@code --format} is pv's name for {@code -F} too. Gyre's own templates have a word in braces with no % before it. */
    private static boolean isPvs(String template, boolean isNumeric) {
        return !template.replaceAll("%\\d*\\{", "").matches("(?s).*\\{[A-Za-z].*")
                && (isNumeric || new PvFormat(template).hasFields());
    }

    /** Returns {@code -F}'s format, or the one that the letters amount to, which is empty if there are none. */
    private String format() {
        if (arguments.has(Flag.PV_FORMAT)) {
            return arguments.get(Flag.PV_FORMAT);
        }
        List<String> fields = new ArrayList<>();
        for (Flag field : arguments.has(Flag.NUMERIC) ? NUMERIC_FIELDS : FIELDS) {
            if (arguments.has(field)) {
                fields.add("%" + field.letter);
            }
        }
        if (arguments.has(Flag.NUMERIC)) {
            if (!arguments.has(Flag.BYTES) && !arguments.has(Flag.RATE)) {
                fields.add("%{progress-amount-only}");
            }
            return String.join(" ", fields);
        }
        return (arguments.has(Flag.LABEL) && !fields.isEmpty() ? "%N " : "") + String.join(" ", fields);
    }

    /** Whoever forces chosen fields into a pipe or a file means to read them, and so gets pv's own line. */
    private PvLines.@Nullable Style style(String format) {
        boolean isRead = arguments.has(Flag.FORCE)
                && !format.isEmpty()
                && !arguments.has(Flag.OUTPUT)
                && !streams.isTerminal(Tty.ERR);
        if (!isRead && !arguments.has(Flag.NUMERIC)) {
            return null;
        }
        int width = arguments.parsed(Flag.WIDTH, "0", Amounts::whole);
        return new PvLines.Style(
                new PvFormat(format),
                arguments.has(Flag.NUMERIC),
                width > 0 ? Math.min(width, LARGEST_WIDTH) : USUAL_WIDTH,
                arguments.has(Flag.INTERVAL) ? arguments.time(Flag.INTERVAL).toNanos() : 1_000_000_000,
                arguments.has(Flag.DELAY) ? arguments.time(Flag.DELAY).toNanos() : 0);
    }

    private Column[] columns() {
        List<Column> columns = new ArrayList<>(List.of(Field.LABEL));
        for (Flag flag : COLUMNS) {
            if (arguments.has(flag)) {
                columns.add(column(flag));
            }
        }
        return columns.toArray(new Column[0]);
    }

    private static Column column(Flag field) {
        return switch (field) {
            case PROGRESS -> Field.PERCENT;
            case BYTES -> Field.VALUE;
            case TIMER -> Field.ELAPSED;
            case ETA -> now -> Field.ETA.text(now) + " left";
            case FINETA -> now -> now.eta() >= 0 ? "ends " + PvFormat.timeOfEnd(now) : "";
            case RATE -> Field.RATE;
            default -> now -> now.elapsed() > 0 ? now.unit().formatRate(now.value() / now.elapsed()) + " mean" : "";
        };
    }
}
