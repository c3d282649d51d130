package dev.gyre.task.wrap;

import dev.gyre.task.Task;

/** Counts what one stream has read since its mark, so that going back to the mark takes only that off a task. */
final class ReadPosition {
    private final Task task;
    private long sinceMark;

    ReadPosition(Task task) {
        this.task = task;
    }

    /** Counts the result of a read, which is negative at the end, and returns it. */
    long advance(long count) {
        if (count > 0) {
            sinceMark += count;
            task.step(count);
        }
        return count;
    }

    void mark() {
        sinceMark = 0;
    }

    void reset() {
        task.step(-sinceMark);
        sinceMark = 0;
    }
}
