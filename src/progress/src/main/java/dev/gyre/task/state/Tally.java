package dev.gyre.task.state;

import dev.gyre.figure.Status;
import dev.gyre.task.Unit;

/** The sums over some tasks from which their parent's progress and the choice of rows are worked out. */
final class Tally {
    long count;
    long finished;
    double weight;
    double doneWeight;
    double skippedWeight;

    /** These four are the sums of the amounts in {@link Position}, over the tasks that have the parent's unit. */
    double value;

    double total;
    double skipped;
    double filled;
    boolean anyKnown;
    boolean anyIncomplete;

    /** How many of the tasks are active. */
    int active;

    /** How many open tasks are below them at any depth, and how many of those are active. */
    int below;

    int activeBelow;

    /**
     * Adds a task. Amounts add up only in a unit that the parent was given, and then totals are the default weights. That does
     * not hold for steps, since those still to come have no totals yet.
     */
    void add(TaskState task, Position position, Status status, Unit unit) {
        boolean whole = status == Status.DONE || status == Status.WARNED || status == Status.SKIPPED;
        boolean sameUnit = !unit.equals(Unit.COUNT) && unit.equals(position.unit());
        double ownWeight = weightOf(task, sameUnit ? position.total() : Double.NaN);
        double reached = position.percent() > 0 ? position.percent() : 0;
        double percent = whole ? 100 : position.percent();
        // A step is complete only once it has ended well, so that a job which fails in its last step is not at 100%.
        if (task.isStep && !whole && percent == 100) {
            reached = Math.nextDown(100.0);
            percent = reached;
        }
        count++;
        finished += whole ? 1 : 0;
        weight += ownWeight;
        doneWeight += ownWeight * (whole ? 1 : reached / 100);
        skippedWeight += ownWeight * (position.skippedPercent() + (status == Status.SKIPPED ? 100 - reached : 0)) / 100;
        anyKnown |= !Double.isNaN(percent) || task.isStep;
        anyIncomplete |= percent != 100;
        if (sameUnit) {
            addAmounts(position, whole);
        }
    }

    private static double weightOf(TaskState task, double total) {
        return !Double.isNaN(task.weight) ? task.weight : total >= 0 && !task.isStep ? total : 1;
    }

    private void addAmounts(Position position, boolean whole) {
        double remaining = whole && position.total() > position.value() ? position.total() - position.value() : 0;
        value += position.value() + remaining;
        total += position.total();
        skipped += position.skipped();
        filled += position.filled() + remaining;
    }

    void add(Tally other) {
        count += other.count;
        finished += other.finished;
        weight += other.weight;
        doneWeight += other.doneWeight;
        skippedWeight += other.skippedWeight;
        value += other.value;
        total += other.total;
        skipped += other.skipped;
        filled += other.filled;
        anyKnown |= other.anyKnown;
        anyIncomplete |= other.anyIncomplete;
        active += other.active;
        below += other.below;
        activeBelow += other.activeBelow;
    }

    void clear() {
        count = 0;
        finished = 0;
        weight = 0;
        doneWeight = 0;
        skippedWeight = 0;
        value = 0;
        total = 0;
        skipped = 0;
        filled = 0;
        anyKnown = false;
        anyIncomplete = false;
        active = 0;
        below = 0;
        activeBelow = 0;
    }
}
