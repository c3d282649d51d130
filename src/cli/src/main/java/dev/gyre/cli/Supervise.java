package dev.gyre.cli;

import dev.gyre.cli.input.Scale;
import dev.gyre.cli.input.TaskTree;
import dev.gyre.cli.run.Child;
import dev.gyre.cli.run.Pump;
import dev.gyre.cli.run.Screenful;
import dev.gyre.display.Display;
import dev.gyre.display.DisplayBuilder;
import dev.gyre.display.StandardStream;
import dev.gyre.syntax.Spelling;
import dev.gyre.task.Task;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** {@code gyre run}: runs a command under a loader, which becomes a gauge if the command reports progress. */
final class Supervise {
    private static final int TIMED_OUT = 124;
    private static final int CANNOT_RUN = 126;
    private static final int NOT_FOUND = 127;
    private static final int MOST_TAIL_LINES = 500;

    private final Arguments arguments;
    private final Streams streams;
    private final Scale scale;
    private final long timeout;
    private final Screenful.Show show;
    private final int tail;

    Supervise(Arguments arguments, Streams streams) {
        if (arguments.operands().isEmpty()) {
            throw new UsageException("run needs a command: gyre run -- COMMAND...");
        }
        this.arguments = arguments;
        this.streams = streams;
        scale = arguments.scale();
        long given = arguments.has(Flag.TIMEOUT) ? arguments.time(Flag.TIMEOUT).toNanos() : 0;
        timeout = given > 0 ? given : Long.MAX_VALUE;
        show = arguments.parsed(Flag.SHOW, "all", word -> Spelling.choose(word, Screenful.Show.values()));
        tail = arguments.parsed(Flag.TAIL, "0", Amounts::whole);
        if (tail < 0 || tail > MOST_TAIL_LINES) {
            throw new UsageException("--tail: the lines must lie between 0 and " + MOST_TAIL_LINES + ", not " + tail);
        }
    }

    int run() throws IOException {
        DisplayBuilder builder = DisplayFlags.apply(arguments, streams.display());
        boolean everyChange = Watch.reportsEveryChange(arguments, builder);
        ProcessBuilder command = new ProcessBuilder(arguments.operands());
        UsersLocale.restore(command.environment());
        Child child;
        try {
            child = new Child(command, streams.isTerminal(StandardStream.ERR) || streams.isTerminal(StandardStream.IN));
        } catch (IOException e) {
            boolean missing = String.valueOf(e.getMessage()).matches("(?s).*error[=:] ?2\\b.*");
            streams.warn(Spelling.quote(arguments.operands().get(0))
                    + (missing ? ": command not found" : ": cannot be run"));
            return missing ? NOT_FOUND : CANNOT_RUN;
        }
        try (Display display = builder.autoRefresh(!everyChange).build()) {
            return supervise(child, display, everyChange ? display : null);
        } catch (InterruptedException e) {
            throw new IOException("interrupted", e);
        }
    }

    private int supervise(Child child, Display display, @Nullable Display reporter)
            throws IOException, InterruptedException {
        String label = arguments.has(Flag.LABEL) ? arguments.get(Flag.LABEL) : String.join(" ", arguments.operands());
        Task task = Watch.mainTask(display, label, scale.total(), scale.unit());
        TaskTree tree = new TaskTree(task, scale);
        boolean outShows = streams.isTerminal(StandardStream.OUT);
        boolean errShows = streams.isTerminal(StandardStream.ERR);
        boolean tee = arguments.has(Flag.TEE);
        boolean inTime;
        IOException failure;
        try (Screenful screen = new Screenful(show, tail, task);
                OutputStream out = display.above(streams.out())) {
            Pump stdout = new Pump(
                    child.process().getInputStream(),
                    outShows ? screen.toward(out) : out,
                    tree,
                    tee || !outShows,
                    reporter);
            Pump stderr = new Pump(
                    child.process().getErrorStream(),
                    errShows ? screen.toward(display.err()) : display.err(),
                    tree,
                    tee || !errShows,
                    reporter);
            inTime = child.await(timeout);
            failure = stdout.finish();
            stderr.finish();
            if (!inTime || child.process().exitValue() != 0) {
                screen.showHeld();
            }
        }
        int status = inTime ? child.process().exitValue() : TIMED_OUT;
        if (failure != null) {
            task.remove();
            throw failure;
        }
        end(task, tree, status, !inTime, child.wasSignalled());
        return status;
    }

    private void end(Task task, TaskTree tree, int status, boolean timedOut, boolean signalled) {
        if (timedOut) {
            task.fail("timed out after " + arguments.get(Flag.TIMEOUT));
        } else if (signalled && status != 0) {
            task.stop();
        } else if (status != 0) {
            task.fail("exit status " + status);
        } else if (tree.hasFailed()) {
            task.close();
        } else {
            task.done();
        }
    }
}
