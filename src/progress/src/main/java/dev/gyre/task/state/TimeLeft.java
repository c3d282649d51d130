package dev.gyre.task.state;

import dev.gyre.figure.Status;
import java.util.ArrayList;
import java.util.List;

/** Works out a task's time left with the help of its subtasks. It runs users' estimators, so it holds no lock meanwhile. */
final class TimeLeft {
    /** One snapshot asks no more subtasks than this, which is more than have a row. So a frame's cost stays flat. */
    private static final int MOST_ASKED = 100;

    private int asked;

    private TimeLeft() {}

    static RateTracker.Estimate of(TaskState task, Position position) {
        return new TimeLeft().estimate(task, position);
    }

    private RateTracker.Estimate estimate(TaskState task, Position position) {
        RateTracker.Estimate own = task.rates.estimate(position, task.watch.countingSeconds(), task.host);
        if (task.subtasks == null || position.complete()) {
            return own;
        }
        List<TaskState> steps = Steps.of(task);
        if (!steps.isEmpty()
                && task.rates.forecast == null
                && Double.isNaN(task.counter.position().percent())) {
            own = ofSteps(steps, own.rate());
        }
        if (Double.isNaN(own.eta())) {
            return own;
        }
        double longest = own.eta();
        for (TaskState subtask : activeSubtasks(task)) {
            double left = estimate(subtask).eta();
            longest = left > longest ? left : longest;
        }
        return new RateTracker.Estimate(own.rate(), longest, own.stalled(), own.isGuess());
    }

    private RateTracker.Estimate estimate(TaskState subtask) {
        asked++;
        subtask.rates.readForecast(subtask.counter);
        return estimate(subtask, subtask.position(false));
    }

    /**
     * A running step that knows its time left is believed. The others are expected to take as long, for their weight, as the
     * steps so far. That is a guess, and a step that reports nothing is not stalled.
     */
    private RateTracker.Estimate ofSteps(List<TaskState> steps, double rate) {
        double seconds = 0;
        double weight = 0;
        double pendingWeight = 0;
        double running = 0;
        List<TaskState> silent = new ArrayList<>();
        for (TaskState step : steps) {
            Status status = step.watch.status();
            double left = status.hasEnded()
                    ? 0
                    : step.isPending() ? Double.NaN : estimate(step).eta();
            if (step.isPending()) {
                pendingWeight += status.hasEnded() ? 0 : weightOf(step);
            } else if (Double.isNaN(left)) {
                silent.add(step);
            } else if (status != Status.SKIPPED && status != Status.FAILED && status != Status.STOPPED) {
                seconds += step.watch.seconds() + left;
                weight += weightOf(step);
                running = Math.max(running, left);
            }
        }
        if (pendingWeight == 0 && silent.isEmpty()) {
            return new RateTracker.Estimate(rate, running, false);
        }
        double pace = seconds / weight;
        for (TaskState step : silent) {
            // A step that has overrun its share has no end in sight.
            double left = pace * weightOf(step) - step.watch.seconds();
            running = Math.max(running, left > 0 ? left : Double.NaN);
        }
        return new RateTracker.Estimate(rate, running + pendingWeight * pace, false, true);
    }

    private List<TaskState> activeSubtasks(TaskState parent) {
        List<TaskState> active = new ArrayList<>();
        int most = MOST_ASKED - asked;
        TaskList.visitSubtasks(parent, new TaskList.Visitor() {
            @Override
            public boolean wantsActive() {
                return active.size() < most;
            }

            @Override
            public boolean wantsWaiting() {
                return false;
            }

            @Override
            public void visit(TaskState task) {
                if (task.hints.wasActive && wantsActive()) {
                    active.add(task);
                }
            }
        });
        return active;
    }

    private static double weightOf(TaskState step) {
        return Double.isNaN(step.weight) ? 1 : step.weight;
    }
}
