package dev.gyre.task.state;

import dev.gyre.figure.Status;
import dev.gyre.task.Task;

/** What the command and the build plugins need for a task that follows another program, and the API does not offer. */
public final class FollowedOutput {
    private FollowedOutput() {}

    /** Starts such a task. If it is only closed, and is not complete then, a screen shows it as ended and not as stopped. */
    public static void start(Task task) {
        ((TaskState) task).hints.followsOutput = true;
        task.start();
    }

    /** Takes the subtasks that have ended out of a task's progress. Their outcomes still decide how it closes. */
    public static void forgetEndedSubtasks(Task parent) {
        TaskState state = (TaskState) parent;
        Subtasks subtasks = state.subtasks;
        if (subtasks != null) {
            subtasks.forgetEnded();
            state.touch();
        }
    }

    /** Ends a task as done or stopped, although its outcome is unknown. A screen shows it as ended. */
    public static void endUnknown(Task task, boolean seemsDone) {
        ((TaskState) task).end.end(seemsDone ? Status.DONE : Status.STOPPED, null, TaskEnd.Cause.GUESSED);
    }

    /** Makes a task's figure, percent and time left follow a forecast, while its count stays its own. */
    public static void useForecast(Task task, Forecast forecast) {
        ((TaskState) task).forecast(forecast);
    }

    /** Returns the seconds since a task was made, pauses included. */
    public static double age(Task task) {
        return ((TaskState) task).age();
    }

    /** Makes a task go by its own numbers again, and not by a forecast. */
    public static void dropForecast(Task task) {
        TaskState state = (TaskState) task;
        state.rates.forecast = null;
        state.counter.forecastFraction = Double.NaN;
        state.touch();
    }

    /** Makes an open task's running time at least so long, since its work began before Gyre heard of it. */
    public static void extendTime(Task task, double seconds) {
        ((TaskState) task).watch.extendTo(seconds);
    }
}
