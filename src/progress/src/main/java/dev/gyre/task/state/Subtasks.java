package dev.gyre.task.state;

import dev.gyre.figure.Status;
import dev.gyre.task.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The open subtasks of a task, and the sum of those that have ended, which are not kept. */
final class Subtasks {
    private static final Pace.Origin START = Pace.Origin.start();

    /** Its lock guards the other fields too. */
    final TaskList open = new TaskList();

    private Tally ended = new Tally();
    private volatile Status worst = Status.DONE;
    private volatile boolean allEnded;
    private boolean sealed;

    /** How many subtasks there will be in all, or 0 if nobody has said. */
    private int expected;

    Subtasks(boolean sealed) {
        this.sealed = sealed;
    }

    /** Adds a subtask, or returns false if the parent has ended. */
    boolean add(TaskState task) {
        synchronized (open) {
            if (!sealed) {
                open.add(task);
                allEnded = false;
            }
            return !sealed;
        }
    }

    void expect(int count) {
        synchronized (open) {
            expected = Math.max(0, count);
            checkAllEnded();
        }
    }

    /** Tells whether as many subtasks as were expected have come and ended. */
    boolean haveAllEnded() {
        return allEnded;
    }

    /** Takes an ended subtask off the list. If it has a position, that goes into the sum. */
    void remove(TaskState task, @Nullable Position position, Status outcome, Unit unit) {
        synchronized (open) {
            if (open.remove(task) && position != null) {
                ended.add(task.weight, position, outcome, unit);
                ended.anyKnown = true;
                if (outcome == Status.FAILED || (outcome == Status.WARNED && worst == Status.DONE)) {
                    worst = outcome;
                }
            }
            checkAllEnded();
        }
    }

    void forgetEnded() {
        synchronized (open) {
            ended = new Tally();
        }
    }

    /** Returns the open subtasks, and takes no more. */
    List<TaskState> seal() {
        synchronized (open) {
            sealed = true;
            return open.list();
        }
    }

    boolean isEmpty() {
        synchronized (open) {
            return open.isEmpty() && ended.count == 0;
        }
    }

    /** Returns failed if any subtask failed, or else warned if any warned, or else done. */
    Status worst() {
        return worst;
    }

    /** Adds the number of open tasks below the parent to a tally. */
    void countInto(Tally above, Unit unit) {
        synchronized (open) {
            Tally own = open.tally(unit);
            above.below += (int) own.count + own.below;
            above.activeBelow += own.active + own.activeBelow;
        }
    }

    /**
     * Returns the parent's position. If it has no percent of its own, that comes from the subtasks. Each subtask that is
     * still expected weighs as much as the others do on average.
     *
     * @param isComplete whether the parent is complete whatever its subtasks say
     */
    Position rollUp(Position own, boolean isComplete) {
        if (!Double.isNaN(own.percent())) {
            return own;
        }
        Tally sum = new Tally();
        long missing;
        synchronized (open) {
            sum.add(ended);
            sum.add(open.tally(own.unit()));
            missing = Math.max(0, expected - sum.count);
        }
        if (sum.count + missing == 0) {
            return own;
        }
        boolean complete = isComplete || (!sum.anyIncomplete && missing == 0);
        double weight = sum.weight + missing * (sum.weight > 0 ? sum.weight / sum.count : 1);
        double done = sum.anyKnown || missing > 0 ? sum.doneWeight : Double.NaN;
        Position.Share share = new Position.Share(done, weight, sum.skippedWeight, START);
        if (own.value() > 0) {
            return new Position(
                    own.count(), own.value(), Double.NaN, own.skipped(), 0, own.unit(), own.origin(), complete, share);
        }
        if (sum.value > 0 || sum.total > 0) {
            double total = missing > 0 ? Double.NaN : sum.total;
            return new Position(
                    (long) sum.value, sum.value, total, sum.skipped, sum.filled, own.unit(), START, complete, share);
        }
        double all = (double) (sum.count + missing);
        return new Position(sum.finished, (double) sum.finished, all, 0, 0, Position.SUBTASKS, START, complete, share);
    }

    private void checkAllEnded() {
        allEnded = expected > 0 && open.isEmpty() && ended.count >= expected;
    }
}
