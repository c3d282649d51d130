package dev.gyre.cli.command;

import dev.gyre.cli.input.TaskTree;
import dev.gyre.cli.io.ExitStatus;
import dev.gyre.cli.io.Streams;
import dev.gyre.cli.option.Arguments;
import dev.gyre.cli.option.Flag;
import dev.gyre.cli.option.UsageException;
import dev.gyre.cli.run.ProcFiles;
import dev.gyre.cli.watch.ProcReader;
import dev.gyre.cli.watch.ProcessFiles;
import dev.gyre.cli.watch.ReadGauge;
import dev.gyre.display.Display;
import dev.gyre.syntax.Spelling;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import dev.gyre.task.state.FollowedOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** {@code gyre watch} and {@code gyre pipe -d}: follow processes that are already running, until they end. Their
 * exit status cannot be known, so the position decides the task's status.
 */
public final class WatchCommand {
    private static final long POLL_NANOS = ReadGauge.POLL_MILLIS * 1_000_000;

    /** Listing descendants reads all of {@code /proc}, so it is done only at every fifth poll. */
    private static final int POLLS_PER_LISTING = 5;

    private final Arguments arguments;
    private final Streams streams;

    /** A process that is followed, with its descendants. */
    private static final class Watched {
        final ProcessHandle process;
        final Task task;
        final ReadGauge gauge;
        List<ProcessHandle> family = List.of();

        Watched(ProcessHandle process, Task task, ReadGauge gauge) {
            this.process = process;
            this.task = task;
            this.gauge = gauge;
        }
    }

    /** Takes the command line and the streams. */
    public WatchCommand(Arguments arguments, Streams streams) {
        this.arguments = arguments;
        this.streams = streams;
    }

    /** Runs the command, and returns its exit status. */
    public int run() throws IOException {
        if (arguments.operands().size() != (arguments.has(Flag.WATCHED) ? 0 : 1)) {
            throw new UsageException("name one process to watch, and no files: gyre watch PID|NAME");
        }
        String target = arguments.has(Flag.WATCHED)
                ? arguments.get(Flag.WATCHED)
                : arguments.operands().get(0);
        if (!ProcFiles.EXIST) {
            throw new IOException("watch needs Linux, which alone tells how far a process has read");
        }
        try (PvDisplay pv = new PvDisplay(arguments, streams)) {
            if (target.matches("\\d+:\\d+")) {
                int colon = target.indexOf(':');
                followDescriptor(find(target.substring(0, colon)).get(0), target.substring(colon + 1), pv);
            } else {
                follow(find(target), pv);
            }
        }
        return ExitStatus.OK;
    }

    private void follow(List<ProcessHandle> processes, PvDisplay pv) {
        List<Watched> running = new ArrayList<>();
        for (ProcessHandle process : processes) {
            Task task = start(process, pv.display());
            running.add(new Watched(process, task, new ReadGauge(new TaskTree(task, arguments.inputOptions()))));
        }
        pv.report(running.get(0).task, true);
        for (int polls = 0; !running.isEmpty(); polls++) {
            for (Watched each : List.copyOf(running)) {
                if (!ProcFiles.isRunning(each.process)) {
                    FollowedOutput.endUnknown(each.task, !each.gauge.hasMuchLeft());
                    running.remove(each);
                    continue;
                }
                if (polls % POLLS_PER_LISTING == 0) {
                    each.family = Stream.concat(Stream.of(each.process), each.process.descendants())
                            .toList();
                }
                each.gauge.poll(each.family);
            }
            pv.changed();
            LockSupport.parkNanos(running.isEmpty() ? 0 : POLL_NANOS);
        }
    }

    /** As in pv, the file may be of any size or be written, and the end comes when it is closed. */
    private void followDescriptor(ProcessHandle process, String descriptor, PvDisplay pv) throws IOException {
        ProcessFiles.Open first = ProcReader.openFile(process.pid(), descriptor);
        if (first == null) {
            throw new IOException("process " + process.pid() + " has no regular file at descriptor " + descriptor);
        }
        Task task = start(process, pv.display()).unit(Unit.BYTES).startAt(first.position());
        task.message(first.path().toFile().getName());
        pv.report(task, !first.isWritten());
        long left = 0;
        long largestStep = 0;
        for (ProcessFiles.Open file = first;
                file != null && file.path().equals(first.path());
                file = ProcReader.openFile(process.pid(), descriptor)) {
            largestStep =
                    Math.max(largestStep, file.position() - task.snapshot().count());
            left = file.size() - file.position();
            task.total(file.isWritten() ? Task.UNKNOWN : file.size()).set(file.position());
            pv.changed();
            LockSupport.parkNanos(POLL_NANOS);
        }
        FollowedOutput.endUnknown(task, left <= 4 * largestStep);
    }

    private Task start(ProcessHandle process, Display display) {
        List<String> words = new ArrayList<>(ProcReader.commandLine(process.pid()));
        words.set(0, words.get(0).substring(words.get(0).lastIndexOf('/') + 1));
        String label = arguments.has(Flag.LABEL) ? arguments.get(Flag.LABEL) : String.join(" ", words);
        return MainTask.start(display, label, Task.UNKNOWN, Unit.COUNT);
    }

    /** Returns the process with a number, or all those with a name that are not started by one another. */
    private static List<ProcessHandle> find(String target) throws IOException {
        boolean isNumber = target.matches("\\d{1,18}");
        List<ProcessHandle> found = new ArrayList<>(
                isNumber
                        ? ProcessHandle.of(Long.parseLong(target)).stream().toList()
                        : ProcessHandle.allProcesses()
                                .filter(process -> ProcReader.hasName(process.pid(), target))
                                .toList());
        found.removeIf(process -> !ProcFiles.isRunning(process));
        if (!isNumber) {
            // Gyre and whatever started it may have the name too, and would never end.
            found.removeAll(withAncestors(ProcessHandle.current()));
        }
        String name = isNumber ? target : "named " + Spelling.quote(target);
        if (found.isEmpty()) {
            throw new IOException("there is no process " + name);
        }
        found.removeIf(process -> !ProcFiles.mayRead(process.pid()));
        if (found.isEmpty()) {
            throw new IOException("no permission to look at the process " + name);
        }
        List<ProcessHandle> all = List.copyOf(found);
        found.removeIf(process -> withAncestors(process).stream().skip(1).anyMatch(all::contains));
        return found;
    }

    private static List<ProcessHandle> withAncestors(ProcessHandle process) {
        List<ProcessHandle> line = new ArrayList<>();
        for (Optional<ProcessHandle> next = Optional.of(process);
                next.isPresent();
                next = next.get().parent()) {
            line.add(next.get());
        }
        return line;
    }
}
