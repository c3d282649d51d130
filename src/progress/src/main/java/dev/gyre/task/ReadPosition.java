package dev.gyre.task;

/** How far one stream has been read, so that going back to its mark takes just its own share off a task. */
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
