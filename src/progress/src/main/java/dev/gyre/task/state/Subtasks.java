package dev.gyre.task.state;

import dev.gyre.figure.Status;
import dev.gyre.task.Unit;
import dev.gyre.task.rate.Pace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The open subtasks of a task, and the sum of those that have ended, which are not kept. */
final class Subtasks {
    private static final Pace.Origin START = Position.START_OF_SUBTASKS;

    /** Sums and ends walk down the tree by recursion, on the stack of whichever thread asks. */
    private static final int MOST_DEPTH = 1000;

    /** Its lock guards the other fields too. */
    final TaskList open = new TaskList();

    private Tally ended = new Tally();
    private volatile Status worst = Status.DONE;
    private volatile boolean allEnded;
    private boolean sealed;
    private volatile boolean hasUnknownOutcome;
    private long failed;

    /** The steps, which are kept after their end. The list is replaced, and never changed. */
    private volatile List<TaskState> steps = List.of();

    /** How many subtasks there will be in all, or 0 if nobody has said. */
    private int expected;

    Subtasks(boolean sealed) {
        this.sealed = sealed;
    }

    /** Makes a subtask or a pending step. */
    static TaskState add(TaskState parent, String label, long total, boolean isStep) {
        if (parent.depth() == MOST_DEPTH) {
            parent.host.refused("subtasks may be " + MOST_DEPTH + " deep; deeper ones are not shown");
            return new TaskState(parent.host, null, MOST_DEPTH, false, label, total);
        }
        TaskState subtask = new TaskState(parent.host, parent, parent.depth() + 1, isStep, label, total);
        subtask.hints.followsOutput = parent.hints.followsOutput;
        if (isStep) {
            subtask.watch.makePending();
        }
        if (!parent.family().list(subtask)) {
            subtask.remove();
        } else if (parent.watch.status() == Status.PAUSED) {
            subtask.pause();
        }
        parent.watch.use();
        parent.touch();
        return subtask;
    }

    /** Returns false if the parent has ended. */
    private boolean list(TaskState task) {
        synchronized (open) {
            if (!sealed) {
                open.add(task);
                allEnded = false;
            }
            if (!sealed && task.isStep) {
                List<TaskState> more = new ArrayList<>(steps);
                more.add(task);
                steps = more;
            }
            return !sealed;
        }
    }

    /** A parent with a total of its own has not had its subtasks counted, and a visitor goes by those counts. */
    void visit(TaskList.Visitor visitor, Unit unit) {
        synchronized (open) {
            open.tally(unit);
            open.visit(visitor);
        }
    }

    List<TaskState> steps() {
        return steps;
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
                ended.add(task, position, outcome, unit);
                ended.anyKnown = true;
                failed += outcome == Status.FAILED ? 1 : 0;
                if (task.end.isOutcomeUnknown) {
                    hasUnknownOutcome = true;
                }
                if (outcome == Status.FAILED || (outcome == Status.WARNED && worst == Status.DONE)) {
                    worst = outcome;
                }
            }
            if (position == null && task.isStep) {
                List<TaskState> fewer = new ArrayList<>(steps);
                fewer.remove(task);
                steps = fewer;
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

    /** Tells whether a subtask was closed with nothing to show how its work ended. */
    boolean hasUnknownOutcome() {
        return hasUnknownOutcome;
    }

    /** Returns how many have finished and failed, of how many that have come or are expected. */
    TaskSnapshot.Parts parts() {
        synchronized (open) {
            return new TaskSnapshot.Parts(ended.finished, failed, Math.max(expected, ended.count + open.size()));
        }
    }

    /** Returns, for example, "2 of 8 subtasks failed". */
    String describeFailures() {
        TaskSnapshot.Parts parts = parts();
        String failedOf = parts.all() > parts.failed() ? parts.failed() + " of " : "";
        return failedOf + unit().format((double) Math.max(parts.all(), parts.failed())) + " failed";
    }

    private Unit unit() {
        return steps.isEmpty() ? Position.SUBTASKS : Position.STEPS;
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
        Position.Portion portion = new Position.Portion(done, weight, sum.skippedWeight, START);
        if (own.value() > 0) {
            return new Position(
                    own.count(),
                    own.value(),
                    Double.NaN,
                    own.skipped(),
                    0,
                    own.unit(),
                    own.origin(),
                    complete,
                    portion);
        }
        if (sum.value > 0 || sum.total > 0) {
            double total = missing > 0 ? Double.NaN : sum.total;
            return new Position(
                    (long) sum.value, sum.value, total, sum.skipped, sum.filled, own.unit(), START, complete, portion);
        }
        double all = (double) (sum.count + missing);
        return new Position(sum.finished, (double) sum.finished, all, 0, 0, unit(), START, complete, portion);
    }

    private void checkAllEnded() {
        allEnded = expected > 0 && open.isEmpty() && ended.count >= expected;
    }
}
