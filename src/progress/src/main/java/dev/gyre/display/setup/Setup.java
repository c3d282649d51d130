package dev.gyre.display.setup;

import dev.gyre.display.Output;
import dev.gyre.display.StandardStream;
import dev.gyre.display.print.AbovePrintStream;
import dev.gyre.display.print.DisplayStream;
import dev.gyre.display.print.HostLog;
import dev.gyre.display.print.LiveArea;
import dev.gyre.display.print.PipeGate;
import dev.gyre.display.print.TextGate;
import dev.gyre.figure.Status;
import dev.gyre.figure.StyledFigure;
import dev.gyre.terminal.Charsets;
import dev.gyre.terminal.OuterDisplay;
import dev.gyre.terminal.PipeReader;
import dev.gyre.terminal.SharedTerminal;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.function.LongConsumer;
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
    public final DisplayStream stream;
    public final LiveArea area;

    /** Prints to the display's own stream. */
    public final PrintStream printer;

    private boolean knowsStdout;
    private @Nullable TextGate stdoutGate;

    /** {@code redrawAt} is passed on to the {@link LiveArea}. */
    public Setup(Options options, LongConsumer redrawAt) {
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
        } else {
            output = options.output != Output.AUTO ? options.output : animates ? Output.LIVE : Output.PLAIN;
        }
        streamCharset = options.charset != null ? options.charset : options.target.charset(options.environment);
        textCharset = Charsets.ofText(streamCharset);
        stream = new DisplayStream(options.target.stream(output == Output.LIVE), outer);
        boolean isShared = output == Output.LIVE && options.target.isStandardError();
        area = new LiveArea(
                stream,
                Charsets.ofFrames(options.glyphs, streamCharset),
                isShared ? SharedTerminal.ofStandardError() : new SharedTerminal(),
                redrawAt);
        printer = AbovePrintStream.wrap(new PrintStream(stream, false, textCharset), area);
    }

    /** Tells whether stdout leads straight to the live screen. */
    public boolean sharesScreenWithStdout() {
        return output == Output.LIVE && (!options.target.isStandardError() || StandardStream.OUT.isTerminal());
    }

    /** Returns the gate for text on stdout, or null if that cannot reach the live screen, not even through a pipe. */
    public synchronized @Nullable TextGate stdoutGate() {
        if (!knowsStdout && sharesScreenWithStdout()) {
            stdoutGate = area;
        } else if (!knowsStdout && output == Output.LIVE && !StandardStream.OUT.isFile()) {
            PipeReader reader = PipeReader.find();
            stdoutGate = reader == null ? null : new PipeGate(area, reader);
        }
        knowsStdout = true;
        return stdoutGate;
    }

    /** Tells whether the end of a subtask is worth a line. Other subtasks just disappear. */
    public boolean reportsEndOfSubtask(Status outcome) {
        return outcome == Status.FAILED
                || outcome == Status.WARNED
                || output == Output.JSON
                || (output == Output.PLAIN && options.interval != null);
    }
}
