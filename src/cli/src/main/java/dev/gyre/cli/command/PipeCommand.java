package dev.gyre.cli.command;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.gyre.cli.input.InputOptions;
import dev.gyre.cli.io.ExitStatus;
import dev.gyre.cli.io.Stdout;
import dev.gyre.cli.io.Streams;
import dev.gyre.cli.option.Arguments;
import dev.gyre.cli.option.DisplayFlags;
import dev.gyre.cli.option.Flag;
import dev.gyre.cli.option.UsageException;
import dev.gyre.cli.pipe.Copier;
import dev.gyre.cli.pipe.Source;
import dev.gyre.display.Display;
import dev.gyre.display.DisplayBuilder;
import dev.gyre.display.Output;
import dev.gyre.figure.Moment;
import dev.gyre.syntax.SafeText;
import dev.gyre.task.Snapshot;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import dev.gyre.view.Column;
import dev.gyre.view.Field;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** {@code gyre pipe}: copies files or stdin to stdout, with pv's letters. */
public final class PipeCommand {
    private final Arguments arguments;
    private final Streams streams;
    private final List<Source> sources = new ArrayList<>();
    private final boolean lines;
    private final InputOptions options;
    private final long size;
    private final long numericNanos;
    private long printedAt = System.nanoTime();
    private boolean everyChange;
    private @Nullable Task task;
    private @Nullable Copier copier;

    /** Takes the command line and the streams. */
    public PipeCommand(Arguments arguments, Streams streams) {
        this.arguments = arguments;
        this.streams = streams;
        lines = arguments.has(Flag.LINES) || arguments.has(Flag.NULL);
        options = arguments.inputOptions();
        if (arguments.has(Flag.STOP_AT_SIZE) && options.total() < 0) {
            throw new UsageException("--stop-at-size needs --total");
        }
        try {
            for (String name : arguments.operands().isEmpty() ? List.of("-") : arguments.operands()) {
                sources.add(Source.of(name));
            }
        } catch (InvalidPathException e) {
            throw new UsageException("pipe: " + e.getMessage());
        }
        long sum = 0;
        boolean known = true;
        for (Source source : sources) {
            sum += source.size();
            known &= source.size() >= 0;
        }
        // The files of /proc claim to be empty.
        size = sum > 0 && known ? sum : Task.UNKNOWN;
        numericNanos =
                arguments.has(Flag.INTERVAL) ? arguments.time(Flag.INTERVAL).toNanos() : 1_000_000_000;
    }

    /** Runs the command, and returns its exit status. */
    public int run() throws IOException {
        long rate = arguments.has(Flag.RATE_LIMIT)
                ? arguments.amount(Flag.RATE_LIMIT).amount()
                : 0;
        DisplayBuilder builder = builder();
        everyChange = DisplayFlags.reportsEveryChange(arguments, builder);
        try (Display display = builder.autoRefresh(!everyChange).build();
                OutputStream out = display.above(streams.out())) {
            WritableByteChannel channel = out instanceof Stdout stdout ? stdout.channel() : Channels.newChannel(out);
            long limit = arguments.has(Flag.STOP_AT_SIZE) ? options.total() : Long.MAX_VALUE;
            Copier copy = new Copier(
                    channel, !lines ? -1 : arguments.has(Flag.NULL) ? 0 : '\n', limit, rate, new LongConsumer() {
                        // The first lambda of a process costs 10 ms, even from a class-data archive.
                        @Override
                        public void accept(long count) {
                            advance(display, count);
                        }
                    });
            copier = copy;
            if (!arguments.has(Flag.WAIT)) {
                task(display);
            }
            return copyAll(copy, display, out instanceof Stdout);
        }
    }

    private int copyAll(Copier copy, Display display, boolean direct) throws IOException {
        int unreadable = 0;
        for (Source source : sources) {
            try {
                copy.copy(source);
            } catch (Copier.Unreadable e) {
                unreadable++;
                display.println("gyre: " + SafeText.of(String.valueOf(e.getMessage())));
            } catch (IOException e) {
                task(display).remove();
                throw direct ? Stdout.explain(e) : e;
            }
        }
        Task whole = task(display);
        if (unreadable > 0) {
            whole.fail(unreadable + " of " + sources.size() + " could not be read");
        } else if (options.total() < 0) {
            // The end of the input is the end of the work, whatever the files claimed.
            whole.total(whole.snapshot().count()).percent(Double.NaN);
        }
        whole.close();
        printNumber(whole);
        return unreadable > 0 ? ExitStatus.FAILED : ExitStatus.OK;
    }

    private void advance(Display display, long count) {
        Task whole = task(display);
        whole.step(count);
        if (lines && options.total() < 0 && size > 0 && copier != null) {
            whole.percent(100.0 * copier.bytes() / size);
        }
        if (everyChange) {
            display.refresh();
        }
        if (arguments.has(Flag.NUMERIC) && System.nanoTime() - printedAt >= numericNanos) {
            printNumber(whole);
        }
    }

    private void printNumber(Task whole) {
        if (arguments.has(Flag.NUMERIC) && !arguments.has(Flag.QUIET)) {
            Snapshot now = whole.snapshot();
            boolean counts = Double.isNaN(now.percent()) || (size < 0 && options.total() < 0);
            new PrintStream(streams.err(), true, US_ASCII)
                    .println(counts ? now.count() : Moment.wholePercent(now.fraction()));
            printedAt = System.nanoTime();
        }
    }

    private Task task(Display display) {
        if (task == null) {
            Unit unit = arguments.has(Flag.UNIT) || (!lines && !options.unit().equals(Unit.COUNT))
                    ? options.unit()
                    : lines ? Unit.of("line", "lines") : Unit.BYTES;
            task = MainTask.start(
                    display, arguments.get(Flag.LABEL), options.total() >= 0 || lines ? options.total() : size, unit);
        }
        return task;
    }

    private DisplayBuilder builder() {
        DisplayBuilder builder = streams.display();
        List<Column> fields = new ArrayList<>();
        for (Flag letter : EnumSet.range(Flag.PROGRESS, Flag.AVERAGE_RATE)) {
            if (arguments.has(letter)) {
                fields.add(column(letter));
            }
        }
        if (!fields.isEmpty()) {
            fields.add(0, Field.LABEL);
            builder.columns(fields.toArray(new Column[0]));
        }
        if (arguments.has(Flag.QUIET) || arguments.has(Flag.NUMERIC) || arguments.has(Flag.FORCE)) {
            builder.output(arguments.has(Flag.QUIET) || arguments.has(Flag.NUMERIC) ? Output.OFF : Output.LIVE);
        }
        return DisplayFlags.apply(arguments, builder);
    }

    private static Column column(Flag letter) {
        return switch (letter) {
            case PROGRESS -> Field.PERCENT;
            case BYTES -> Field.VALUE;
            case TIMER -> Field.ELAPSED;
            case ETA -> now -> Field.ETA.text(now) + " left";
            case RATE -> Field.RATE;
            default -> now -> now.elapsed() > 0 ? now.unit().formatRate(now.value() / now.elapsed()) + " mean" : "";
        };
    }
}
