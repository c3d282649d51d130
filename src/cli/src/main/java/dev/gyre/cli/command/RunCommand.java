package dev.gyre.cli.command;

import dev.gyre.cli.gradle.GradleRing;
import dev.gyre.cli.gradle.GradleWords;
import dev.gyre.cli.input.DeclaredStep;
import dev.gyre.cli.input.InputOptions;
import dev.gyre.cli.input.TaskTree;
import dev.gyre.cli.io.Streams;
import dev.gyre.cli.option.Amounts;
import dev.gyre.cli.option.Arguments;
import dev.gyre.cli.option.Command;
import dev.gyre.cli.option.DisplayFlags;
import dev.gyre.cli.option.Flag;
import dev.gyre.cli.option.UsageException;
import dev.gyre.cli.run.ChildOutput;
import dev.gyre.cli.run.ChildProcess;
import dev.gyre.cli.run.ChildStreams;
import dev.gyre.cli.run.NotStarted;
import dev.gyre.cli.run.ProcFiles;
import dev.gyre.cli.watch.ReadGauge;
import dev.gyre.display.Display;
import dev.gyre.display.DisplayBuilder;
import dev.gyre.display.Output;
import dev.gyre.display.Suspension;
import dev.gyre.syntax.Spelling;
import dev.gyre.task.Task;
import dev.gyre.task.state.FollowedOutput;
import dev.gyre.terminal.OuterDisplay;
import dev.gyre.terminal.Tty;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code gyre run} and {@code gyre gradle}: runs a command under a loader, which becomes a gauge if the command reports progress. */
public final class RunCommand {
    private static final int TIMED_OUT = 124;

    private static final int MOST_TAIL_LINES = 500;

    /** After a signal or the timeout, output that has not been written in this time is given up. */
    private static final long GRACE_NANOS = 1_000_000_000;

    private static final long POLL_MILLIS = 50;

    private final Arguments arguments;
    private final Streams streams;
    private final InputOptions options;
    private final long timeout;
    private final ChildOutput.Show show;
    private final int tail;
    private final boolean isGradle;
    private final List<DeclaredStep> steps;
    private final @Nullable QuietSuccess quiet;
    private @Nullable RememberedTimes times;
    private long startedAt;

    /** Takes the command line and the streams. */
    public RunCommand(Arguments arguments, Streams streams) {
        if (arguments.command() == Command.RUN && arguments.operands().isEmpty()) {
            throw new UsageException("run needs a command: gyre run -- COMMAND...");
        }
        if (arguments.has(Flag.PTY) && arguments.has(Flag.NO_PTY)) {
            throw new UsageException("--pty and --no-pty cannot be used together");
        }
        this.arguments = arguments;
        this.streams = streams;
        options = arguments.inputOptions();
        steps = arguments.steps();
        quiet = arguments.has(Flag.QUIET_SUCCESS) ? new QuietSuccess(arguments, streams) : null;
        isGradle = arguments.command() == Command.GRADLE || GradleWords.namesScript(arguments.operands());
        long given = arguments.has(Flag.TIMEOUT) ? arguments.time(Flag.TIMEOUT).toNanos() : 0;
        timeout = given > 0 ? given : Long.MAX_VALUE;
        show = arguments.parsed(Flag.SHOW, "all", word -> Spelling.choose(word, ChildOutput.Show.values()));
        tail = arguments.parsed(Flag.TAIL, "0", Amounts::whole);
        if (tail < 0 || tail > MOST_TAIL_LINES) {
            throw new UsageException("--tail: the lines must lie between 0 and " + MOST_TAIL_LINES + ", not " + tail);
        }
    }

