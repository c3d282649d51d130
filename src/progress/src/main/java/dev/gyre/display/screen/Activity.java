package dev.gyre.display.screen;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * What the program's threads tell the display without a lock: what has happened since the last frame began, and whether any task
 * wants the screen. Steps and prints wake the display's thread from here.
 */
public final class Activity {
    private final AtomicInteger prints = new AtomicInteger();
    private volatile boolean changed;
    private volatile boolean wantsScreen;
    private volatile @Nullable Thread sleeper;

    /** Whether the sleeper's next frame is far off, and would come sooner after a change. */
    private volatile boolean wantsChanges;

    /** Takes note that a task has changed. */
    public void markChanged() {
        changed = true;
        if (wantsChanges) {
            LockSupport.unpark(sleeper);
        }
    }

    /** Takes note that text has been printed. */
    public void markPrinted() {
        if (prints.getAndIncrement() == 0) {
            LockSupport.unpark(sleeper);
        }
    }

    /** Forgets what has happened, because the calling thread begins a frame. */
    public void clear() {
        sleeper = Thread.currentThread();
        wantsChanges = false;
        changed = false;
        prints.set(0);
    }

    /** Lets the next change unpark the thread. Call it before {@link #hasChanged}, so that no change is missed. */
    public void wakeOnChange() {
        wantsChanges = true;
    }

    /** Tells whether a task has changed. */
    public boolean hasChanged() {
        return changed;
    }

    /** Returns the number of prints. */
    public int prints() {
        return prints.get();
    }

    /** Says whether there are open tasks that may be drawn now. */
    public void setWantsScreen(boolean wanted) {
        wantsScreen = wanted;
    }

    /** Tells whether there are. */
    public boolean wantsScreen() {
        return wantsScreen;
    }
}
