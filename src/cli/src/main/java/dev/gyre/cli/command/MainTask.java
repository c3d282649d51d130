package dev.gyre.cli.command;

import dev.gyre.display.Display;
import dev.gyre.display.Suspension;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import dev.gyre.task.state.FollowedOutput;

/** Starts the task that a command shows. */
final class MainTask {
    private MainTask() {}

    /** The task's path is empty, as in {@code @ done}. Drawing is suspended until it has its label too. */
    static Task start(Display display, String label, long total, Unit unit) {
        Suspension unlabelled = display.suspend();
        try (unlabelled) {
            Task task = display.task("", total).label(label).unit(unit);
            FollowedOutput.start(task);
            return task;
        }
    }
}
