package dev.gyre.task.state;

import dev.gyre.task.Unit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Open tasks, oldest first. They lie in blocks, each of which keeps a tally until one of its tasks changes, so that a frame
 * reads the tasks that moved or show and not all. Locks are taken from parent to child.
 */
public final class Roster {
    private static final int BLOCK = 32;

    private final List<Block> blocks = new ArrayList<>(0);
    private final Tally tally = new Tally();
    private Unit talliedIn = Unit.COUNT;

    static final class Block {
        final List<TaskState> tasks = new ArrayList<>();
        final Tally tally = new Tally();
        volatile boolean stale = true;
    }

    /** Adds a task that is in no roster. */
    public synchronized void add(TaskState task) {
        if (blocks.isEmpty() || blocks.get(blocks.size() - 1).tasks.size() == BLOCK) {
            blocks.add(new Block());
        }
        Block last = blocks.get(blocks.size() - 1);
        last.tasks.add(task);
        last.stale = true;
        task.block = last;
    }

    /** Returns false if the task was not here. */
    public synchronized boolean remove(TaskState task) {
        Block block = task.block;
        if (block == null || !block.tasks.remove(task)) {
            return false;
        }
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

    /** Appends some of the tasks in order, choosing active ones before those that wait, as last counted. */
    public synchronized void choose(int most, List<TaskState> chosen) {
        int active = Math.min(most, tally.active);
        walk(new Quota(active, most - active), false, chosen);
    }

    /** Appends all the tasks, each followed by its subtasks; of those, some are chosen in the same way. */
    public synchronized void chooseBelow(int most, List<TaskState> chosen) {
        int active = Math.min(most, tally.activeBelow);
        Quota quota = new Quota(active, most - active);
        for (int b = 0; b < blocks.size(); b++) {
            List<TaskState> tasks = blocks.get(b).tasks;
            for (int i = 0; i < tasks.size(); i++) {
                chosen.add(tasks.get(i));
                tasks.get(i).chooseBelow(quota, chosen);
            }
        }
    }

    /** The result lasts while the caller holds this roster's lock. */
    synchronized Tally tally(Unit unit) {
        tally.clear();
        for (int b = 0; b < blocks.size(); b++) {
            Block block = blocks.get(b);
            if (block.stale || !unit.equals(talliedIn)) {
                block.stale = false;
                block.tally.clear();
                for (int i = 0; i < block.tasks.size(); i++) {
                    block.tasks.get(i).addTo(block.tally, unit);
                }
            }
            tally.add(block.tally);
        }
        talliedIn = unit;
        return tally;
    }

    synchronized void walk(Quota quota, boolean descends, List<TaskState> chosen) {
        for (int b = 0; b < blocks.size() && quota.active + quota.waiting > 0; b++) {
            Block block = blocks.get(b);
            boolean offers = quota.waiting > 0 || block.tally.active + (descends ? block.tally.activeBelow : 0) > 0;
            for (int i = 0; offers && i < block.tasks.size(); i++) {
                TaskState task = block.tasks.get(i);
                if (quota.take(task.wasActive)) {
                    chosen.add(task);
                }
                if (descends) {
                    task.chooseBelow(quota, chosen);
                }
            }
        }
    }

    /** The rows that are left for active tasks, and for those that wait. */
    static final class Quota {
        int active;
        int waiting;

        Quota(int active, int waiting) {
            this.active = active;
            this.waiting = waiting;
        }

        boolean take(boolean isActive) {
            boolean granted = (isActive ? active : waiting) > 0;
            active -= granted && isActive ? 1 : 0;
            waiting -= granted && !isActive ? 1 : 0;
            return granted;
        }
    }
}
