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
    private final TimesFile file;
    private final RunForecast forecast;

    /** Reads the record, and makes the job and its steps follow it. */
    RememberedTimes(Arguments arguments, TaskTree tree, Task job, List<Task> steps) {
        file = TimesFile.ofCommand(key(arguments), System.getenv());
        forecast = new RunForecast(job, steps, file.read());
        tree.forecastBy(forecast::start);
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
