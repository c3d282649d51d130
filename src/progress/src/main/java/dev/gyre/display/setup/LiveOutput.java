package dev.gyre.display.setup;

import dev.gyre.display.print.AbovePrintStream;
import dev.gyre.display.print.Capture;
import dev.gyre.display.print.PipeGate;
import dev.gyre.display.print.Prompt;
import dev.gyre.display.print.ScreenStream;
import dev.gyre.display.screen.Activity;
import dev.gyre.display.screen.EndLines;
import dev.gyre.display.screen.PendingEnds;
import dev.gyre.display.screen.Screen;
import dev.gyre.display.screen.TextGate;
import dev.gyre.terminal.Charsets;
import dev.gyre.terminal.PipeReader;
import dev.gyre.terminal.SharedTerminal;
import dev.gyre.terminal.TerminalKind;
import dev.gyre.terminal.Tty;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A live display's screen, and the ways by which printed text reaches it. */
public final class LiveOutput {
    public final Screen screen;

    /** The reader that shares the terminal, or null. */
    public final @Nullable Prompt prompt;

    /** Prints to the display's own stream. */
    final PrintStream printer;

    private final Options options;
    private final Target target;
    private final PendingEnds ends;
    private final Activity activity;
    private final Charset frameCharset;

    /** The gate of text that goes straight to the screen. */
    private final TextGate gate;

    /** The gate of stdout, which is open if that cannot reach the screen. It is found on first use. */
    private final AtomicReference<@Nullable TextGate> stdoutGate = new AtomicReference<>();

    LiveOutput(Options options, Charset streamCharset, PendingEnds ends, Activity activity) {
        this.options = options;
        this.ends = ends;
        this.activity = activity;
        target = options.target;
        prompt = target.prompt();
        frameCharset = Charsets.ofFrames(options.glyphs, streamCharset);
        OutputStream out = AbovePrintStream.unwrap(target.stream(true));
        SharedTerminal sharing = target.isStandardError() ? SharedTerminal.ofStandardError() : new SharedTerminal();
        Screen.Device device = new Screen.Device(
                out,
                out instanceof PrintStream ? out : new Object(),
                frameCharset,
                TerminalKind.takesSynchronizedOutput(options.environment),
                sharing);
        // With a reader, end lines go through that and not through the screen.
        screen = new Screen(device, new EndLines(prompt == null ? ends : new PendingEnds()), activity);
        gate = prompt == null ? screen : prompt.gate(screen, this::takeEndLines);
        OutputStream text = prompt == null ? new ScreenStream(screen) : prompt.stream();
        printer = AbovePrintStream.over(text, out, gate, Charsets.ofText(streamCharset));
    }

    /** Returns the gate for a stream that leads to stdout, or null unless that is the screen itself. */
    public @Nullable TextGate directStdoutGate() {
        return !target.isOwnTerminal() || Tty.OUT.isTerminal() ? gate : null;
    }

    /** Returns the gate for text on stdout, or null if that cannot reach the screen, not even through a pipe. */
    public @Nullable TextGate stdoutGate() {
        if (stdoutGate.get() == null) {
            stdoutGate.compareAndSet(null, findStdoutGate());
        }
        TextGate found = stdoutGate.get();
        return TextGate.OPEN.equals(found) ? null : found;
    }

    /** Returns the gate of a piped stdout, if it has been asked for. */
    public @Nullable PipeGate pipe() {
        return stdoutGate.get() instanceof PipeGate pipe ? pipe : null;
    }

    /** Starts to capture the program's output, or returns null if this display does not. */
    public @Nullable Capture capture() {
        if (!(options.captures != null ? options.captures : target.isOwnTerminal())) {
            return null;
        }
        boolean hasStderr = !target.isOwnTerminal() || target.isStandardError() || Tty.ERR.isTerminal();
        return new Capture(stdoutGate(), hasStderr ? gate : null, target.isStandardError());
    }

    /** Takes the end lines that are ready, as text for the reader to print. */
    public String takeEndLines() {
        if (!ends.hasNext()) {
            return "";
        }
        return new EndLines(ends)
                .takeAsText(target.size().orGuess(options.environment).columns(), frameCharset);
    }

    private TextGate findStdoutGate() {
        TextGate direct = directStdoutGate();
        if (direct != null) {
            return direct;
        }
        PipeReader reader = Tty.OUT.isFile() || prompt != null ? null : PipeReader.find();
        return reader == null ? TextGate.OPEN : new PipeGate(screen, ends, activity, reader);
    }
}