    /** Runs the command, and returns its exit status. */
    public int run() throws IOException {
        DisplayBuilder builder = DisplayFlags.apply(arguments, streams.display());
        if (quiet != null) {
            builder.output(Output.OFF);
        }
        boolean everyChange = DisplayFlags.reportsEveryChange(arguments, builder);
        Display display = builder.autoRefresh(!everyChange).build();
        // Plain lines leave subtasks out, so there an inner program goes on printing its own, unless it may be a step.
        boolean showsInnerTasks = isGradle
                || !steps.isEmpty()
                || (options.read() != InputOptions.Read.NONE
                        && (display.output() == Output.LIVE || display.output() == Output.JSON));
        List<String> words = words();
        ChildStreams.Own own = ownStreams();
        ChildStreams child;
        try {
            child = new ChildStreams(words, ptys(own), own, showsInnerTasks);
        } catch (NotStarted e) {
            streams.warn(Spelling.quote(words.get(0)) + ": " + e.getMessage());
            failAsInner(display, String.valueOf(e.getMessage()));
            return e.status;
        }
        startedAt = System.nanoTime();
        int status;
        try (display) {
            status = supervise(child, display, everyChange ? display : null);
        } catch (InterruptedException e) {
            throw new IOException("interrupted", e);
        }
        try {
            boolean isSilent = quiet != null && status == 0;
            child.handOver(!isSilent && show == ChildOutput.Show.ALL, !isSilent);
        } catch (IOException e) {
            streams.warn("what the command has left running cannot print any more: " + e.getMessage());
        }
        child.child().dieOfItsSignal();
        return status;
    }

    /** An outer {@code gyre run} must hear that a step has failed, even if its command never started. */
    private void failAsInner(Display display, String reason) {
        String outer = System.getenv(OuterDisplay.VARIABLE);
        if (outer != null
                && arguments.has(Flag.LABEL)
                && !arguments.has(Flag.OUTPUT)
                && OuterDisplay.find(outer) != null) {
            try (display) {
                MainTask.start(display, arguments.get(Flag.LABEL), Task.UNKNOWN, options.unit())
                        .fail(reason);
            }
        }
    }

    private List<String> words() throws IOException {
        if (arguments.command() == Command.GRADLE) {
            return GradleWords.of(arguments.operands());
        }
        return isGradle ? GradleWords.withPlainConsole(arguments.operands()) : arguments.operands();
    }

    /** A command whose output nobody sees gets a pipe for stdout, so that it starts no pager. */
    private ChildStreams.Ptys ptys(ChildStreams.Own own) {
        if (arguments.has(Flag.PTY)) {
            return ChildStreams.Ptys.BOTH;
        }
        if (arguments.has(Flag.NO_PTY) || !own.errIsTerminal()) {
            return ChildStreams.Ptys.NONE;
        }
        return own.areOneFile() && show == ChildOutput.Show.ALL && !arguments.has(Flag.SPIN)
                ? ChildStreams.Ptys.BOTH
                : ChildStreams.Ptys.STDERR;
    }

    private ChildStreams.Own ownStreams() {
        return new ChildStreams.Own(
                streams.isTerminal(Tty.IN),
                quiet == null && streams.isTerminal(Tty.OUT),
                quiet == null && streams.isTerminal(Tty.ERR),
                streams.outAndErrAreOneFile());
    }

    private int supervise(ChildStreams child, Display display, @Nullable Display reporter)
            throws IOException, InterruptedException {
        String usual = arguments.command() == Command.GRADLE ? "Gradle" : String.join(" ", arguments.operands());
        String label = arguments.has(Flag.LABEL) ? arguments.get(Flag.LABEL) : usual;
        Task task;
        TaskTree tree;
        List<Task> pending;
        boolean remembers = arguments.has(Flag.REMEMBER);
        // The first frame must have the steps and the forecast. Without them, it need not wait for the tree.
        Suspension unready = remembers || !steps.isEmpty() ? display.suspend() : null;
        try (unready) {
            task = MainTask.start(display, label, options.total(), options.unit());
            tree = new TaskTree(task, options);
            pending = tree.declare(steps);
            times = remembers ? new RememberedTimes(arguments, tree, task, pending) : null;
        }
        OutputStream out = quiet != null ? quiet.out : display.aboveIfTerminal(streams.out());
        OutputStream err = quiet != null ? quiet.err : streams.reportingErrors(display.err());
        ChildOutput screen = new ChildOutput(show, tail, task);
        ChildStreams.Targets targets =
                new ChildStreams.Targets(display, out, err, screen, arguments.has(Flag.TEE), reporter);
        child.connect(tree, targets);
        int status = follow(child, task, tree, targets);
        if (times != null && status == 0 && !tree.hasFailed() && !child.child().wasInterrupted()) {
            times.record();
        }
        if (quiet != null) {
            quiet.finish(status, task, pending);
        }
        return status;
    }

