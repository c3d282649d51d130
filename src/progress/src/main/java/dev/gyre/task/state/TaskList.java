package dev.gyre.task.state;

import dev.gyre.figure.Status;
import dev.gyre.task.Unit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list of open tasks, oldest first. The tasks lie in blocks, and each block keeps its sums until one of its tasks changes.
 * So a frame reads only the tasks that have changed or have a row. Locks are taken from parent to child.
 */
public final class TaskList {
    private static final int BLOCK = 32;

    private final List<Block> blocks = new ArrayList<>(0);
    private final Tally tally = new Tally();
    private Unit talliedIn = Unit.COUNT;
    private int size;

    /** Looks at tasks. It says what it still wants, so that blocks with nothing for it are skipped. */
    public interface Visitor {
        /** Tells whether it wants more tasks that are active, or have active subtasks. */
        boolean wantsActive();

        /** Tells whether it wants more of the other tasks. */
        boolean wantsWaiting();

        /** Takes a task, under the list's lock. */
        void visit(TaskState task);
    }

    static final class Block {
        final List<TaskState> tasks = new ArrayList<>();
        final Tally tally = new Tally();
        volatile boolean stale = true;
    }

    /** Adds a task that is in no list. */
    public synchronized void add(TaskState task) {
        if (blocks.isEmpty() || blocks.get(blocks.size() - 1).tasks.size() == BLOCK) {
            blocks.add(new Block());
        }
        Block last = blocks.get(blocks.size() - 1);
        last.tasks.add(task);
        size++;
        last.stale = true;
        task.block = last;
    }

    /** Returns false if the task was not here. */
    public synchronized boolean remove(TaskState task) {
        Block block = task.block;
        if (block == null || !block.tasks.remove(task)) {
            return false;
        }
        size--;
        block.stale = true;
        if (block.tasks.isEmpty()) {
            blocks.remove(block);
        }
        return true;
    }

    /** Tells whether there is no task. */
    public synchronized boolean isEmpty() {
        return blocks.isEmpty();
    }

    synchronized int size() {
        return size;
    }

    /** Returns the oldest task, or null. */
    public synchronized @Nullable TaskState first() {
        return blocks.isEmpty() ? null : blocks.get(0).tasks.get(0);
    }

    /** Returns a copy of them all. */
    public synchronized List<TaskState> list() {
        List<TaskState> all = new ArrayList<>();
        for (Block block : blocks) {
            all.addAll(block.tasks);
        }
        return all;
    }

    /** Brings the counts up to date, and returns the number of tasks. */
    public synchronized int count() {
        return (int) tally(talliedIn).count;
    }

    /** Returns the number of their open subtasks at any depth, as last counted. */
    public synchronized int countBelow() {
        return tally.below;
    }

    /** Returns the number of tasks that are active, as last counted. */
    public synchronized int countActive() {
        return tally.active;
    }

    /** Returns the number of their subtasks at any depth that are active, as last counted. */
    public synchronized int countActiveBelow() {
        return tally.activeBelow;
    }

    /** Shows the tasks to a visitor, oldest first, for as long as it wants any. */
    public synchronized void visit(Visitor visitor) {
        for (int b = 0; b < blocks.size() && (visitor.wantsActive() || visitor.wantsWaiting()); b++) {
            Block block = blocks.get(b);
            boolean isWanted = visitor.wantsWaiting() || block.tally.active + block.tally.activeBelow > 0;
            for (int i = 0; isWanted && i < block.tasks.size(); i++) {
                visitor.visit(block.tasks.get(i));
            }
        }
    }

    /** Does the same for a task's open subtasks. */
    public static void visitSubtasks(TaskState parent, Visitor visitor) {
        Subtasks family = parent.subtasks;
        if (family != null) {
            family.visit(visitor, parent.counter.unit);
        }
    }

    /** Returns the sums over all tasks. The result is valid only while the caller holds this list's lock. */
    synchronized Tally tally(Unit unit) {
        tally.clear();
        for (int b = 0; b < blocks.size(); b++) {
            Block block = blocks.get(b);
            if (block.stale || !unit.equals(talliedIn)) {
                block.stale = false;
                block.tally.clear();
                for (int i = 0; i < block.tasks.size(); i++) {
                    read(block.tasks.get(i), block.tally, unit);
                }
            }
            tally.add(block.tally);
        }
        talliedIn = unit;
        return tally;
    }

    /** Adds a task to a tally. It sets {@code watched} before it reads, so that a concurrent step marks the sums stale. */
    private static void read(TaskState task, Tally sums, Unit unit) {
        task.watched = true;
        task.updateClock();
        Position own = task.counter.position();
        Subtasks family = task.subtasks;
        boolean active = task.watch.status() == Status.RUNNING
                && (!own.complete() || task.isStep)
                && (own.percent() != 0 || task.watch.isWorking() || (family != null && !family.isEmpty()));
        task.hints.wasActive = active;
        sums.add(task, family == null ? own : family.rollUp(own, false), Status.RUNNING, unit);
        sums.active += active ? 1 : 0;
        if (family != null) {
            family.countInto(sums, own.unit());
        }
    }
}
