package dev.gyre.cli.run;

import dev.gyre.cli.input.OutputReader;
import dev.gyre.cli.input.TaskTree;
import dev.gyre.cli.input.json.InnerLines;
import dev.gyre.cli.input.screen.Destination;
import dev.gyre.cli.input.screen.StreamDestination;
import dev.gyre.display.Display;
import dev.gyre.terminal.OuterDisplay;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Starts a command, and connects its stdout and stderr to Gyre's by pipes or ptys. Streams that lead to one place share
 * one pipe or pty where they can, because only that keeps their order exactly.
 */
public final class ChildStreams {
    /** Which of a command's streams get a pty. */
    public enum Ptys {
        /** Stderr, if Gyre's is a terminal. */
        AUTO,
        /** Both. */
        BOTH,
        /** Neither. */
        NONE
    }

    /**
     * Where Gyre's own streams lead.
     *
     * @param areOneFile whether stdout and stderr are the same file or pipe
     */
    public record Own(boolean inIsTerminal, boolean outIsTerminal, boolean errIsTerminal, boolean areOneFile) {
        int terminal() {
            return errIsTerminal ? 2 : outIsTerminal ? 1 : Pty.NO_TERMINAL;
        }

        /** On a terminal they share only a pty. A pipe's writer sends full buffers, which end in the middle of a row. */
        boolean mayJoin(boolean hasPtyForBoth) {
            return areOneFile && (!errIsTerminal || hasPtyForBoth);
        }
    }

    /**
     * What the command's output is passed to.
     *
     * @param tees whether a terminal gets every byte too, as a redirected stream does
     * @param reporter a display to refresh after each report, or null if it refreshes itself
     */
    public record Targets(
            Display display,
            OutputStream out,
            OutputStream err,
            ChildOutput screen,
            boolean tees,
            @Nullable Display reporter) {}

    final ChildProcess child;
    final List<Pty> ptys = new ArrayList<>();
    final @Nullable Keyboard keyboard;

    /** The descriptor of Gyre's terminal. */
    final int terminal;

    private final Own own;
    private final boolean showsInnerTasks;
    private final Relay errRelay = new Relay();
    private final Relay outRelay;
    private final Relay.Source err;

    /** Null if stdout is joined to stderr. */
    private final Relay.@Nullable Source out;

    private @Nullable TerminalMonitor monitor;

    /**
     * Starts the command, and at once begins to read its output.
     *
     * @param showsInnerTasks whether Gyre programs in the command are told to send their tasks here
     */
    public ChildStreams(ProcessBuilder command, Ptys wanted, Own own, boolean showsInnerTasks) throws IOException {
        this.own = own;
        this.showsInnerTasks = showsInnerTasks;
        terminal = own.terminal();
        Pty errPty = openPty(wanted == Ptys.BOTH || (wanted == Ptys.AUTO && own.errIsTerminal()));
        boolean isJoined = own.mayJoin(wanted == Ptys.BOTH && errPty != null);
        Pty outPty = isJoined ? errPty : openPty(wanted == Ptys.BOTH);
        if (outPty != null) {
            command.redirectOutput(outPty.device());
        }
        if (errPty != null && !isJoined) {
            command.redirectError(errPty.device());
        }
        if (showsInnerTasks) {
            command.environment().put(OuterDisplay.VARIABLE, address(errPty));
        }
        keyboard = keyboardFor(own.errIsTerminal() ? errPty : outPty);
        child = new ChildProcess(command.redirectErrorStream(isJoined), own.errIsTerminal() || own.inIsTerminal());
        Process process = child.process();
        outRelay = isJoined || (own.outIsTerminal() && own.errIsTerminal()) ? errRelay : new Relay();
        out = isJoined ? null : read(outRelay, outPty, process.getInputStream());
        err = read(errRelay, errPty, isJoined ? process.getInputStream() : process.getErrorStream());
    }

    /** Returns the command's process. */
    public ChildProcess child() {
        return child;
    }

    /** Starts to pass the output on, and to move the tasks by it. */
    public void connect(TaskTree tree, Targets targets) {
        if (showsInnerTasks) {
            err.innerLines = innerLines(tree, targets.reporter());
        }
        // An inner program cannot tell one pipe from the other, as after 2>&1.
        if (showsInnerTasks && out != null && ptys.isEmpty()) {
            out.innerLines = innerLines(tree, targets.reporter());
        }
        Map<Relay.Source, OutputReader> readers = new HashMap<>();
        if (out != null) {
            readers.put(out, reader(tree, targets, targets.out(), own.outIsTerminal()));
        }
        if (outRelay != errRelay) {
            outRelay.start(readers);
            readers.clear();
        }
        readers.put(err, reader(tree, targets, targets.err(), own.errIsTerminal()));
        errRelay.start(readers);
        if (terminal != Pty.NO_TERMINAL && (!ptys.isEmpty() || targets.screen().hidesOutput())) {
            monitor = new TerminalMonitor(this, targets.display(), tree, targets.screen());
            monitor.start();
        }
    }

    /** Waits a while for the output of the command, which has ended. Returns whether all of it has been passed on. */
    public boolean finish(long millis) throws InterruptedException {
        if (monitor != null) {
            monitor.close();
        }
        if (keyboard != null) {
            keyboard.close();
        }
        boolean outIsDone = outRelay.finish(millis);
        return errRelay.finish(millis) && outIsDone;
    }

    /** Returns the error of a write that failed, if one did. */
    public @Nullable IOException failure() {
        return out != null && out.failure() != null ? out.failure() : err.failure();
    }

    private @Nullable Pty openPty(boolean isWanted) {
        Pty pty = isWanted ? Pty.open(terminal) : null;
        if (pty != null) {
            ptys.add(pty);
        }
        return pty;
    }

    private @Nullable Keyboard keyboardFor(@Nullable Pty pty) {
        return pty == null || terminal == Pty.NO_TERMINAL ? null : new Keyboard(terminal, pty);
    }

    private Relay.Source read(Relay relay, @Nullable Pty pty, InputStream pipe) throws IOException {
        Relay.Source source = pty == null
                ? new Relay.Source(pipe, () -> {}, () -> closeQuietly(pipe))
                : new Relay.Source(pty.output(), this::followModes, () -> child.signal("PIPE"));
        relay.read(source);
        return source;
    }

    /** The terminal needs the modes before the output that relies on them. */
    private void followModes() {
        if (keyboard != null) {
            keyboard.followModes();
        }
    }

    /** Closing its pipe tells the command that nobody reads any more. */
    private void closeQuietly(InputStream pipe) {
        try {
            pipe.close();
        } catch (IOException e) {
            child.signal("PIPE");
        }
    }

    private static InnerLines innerLines(TaskTree tree, @Nullable Display reporter) {
        return new InnerLines(OuterDisplay.marker(ownPid()), (source, line) -> {
            tree.applyJson(source, line);
            if (reporter != null) {
                reporter.refresh();
            }
        });
    }

    private static String address(@Nullable Pty pty) {
        return pty == null ? ownPid() : ownPid() + " " + pty.device();
    }

    private static String ownPid() {
        return Long.toString(ProcessHandle.current().pid());
    }

    private static OutputReader reader(TaskTree tree, Targets targets, OutputStream stream, boolean isTerminal) {
        Destination destination = new StreamDestination(stream, isTerminal ? targets.display() : null);
        return new OutputReader(
                tree,
                isTerminal ? targets.screen().toward(destination) : destination,
                targets.tees() || !isTerminal,
                targets.reporter());
    }
}
