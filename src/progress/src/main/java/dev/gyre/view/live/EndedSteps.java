package dev.gyre.view.live;

import dev.gyre.task.state.Steps;
import dev.gyre.task.state.TaskState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives the rows that open tasks leave free to the steps that have ended. If there are too few, the oldest fold into a count. */
final class EndedSteps {
    /** For a step whose row is a count, the steps that it counts. */
    private final Map<TaskState, List<TaskState>> folded = new HashMap<>(0);

    /** Puts ended steps into their places among the tasks that have rows, each of which is followed by its subtasks. */
    EndedSteps(List<TaskState> tasks, int freeRows) {
        int free = freeRows;
        for (int job = 0; job < tasks.size() && free > 0; job++) {
            List<TaskState> ended = new ArrayList<>(0);
            for (TaskState step : tasks.get(job).hasEnded() ? List.<TaskState>of() : Steps.of(tasks.get(job))) {
                if (step.hasEnded() && !tasks.contains(step)) {
                    ended.add(step);
                }
            }
            if (ended.size() > free) {
                List<TaskState> oldest = ended.subList(0, ended.size() - free + 1);
                folded.put(oldest.get(0), List.copyOf(oldest));
                oldest.subList(1, oldest.size()).clear();
            }
            for (TaskState step : ended) {
                tasks.add(placeOf(step, tasks, job), step);
            }
            free -= ended.size();
        }
    }

    /** Returns the steps that a step's row counts, or none if that row is its own. */
    List<TaskState> foldedInto(TaskState step) {
        return folded.getOrDefault(step, List.of());
    }

    private static int placeOf(TaskState step, List<TaskState> tasks, int job) {
        int at = job + 1;
        while (at < tasks.size()
                && (tasks.get(at).depth() > step.depth()
                        || (tasks.get(at).depth() == step.depth() && tasks.get(at).serial < step.serial))) {
            at++;
        }
        return at;
    }
}
