package dev.gyre.bench.jobs;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import dev.gyre.Gyre;
import dev.gyre.task.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The job, with Gyre's defaults. */
public final class GyreJob {
    private GyreJob() {}

    /** See {@link Job}. A fourth argument names a file that gets a line with the nanoseconds that the first call took. */
    public static void main(String[] args) throws IOException {
        Job job = new Job(args);
        Task[] tasks = new Task[job.tasks];
        long called = System.nanoTime();
        for (int i = 0; i < tasks.length; i++) {
            tasks[i] = Gyre.task(Job.LABEL, Job.TOTAL);
        }
        long start = System.nanoTime();
        for (int update = 0; job.awaitUpdate(update, start); update++) {
            for (Task task : tasks) {
                task.step();
            }
        }
        for (Task task : tasks) {
            task.close();
        }
        if (args.length > 3) {
            Files.writeString(Path.of(args[3]), (start - called) + "\n", CREATE, APPEND);
        }
    }
}
