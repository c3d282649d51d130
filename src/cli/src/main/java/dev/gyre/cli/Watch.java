package dev.gyre.cli;

import dev.gyre.cli.input.InputOptions;
import dev.gyre.cli.input.OutputReader;
import dev.gyre.cli.input.TaskTree;
import dev.gyre.cli.input.screen.StreamDestination;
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
        InputOptions options = arguments.inputOptions();
        DisplayBuilder builder = DisplayFlags.apply(arguments, streams.display());
        if (streams.isTerminal(StandardStream.IN)) {
            return new Help(streams).printShort();
        }
        boolean everyChange = reportsEveryChange(arguments, builder);
        try (Display display = builder.autoRefresh(!everyChange).build()) {
            return watch(display, options, everyChange);
        }
    }

    private int watch(Display display, InputOptions options, boolean everyChange) throws IOException {
        Task task = mainTask(display, arguments.get(Flag.LABEL), options.total(), options.unit());
        TaskTree tree = new TaskTree(task, options);
        try (OutputStream out = display.above(streams.out())) {
            StreamDestination destination = new StreamDestination(out, out != streams.out() ? display : null);
            new OutputReader(tree, destination, arguments.has(Flag.TEE), everyChange ? display : null)
                    .readAll(streams.in());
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

    /** The main task's name is empty, as in "@ done". Nothing is shown until it has its label too. */
    static Task mainTask(Display display, String label, long total, Unit unit) {
        Suspension unlabelled = display.suspend();
        try (unlabelled) {
            return display.task("", total).label(label).unit(unit);
        }
    }

    /** With an interval of 0, the reader reports each change itself, and the display has no thread. */
    static boolean reportsEveryChange(Arguments arguments, DisplayBuilder builder) {
        return arguments.has(Flag.INTERVAL)
                && arguments.time(Flag.INTERVAL).isZero()
                && builder.build().output() != Output.LIVE;
    }
}