    /** Waits for the command and its output, ends its task, and returns its exit status. */
    private int follow(ChildStreams child, Task task, TaskTree tree, ChildStreams.Targets targets)
            throws IOException, InterruptedException {
        ChildProcess process = child.child();
        Display reporter = targets.reporter();
        ReadGauge gauge = new ReadGauge(tree);
        GradleRing gradle = new GradleRing(task, !arguments.has(Flag.LABEL), ProcFiles.ownPid(), System.getenv());
        boolean observes = observesFiles(targets.display());
        boolean inTime = child.await(timeout - (System.nanoTime() - startedAt), family -> {
            if (times != null) {
                times.poll();
            }
            // A forecast moves with time alone.
            if ((gradle.poll() || (observes && gauge.poll(family)) || times != null) && reporter != null) {
                reporter.refresh();
            }
        });
        String note = gradle.finish(inTime && process.status() == 0);
        if (!awaitOutput(child)) {
            // The streams are blocked, so closing them would block too.
            boolean timedOut = process.signalStatus() == 0;
            end(task, tree, timedOut ? TIMED_OUT : process.signalStatus(), timedOut, true, note);
            return timedOut ? TIMED_OUT : process.signalStatus();
        }
        int status = inTime ? process.status() : TIMED_OUT;
        OutputStream out = targets.out();
        try (ChildOutput screen = targets.screen();
                out) {
            if (status != 0 || tree.hasFailed()) {
                child.showLastHidden(screen);
                screen.showHeld();
            }
        }
        IOException failure = child.failure();
        if (failure != null) {
            task.remove();
            throw failure;
        }
        if (status == 0) {
            gauge.finish();
        }
        end(task, tree, status, !inTime, process.wasInterrupted(), note);
        return status;
    }

    private boolean observesFiles(Display display) {
        return display.output() != Output.OFF
                && !isGradle
                && options.read() == InputOptions.Read.AUTO
                && options.total() < 0
                && ProcFiles.EXIST;
    }

    /** Returns false if a signal came or the time ran out, and the output could still not be written. */
    private boolean awaitOutput(ChildStreams child) throws InterruptedException {
        long lastPatientAt = System.nanoTime();
        while (!child.finish(POLL_MILLIS)) {
            long now = System.nanoTime();
            if (child.child().signalStatus() == 0 && now - startedAt < timeout) {
                lastPatientAt = now;
            } else if (now - lastPatientAt > GRACE_NANOS) {
                return false;
            }
        }
        return true;
    }

    private void end(Task task, TaskTree tree, int status, boolean timedOut, boolean signalled, String note) {
        // The command starts first, and its task a moment later.
        FollowedOutput.extendTime(task, (System.nanoTime() - startedAt) / 1e9);
        if (timedOut) {
            task.fail("timed out after " + arguments.get(Flag.TIMEOUT));
        } else if (signalled && status != 0) {
            task.stop();
        } else if (status != 0) {
            task.fail(note.isEmpty() ? "exit status " + status : note);
        } else if (tree.hasFailed()) {
            task.close();
        } else {
            task.done(note.isEmpty() ? null : note);
        }
    }
}
