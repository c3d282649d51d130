package dev.gyre.cli;

import dev.gyre.cli.input.LineReader;
import dev.gyre.cli.input.Scale;
import dev.gyre.cli.input.TaskTree;
import dev.gyre.display.Display;
import dev.gyre.display.DisplayBuilder;
import dev.gyre.display.Output;
import dev.gyre.display.StandardStream;
import dev.gyre.display.Suspension;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import java.io.IOException;
import java.io.OutputStream;

/** {@code SCRIPT | gyre}: shows the progress that arrives on stdin, and passes everything else on. */
final class Watch {
    private final Arguments arguments;
    private final Streams streams;

    Watch(Arguments arguments, Streams streams) {
        this.arguments = arguments;
        this.streams = streams;
    }

    int run() throws IOException {
        Scale scale = scale();
        DisplayBuilder builder = DisplayFlags.apply(arguments, streams.display());
        if (streams.isTerminal(StandardStream.IN)) {
            return new Help(streams).printShort();
        }
        boolean everyChange = arguments.has(Flag.INTERVAL)
                && arguments.time(Flag.INTERVAL).isZero()
                && builder.build().output() != Output.LIVE;
        try (Display display = builder.autoRefresh(!everyChange).build()) {
            return watch(display, scale, everyChange);
        }
    }

    private int watch(Display display, Scale scale, boolean everyChange) throws IOException {
        Task task;
        // The main task's name is empty, as in "@ done". Nothing is shown until it has its label too.
        Suspension unlabelled = display.suspend();
        try (unlabelled) {
            task = display.task("", scale.total())
                    .label(arguments.get(Flag.LABEL))
                    .unit(scale.unit());
        }
        TaskTree tree = new TaskTree(task, scale);
        try (OutputStream out = display.above(streams.out())) {
            new LineReader(streams.in(), out, tree, everyChange ? display : null).readAll();
        } catch (IOException e) {
            task.remove();
            throw e;
        }
        tree.finish();
        if (tree.looksLikeFractions() && (display.output() == Output.LIVE || display.output() == Output.PLAIN)) {
            display.println("gyre: every value lay between 0 and 1; use --total 1 to read them as fractions");
        }
        return tree.hasFailed() ? Main.FAILED : Main.OK;
    }

    private Scale scale() {
        Amounts.Total total = new Amounts.Total(Task.UNKNOWN, Unit.COUNT);
        try {
            total = arguments.has(Flag.TOTAL) ? Amounts.total(arguments.get(Flag.TOTAL)) : total;
        } catch (IllegalArgumentException e) {
            throw Arguments.refuse(Flag.TOTAL, e);
        }
        return new Scale(total.amount(), arguments.has(Flag.UNIT) ? Unit.of(arguments.get(Flag.UNIT)) : total.unit());
    }
}
