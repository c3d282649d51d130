package dev.gyre.bench.jobs;

import dev.gyre.Gyre;
import dev.gyre.task.Task;

/** Prints a million lines to {@code System.out}. */
public final class PrintJob {
    private static final int LINES = 1_000_000;

    private PrintJob() {}

    /** With an argument, the lines are printed under a live task that counts them. */
    public static void main(String[] args) {
        Task task = args.length > 0 ? Gyre.task(Job.LABEL, LINES) : null;
        if (task != null) {
            Gyre.display().refresh();
        }
        for (int i = 0; i < LINES; i++) {
            System.out.println("This is line number " + i);
            if (task != null) {
                task.step();
            }
        }
        if (task != null) {
            task.close();
        }
    }
}
