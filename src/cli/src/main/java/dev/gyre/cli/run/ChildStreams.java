package dev.gyre.cli.run;

import dev.gyre.cli.input.OutputReader;
import dev.gyre.cli.input.TaskTree;
import dev.gyre.cli.input.screen.Destination;
import dev.gyre.cli.input.screen.StreamDestination;
import dev.gyre.display.Display;
import dev.gyre.terminal.OuterDisplay;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Starts a command, and connects its stdout and stderr to Gyre's by pipes or ptys. Streams that lead to one place share
 * one pipe or pty where they can, because only that keeps their order exactly.
 */
public final class ChildStreams implements ChildProcess.Pauses {
    /** After the command's end its streams get this long to close, so that a filter such as {@code >(tee log)} can finish. */
    private static final long CLOSING_NANOS = 200_000_000;

    /** The last output of a command that has stopped counts as shown after this much silence, or ten times as long. */
    private static final long SILENCE_NANOS = 50_000_000;

    /** Which of a command's streams get a pty. */
    public enum Ptys {
        /** Stderr alone. */
        STDERR,
        /** Both. */
        BOTH,
        /** Neither. */
        NONE
    }

    /**
     * Where Gyre's own streams lead.
     *
     * @param areOneFile whether stdout and stderr are the same terminal, file or pipe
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
    private final Relay errRelay = new Relay(this::followModes, this::breakOff);
    private final Relay outRelay;
    private final ChildStream err;

    /** The same as {@link #err} if the two are joined. */
    private final ChildStream out;

    private @Nullable TerminalMonitor monitor;
    private long endedAt;

    /**
     * Starts the command, and at once begins to read its output.
     *
     * @param showsInnerTasks whether Gyre programs in the command are told to send their tasks here
     * @throws NotStarted if the program is missing or cannot be run
     */
    public ChildStreams(List<String> words, Ptys wanted, Own own, boolean showsInnerTasks) throws IOException {
        this.own = own;
        this.showsInnerTasks = showsInnerTasks;
        terminal = own.terminal();
        Launcher launcher = Launcher.withCommand();
        Pty errPty = openPty(wanted != Ptys.NONE);
        boolean isJoined = own.mayJoin(wanted == Ptys.BOTH && errPty != null);
        Pty outPty = isJoined ? errPty : openPty(wanted == Ptys.BOTH);
        Conduit toErr = conduit(errPty, launcher, "err");
        Conduit toOut = isJoined ? toErr : conduit(outPty, launcher, "out");
        Pty typedTo = own.errIsTerminal() ? errPty : outPty;
        keyboard = typedTo == null || terminal == Pty.NO_TERMINAL ? null : new Keyboard(terminal, typedTo);
        Map<String, String> variables = showsInnerTasks ? Map.of(OuterDisplay.VARIABLE, address(errPty)) : Map.of();
        child = launcher != null
                ? launcher.start(words, variables, Objects.requireNonNull(toOut), Objects.requireNonNull(toErr))
                : SpawnedChild.start(
                        words, variables, toOut, toErr, isJoined, own.errIsTerminal() || own.inIsTerminal());
        boolean shareScreen = !isJoined && own.outIsTerminal() && own.errIsTerminal();
        outRelay = isJoined || shareScreen ? errRelay : new Relay(this::followModes, this::breakOff);
        err = new ChildStream(output(toErr, isJoined), toErr, shareScreen);
        out = isJoined ? err : new ChildStream(output(toOut, true), toOut, shareScreen);
        if (!isJoined) {
            outRelay.read(out);
        }
        errRelay.read(err);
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
        if (showsInnerTasks && out != err && ptys.isEmpty()) {
            out.innerLines = innerLines(tree, targets.reporter());
        }
        if (out != err) {
            out.reader = reader(tree, targets, targets.out(), own.outIsTerminal());
        }
        // Of the two ways to one terminal, only stdout's waits if that is non-blocking.
        OutputStream toErr = out == err && own.errIsTerminal() ? targets.out() : targets.err();
        err.reader = reader(tree, targets, toErr, own.errIsTerminal());
        if (outRelay != errRelay) {
            outRelay.start();
        }
        errRelay.start();
        if (terminal != Pty.NO_TERMINAL) {
            monitor = new TerminalMonitor(this, targets.display(), tree, targets.screen());
            monitor.start();
        }
    }

    /**
     * Waits for the command, and ends it when a time is up.
     *
     * @param observer is given the command and its descendants ten times a second
     * @return whether it ended by itself in time
     */
    public boolean await(long nanos, Consumer<Set<ProcessHandle>> observer) throws InterruptedException {
        boolean inTime = child.await(nanos, observer, this);
        endedAt = System.nanoTime();
        if (monitor != null) {
            monitor.close();
        }
        if (keyboard != null) {
            keyboard.close();
        }
        return inTime;
    }

