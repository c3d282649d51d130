package dev.gyre.cli.command;

import dev.gyre.cli.io.Streams;
import dev.gyre.cli.option.Arguments;
import dev.gyre.cli.option.Flag;
import dev.gyre.cli.option.UsageException;
import dev.gyre.cli.run.HeldOutput;
import dev.gyre.figure.Status;
import dev.gyre.task.Snapshot;
import dev.gyre.task.Task;
import java.io.IOException;
import java.util.List;

/** {@code --quiet-success}: holds a command's two streams, and writes them only if it fails. */
final class QuietSuccess {
    final HeldOutput out;
    final HeldOutput err;

    private final Streams streams;
    private final boolean tellsOfFailure;

    QuietSuccess(Arguments arguments, Streams streams) {
        for (Flag flag : List.of(Flag.SHOW, Flag.TAIL)) {
            if (arguments.has(flag) && !arguments.has(Flag.SPIN)) {
                throw new UsageException(Flag.QUIET_SUCCESS + " and " + flag + " cannot be used together");
            }
        }
        this.streams = streams;
        out = new HeldOutput(streams.out());
        err = new HeldOutput(streams.err());
        tellsOfFailure = !arguments.get(Flag.OUTPUT).equalsIgnoreCase("off");
    }

    /** Writes the output if the command has failed. Stderr is written even if stdout cannot be. */
    void finish(int status, Task job, List<Task> steps) throws IOException {
        if (status == 0) {
            return;
        }
        try {
            out.release();
        } finally {
            err.release();
        }
        if (tellsOfFailure) {
            tellOfFailure(job, steps);
        }
    }

    /** Cron would say nothing of a command that fails without a word. */
    private void tellOfFailure(Task job, List<Task> steps) {
        Snapshot end = job.snapshot();
        StringBuilder line =
                new StringBuilder(end.label()).append(end.status() == Status.STOPPED ? ": stopped" : ": failed");
        steps.stream()
                .map(Task::snapshot)
                .filter(step -> step.status() == Status.FAILED)
                .findFirst()
                .ifPresent(step -> line.append(" in ").append(step.label()));
        streams.warn(end.message().isEmpty() ? line.toString() : line + " - " + end.message());
    }
}
