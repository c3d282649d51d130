package dev.gyre.task.state;

import dev.gyre.figure.Status;
import dev.gyre.task.Unit;
import java.util.List;

/** The open subtasks of a task, and a running sum of those that have ended, which take no memory. */
final class Subtasks {
    private static final Pace.Origin START = Pace.Origin.start();

    /** Its lock guards the other fields too. */
    final TaskList open = new TaskList();

    private final Tally ended = new Tally();
    private volatile Status worst = Status.DONE;
    private boolean sealed;

    /** Returns false once the parent has ended. */
    boolean add(TaskState task) {
        synchronized (open) {
            if (!sealed) {
                open.add(task);
            }
            return !sealed;
        }
    }

    void fold(TaskState task, Position position, Status outcome, Unit unit) {
        synchronized (open) {
            if (open.remove(task)) {
                ended.add(task, position, outcome != Status.FAILED && outcome != Status.STOPPED, unit);
                ended.anyKnown = true;
                if (outcome == Status.FAILED || (outcome == Status.WARNED && worst == Status.DONE)) {
                    worst = outcome;
                }
            }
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

    /** Failed if any subtask failed, else warned if any warned, else done. */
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

    /** Returns the parent's position with its progress taken from its subtasks. */
    Position rollUp(Position own, boolean filled) {
        Tally sum = new Tally();
        synchronized (open) {
            sum.add(ended);
            sum.add(open.tally(own.unit()));
        }
        if (sum.count == 0) {
            return own;
        }
        boolean complete = filled || !sum.anyIncomplete;
        Position.Share share = new Position.Share(sum.anyKnown ? sum.doneWeight : Double.NaN, sum.weight, START);
        if (own.value() > 0) {
            return new Position(own.count(), own.value(), Double.NaN, own.unit(), own.origin(), complete, share);
        }
        return sum.value > 0 || sum.total > 0
                ? new Position((long) sum.value, sum.value, sum.total, own.unit(), START, complete, share)
                : new Position(
                        sum.finished,
                        (double) sum.finished,
                        (double) sum.count,
                        Position.SUBTASKS,
                        START,
                        complete,
                        share);
    }
}
