package dev.gyre.task.state;

import dev.gyre.task.Unit;

/** A sum over some tasks. */
final class Tally {
    long count;
    long finished;
    double weight;
    double doneWeight;
    double value;
    double total;
    boolean anyKnown;
    boolean anyIncomplete;

    /** Those of the tasks that are active, the open tasks below them at any depth, and the active among those. */
    int active;

    int below;
    int activeBelow;

    /** Amounts add up only in a unit that the parent was given; there they are the default weight too. */
    void add(TaskState task, Position position, boolean whole, Unit unit) {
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

    void add(Tally other) {
        count += other.count;
        finished += other.finished;
        weight += other.weight;
        doneWeight += other.doneWeight;
        value += other.value;
        total += other.total;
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
        value = 0;
        total = 0;
        anyKnown = false;
        anyIncomplete = false;
        active = 0;
        below = 0;
        activeBelow = 0;
    }
}
