package dev.gyre.task;

import dev.gyre.figure.Status;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The open subtasks of a task, and a running sum of those that have ended, which take no memory. */
final class Subtasks {
    private static final Pace.Origin START = Pace.Origin.start();

    private final Set<Task> open = new LinkedHashSet<>();
    private final Sum ended = new Sum();
    private Status worst = Status.DONE;
    private boolean sealed;

    private static final class Sum {
        long count;
        long finished;
        double weight;
        double doneWeight;
        double value;
        double total;
        boolean anyKnown;
        boolean anyIncomplete;

        /** Amounts add up only in a unit that the parent was given; there they are the default weight too. */
        void add(Task task, Position position, boolean whole, Unit unit) {
            boolean sameUnit = !unit.equals(Unit.COUNT) && unit.equals(position.unit());
            double given = task.givenWeight();
            double share = !Double.isNaN(given) ? given : sameUnit && position.total() >= 0 ? position.total() : 1;
            double percent = whole ? 100 : position.percent();
            count++;
            finished += whole ? 1 : 0;
            weight += share;
            doneWeight += percent > 0 ? share * (percent / 100) : 0;
            value += sameUnit ? position.value() : 0;
            total += sameUnit ? position.total() : 0;
            anyKnown |= !Double.isNaN(percent);
            anyIncomplete |= percent != 100;
        }

        void add(Sum other) {
            count += other.count;
            finished += other.finished;
            weight += other.weight;
            doneWeight += other.doneWeight;
            value += other.value;
            total += other.total;
            anyKnown |= other.anyKnown;
            anyIncomplete |= other.anyIncomplete;
        }
    }

    /** Returns false once the parent has ended. */
    synchronized boolean add(Task task) {
        return !sealed && open.add(task);
    }

    synchronized void remove(Task task) {
        open.remove(task);
    }

    synchronized void fold(Task task, Position position, Status outcome, Unit unit) {
        if (open.remove(task)) {
            ended.add(task, position, outcome != Status.FAILED && outcome != Status.STOPPED, unit);
            ended.anyKnown = true;
            if (outcome == Status.FAILED || (outcome == Status.WARNED && worst == Status.DONE)) {
                worst = outcome;
            }
        }
    }

    synchronized List<Task> open() {
        return List.copyOf(open);
    }

    /** Returns the open subtasks, and takes no more. */
    synchronized List<Task> seal() {
        sealed = true;
        return open();
    }

    synchronized boolean isEmpty() {
        return open.isEmpty() && ended.count == 0;
    }

    /** Failed if any subtask failed, else warned if any warned, else done. */
    synchronized Status worst() {
        return worst;
    }

    /** Returns the parent's position with its progress taken from its subtasks. */
    Position rollUp(Position own, boolean filled) {
        Sum sum = new Sum();
        List<Task> running;

        synchronized (this) {
            sum.add(ended);

            running = open();
        }
        if (sum.count == 0 && running.isEmpty()) {
            return own;
        }
        for (Task task : running) {
            sum.add(task, task.position(), false, own.unit());
        }
        boolean complete = filled || !sum.anyIncomplete;
        Position.Share share = new Position.Share(sum.anyKnown ? sum.doneWeight : Double.NaN, sum.weight, START);
        if (own.value() > 0) {
            return new Position(own.count(), own.value(), Double.NaN, own.unit(), own.origin(), complete, share);
        }
        return sum.value > 0 || sum.total > 0
                ? new Position((long) sum.value, sum.value, sum.total, own.unit(), START, complete, share)
                : new Position(
                        sum.finished, (double) sum.finished, (double) sum.count, Unit.SUBTASKS, START, complete, share);
    }
}