    /** Waits a while for the output of the command, which has ended. Returns whether all of it has been passed on. */
    public boolean finish(long millis) throws InterruptedException {
        if (System.nanoTime() - endedAt >= CLOSING_NANOS) {
            errRelay.cutOff();
            if (outRelay != errRelay) {
                outRelay.cutOff();
            }
        }
        return outRelay.awaitEnd(millis) && errRelay.awaitEnd(millis);
    }

    /** Shows the last hidden lines of a script that has failed. Call it after {@link #finish}. */
    public void showLastHidden(ChildOutput screen) throws IOException {
        for (ChildStream stream : List.of(out, err)) {
            if (stream.reader != null && !screen.keepsAll() && failure() == null) {
                stream.reader.showLastHidden();
            }
        }
    }

    /**
     * Sees to it that what the command has left running can go on printing. Call it after {@link #finish}.
     *
     * @param toTerminal whether that output is passed on to a terminal, and not dropped
     * @param toOthers the same for a file or a pipe
     */
    public void handOver(boolean toTerminal, boolean toOthers) throws IOException {
        if (out != err) {
            out.handOver((own.outIsTerminal() ? toTerminal : toOthers) ? 1 : 0);
        }
        err.handOver((own.errIsTerminal() ? toTerminal : toOthers) ? 2 : 0);
    }

    /** Returns the error of a write that failed, if one did. */
    public @Nullable IOException failure() {
        return out.failure != null ? out.failure : err.failure;
    }

    @Override
    public void pause() throws InterruptedException {
        long start = System.nanoTime();
        boolean isQuiet = false;
        while (monitor != null && !isQuiet && System.nanoTime() - start < 10 * SILENCE_NANOS) {
            long before = System.nanoTime();
            Thread.sleep(SILENCE_NANOS / 1_000_000);
            isQuiet = errRelay.isQuietSince(before) && outRelay.isQuietSince(before);
        }
        if (monitor != null) {
            monitor.setPaused(true);
        }
    }

    @Override
    public void resume() {
        if (monitor != null) {
            monitor.setPaused(false);
        }
    }

    private @Nullable Pty openPty(boolean isWanted) {
        Pty pty = isWanted ? Pty.open(terminal) : null;
        if (pty != null) {
            ptys.add(pty);
        }
        return pty;
    }

    /** Returns null if the command is to have a pipe that only {@link Process} can make. */
    private static @Nullable Conduit conduit(@Nullable Pty pty, @Nullable Launcher launcher, String name)
            throws IOException {
        Conduit conduit = pty != null ? Conduit.of(pty) : Conduit.namelessPipe();
        return conduit == null && launcher != null ? Conduit.of(launcher.pipe(name)) : conduit;
    }

    private InputStream output(@Nullable Conduit conduit, boolean isStdout) throws IOException {
        if (conduit != null) {
            return conduit.output();
        }
        Process process = ((SpawnedChild) child).process;
        return isStdout ? process.getInputStream() : process.getErrorStream();
    }

    /** The terminal needs the modes before the output that relies on them. */
    private void followModes() {
        if (keyboard != null) {
            keyboard.followModes();
        }
    }

    /** Tells the command that nobody reads a stream any more. Closing a pty would not. */
    private void breakOff(ChildStream stream) {
        try {
            if (!stream.isPty()) {
                stream.close();
                return;
            }
        } catch (IOException cannotClose) {
            stream.failure = Objects.requireNonNullElse(stream.failure, cannotClose);
        }
        Kill.send("PIPE", child.listFamily());
    }

    private static InnerLines innerLines(TaskTree tree, @Nullable Display reporter) {
        return new InnerLines(OuterDisplay.marker(Long.toString(ProcFiles.ownPid())), (source, line) -> {
            tree.applyJson(source, line);
            if (reporter != null) {
                reporter.refresh();
            }
        });
    }

    private static String address(@Nullable Pty pty) {
        return ProcFiles.ownPid() + (pty == null ? "" : " " + pty.device());
    }

    private OutputReader reader(TaskTree tree, Targets targets, OutputStream stream, boolean isTerminal) {
        Destination destination = isTerminal
                ? new StreamDestination(new TerminalOutput(stream, terminal), targets.display())
                : new StreamDestination(stream, null);
        return new OutputReader(
                tree,
                isTerminal ? targets.screen().toward(destination) : destination,
                targets.tees() || !isTerminal,
                targets.reporter());
    }
}
