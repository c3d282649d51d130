package dev.gyre.cli.command;

import dev.gyre.cli.input.DeclaredStep;
import dev.gyre.cli.input.InputOptions;
import dev.gyre.cli.input.OutputReader;
import dev.gyre.cli.input.TaskTree;
import dev.gyre.cli.input.report.Report;
import dev.gyre.cli.input.screen.StreamDestination;
import dev.gyre.cli.io.ExitStatus;
import dev.gyre.cli.io.Streams;
import dev.gyre.cli.option.Amounts;
import dev.gyre.cli.option.Arguments;
import dev.gyre.cli.option.DisplayFlags;
import dev.gyre.cli.option.Flag;
import dev.gyre.cli.option.UsageException;
import dev.gyre.cli.run.Launcher;
import dev.gyre.display.Display;
import dev.gyre.display.DisplayBuilder;
import dev.gyre.display.Output;
import dev.gyre.task.Task;
import dev.gyre.terminal.Tty;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** {@code SCRIPT | gyre}: shows the progress that arrives on stdin, and passes everything else on. */
public final class FilterCommand {
    private final Arguments arguments;
    private final Streams streams;
    private final List<DeclaredStep> steps;

    /** Takes the command line and the streams. */
    public FilterCommand(Arguments arguments, Streams streams) {
        this.arguments = arguments;
        this.streams = streams;
        steps = arguments.steps();
    }

    /** Runs the command, and returns its exit status. */
    public int run() throws IOException {
        InputOptions options = arguments.inputOptions();
        List<Report> initial = initialState();
        DisplayBuilder builder = DisplayFlags.apply(arguments, streams.display());
        if (streams.isTerminal(Tty.IN)) {
            return new HelpCommand(streams).printShort();
        }
        boolean everyChange = DisplayFlags.reportsEveryChange(arguments, builder);
        try (Display display = builder.autoRefresh(!everyChange).build()) {
            return filter(display, options, initial, everyChange);
        }
    }

    private int filter(Display display, InputOptions options, List<Report> initial, boolean everyChange)
            throws IOException {
        Task task = MainTask.start(display, arguments.get(Flag.LABEL), options.total(), options.unit());
        TaskTree tree = new TaskTree(task, options);
        tree.declare(steps);
        for (Report report : initial) {
            tree.start(report);
        }
        if (arguments.has(Flag.AUTO_CLOSE)) {
            tree.endWhenComplete();
        }
        try (OutputStream out = display.aboveIfTerminal(streams.out())) {
            StreamDestination destination = new StreamDestination(out, out != streams.out() ? display : null);
            OutputReader reader =
                    new OutputReader(tree, destination, arguments.has(Flag.TEE), everyChange ? display : null);
            new StdinPump(streams.in(), reader).readAll();
        } catch (IOException e) {
            task.remove();
            throw e;
        }
        Launcher.heedSignals();
        tree.finish();
        if (tree.looksLikeFractions() && (display.output() == Output.LIVE || display.output() == Output.PLAIN)) {
            display.println("gyre: every value lay between 0 and 1; use --total 1 to read them as fractions");
        }
        return tree.hasFailed() ? ExitStatus.FAILED : ExitStatus.OK;
    }

    /** Returns what the options of zenity, dialog and whiptail say about the start. */
    private List<Report> initialState() {
        List<Report> reports = new ArrayList<>();
        List<String> operands = arguments.operands();
        if (arguments.has(Flag.GAUGE)) {
            if (operands.size() < 2 || operands.size() > 3) {
                throw new UsageException("--gauge takes " + Flag.GAUGE.value);
            }
            List<Integer> numbers = arguments.parsed(
                    Flag.GAUGE,
                    "",
                    text -> operands.stream().map(Amounts::whole).toList());
            reports.add(Report.of(Report.Kind.PERCENT, numbers.size() == 3 ? numbers.get(2) : 0));
        }
        if (arguments.has(Flag.PERCENTAGE)) {
            reports.add(Report.of(Report.Kind.PERCENT, arguments.parsed(Flag.PERCENTAGE, "", Amounts::whole)));
        }
        if (arguments.has(Flag.PULSATE)) {
            reports.add(Report.of(Report.Kind.PULSATE, 1));
        }
        if (arguments.has(Flag.GAUGE) || arguments.has(Flag.TEXT)) {
            // zenity reads these tags as styles.
            String text = arguments.get(Flag.GAUGE)
                    + arguments.get(Flag.TEXT).replaceAll("</?(?:[bisu]|tt|big|small|span(?: [^>]*)?)>", "");
            reports.add(Report.nothing().withMessage(text.replace("\\n", " ").strip()));
        }
        return reports;
    }
}
