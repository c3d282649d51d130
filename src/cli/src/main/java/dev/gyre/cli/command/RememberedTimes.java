package dev.gyre.cli.command;

import dev.gyre.build.forecast.RunForecast;
import dev.gyre.build.history.TimesFile;
import dev.gyre.cli.input.TaskTree;
import dev.gyre.cli.option.Arguments;
import dev.gyre.cli.option.Flag;
import dev.gyre.task.Task;
import java.io.File;
import java.util.List;

/** {@code --remember}: ties a run to the record of its earlier ones. Without the flag, none of this is loaded. */
final class RememberedTimes {
    /** A tool that has been over this long was only a part of the command. */
    private static final long QUIET_NANOS = 1_000_000_000;

    private final TaskTree tree;
    private final TimesFile file;
    private final RunForecast forecast;
    private long reports;
    private long reportedAt;

    /** Reads the record, and makes the job and its steps follow it. */
    RememberedTimes(Arguments arguments, TaskTree tree, Task job, List<Task> steps) {
        this.tree = tree;
        file = TimesFile.ofCommand(key(arguments), System.getenv());
        forecast = new RunForecast(job, steps, file.read());
        tree.forecastBy(forecast::start);
    }

    /** Looks for the end of a tool whose progress has taken the forecast's place. */
    void poll() {
        long now = System.nanoTime();
        if (tree.reports() != reports) {
            reports = tree.reports();
            reportedAt = now;
        } else if (reports > 0 && now - reportedAt >= QUIET_NANOS) {
            tree.resumeForecast();
        }
    }

    /** Records the times of a run that has succeeded. */
    void record() {
        file.add(forecast.timings());
    }

    /** No argument can hold a zero byte, so two command lines never give one text. */
    private static String key(Arguments arguments) {
        String given = arguments.get(Flag.REMEMBER);
        return given.isEmpty()
                ? new File("").getAbsolutePath() + "\0" + String.join("\0", arguments.operands())
                : given;
    }
}
