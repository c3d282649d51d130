package dev.gyre.display.setup;

import dev.gyre.display.Output;
import dev.gyre.display.print.AbovePrintStream;
import dev.gyre.display.print.HostLog;
import dev.gyre.display.print.LineStream;
import dev.gyre.display.screen.Activity;
import dev.gyre.display.screen.PendingEnds;
import dev.gyre.display.screen.TextGate;
import dev.gyre.figure.Status;
import dev.gyre.figure.StyledFigure;
import dev.gyre.task.state.Steps;
import dev.gyre.task.state.TaskState;
import dev.gyre.terminal.Charsets;
import dev.gyre.terminal.OuterDisplay;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A display's options once the user's settings and the terminal have been read, and the streams that follow from them. */
public final class Setup {
    /** How often an outer display is told of changes. */
    private static final Duration OUTER_INTERVAL = Duration.ofMillis(100);

    public final Options options;
    public final List<String> warnings;
    public final boolean isTerminal;

    /** Whether the tasks are shown by an {@link OuterDisplay}. */
    public final boolean isInner;

    /** Never {@link Output#AUTO}. */
    public final Output output;

    public final Charset streamCharset;
    public final Charset textCharset;
    /** The screen of a live display, and otherwise null. */
    public final @Nullable LiveOutput live;

    /** The stream of plain or JSON lines, and otherwise null. */
    public final @Nullable LineStream lines;

    private final PrintStream printer;

    /** The last two are passed on to the screen. This changes the options, and nothing else. */
    public Setup(Options options, PendingEnds ends, Activity activity) {
        this.options = options;
        warnings = options.readUserSettings();
        if (options.figure instanceof StyledFigure<?> styled) {
            warnings.addAll(styled.warnings());
        }
        isTerminal = options.mayBeLive() && options.target.isTerminal();
        boolean animates = isTerminal
                && !options.environment.wantsPlainLines()
                && HostLog.find().canRedirect();
        OuterDisplay outer = options.output == Output.AUTO && options.target.isStandardError()
                ? OuterDisplay.find(options.environment.get(OuterDisplay.VARIABLE))
                : null;
        isInner = outer != null;
        if (isInner) {
            options.interval = OUTER_INTERVAL;
            output = Output.JSON;
        } else if (options.target.takesOnlyLines() && options.mayBeLive()) {
            output = Output.PLAIN;
        } else {
            output = options.output != Output.AUTO ? options.output : animates ? Output.LIVE : Output.PLAIN;
        }
        streamCharset = options.charset != null && !options.target.takesOnlyLines()
                ? options.charset
                : options.target.charset(options.environment);
        textCharset = Charsets.ofText(streamCharset);
        if (output == Output.LIVE) {
            live = new LiveOutput(options, streamCharset, ends, activity);
            lines = null;
            printer = live.printer;
        } else {
            OutputStream out = options.target.stream(false);
            LineStream stream = new LineStream(out, outer);
            live = null;
            lines = output == Output.OFF ? null : stream;
            printer = AbovePrintStream.over(stream, out, TextGate.OPEN, textCharset);
        }
    }

    /** Returns what prints to the display's own stream. While another copy of Gyre has the screen, that is its capture. */
    public PrintStream printer() {
        return live != null && options.target.isStandardError() && ScreenClaim.isHeldByAnotherCopy()
                ? System.err
                : printer;
    }

    /** Tells whether the end of a subtask is worth a line. Other subtasks just disappear, and a live step stays in its list. */
    public boolean reportsEndOfSubtask(TaskState subtask) {
        if (output == Output.LIVE && Steps.isListed(subtask)) {
            return false;
        }
        Status outcome = subtask.snapshot().status();
        return outcome == Status.FAILED
                || outcome == Status.WARNED
                || output == Output.JSON
                || (output == Output.PLAIN && (options.interval != null || subtask.isStep));
    }
}
