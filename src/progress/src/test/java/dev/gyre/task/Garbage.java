package dev.gyre.task;

/** For tests that loop until an object has been collected. */
final class Garbage {
    private Garbage() {}

    /** A timeout ends a test by interrupting it. {@code System.gc()} ignores that, and sleeping does not. */
    static void collect() throws InterruptedException {
        System.gc();
        Thread.sleep(1);
    }
}
