package dev.gyre.task.wrap;

import dev.gyre.task.Task;
import dev.gyre.task.state.LoopTasks;
import dev.gyre.task.state.TaskState;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tracked loop and its place among the loops of its thread, from which it follows when an inner loop has been left.
 *
 * <p>A loop is inside another if it is made, and then begun, on the thread that is in the other's body. When the outer
 * loop moves on, an inner one that is still open has probably been left by {@code break}. But it may also be an iterator
 * that is advanced in turn with the outer one, and the two cases look the same at that moment. So its task is only hidden.
 * If it is advanced again, it comes back and is no longer inside that loop. Otherwise it stops as soon as the next inner
 * loop is made or the outer one ends.
 */
public final class Loop {
    /** Loops that were left with no outer loop seem to enclose all later ones, so the nesting needs a limit. */
    private static final int DEEPEST = 16;

    /** The innermost loop that has begun on each thread. The reference is weak, so that a thread keeps no loop alive. */
    private static final ThreadLocal<WeakReference<Loop>> CURRENT = new ThreadLocal<>();

    final TaskState task;

    /** This object's lock guards the list, and no other lock is taken while it is held. */
    private final List<Loop> inner = new ArrayList<>(0);

    private final Thread maker = Thread.currentThread();
    private volatile @Nullable Loop outer;

    /** Whether the next element has more to do than count: the loop has not begun, is hidden, or has inner loops. */
    private volatile boolean needsUpdate = true;

    private boolean hasBegun;

    /** Makes the loop that owns a task. */
    public Loop(Task task) {
        this.task = (TaskState) task;
        Loop enclosing = current();
        if (enclosing != null) {
            enclosing.stopHidden();
            outer = enclosing.depth() < DEEPEST ? enclosing : enclosing.outer;
        }
    }

    /** Returns the task. */
    public Task task() {
        return task;
    }

    /** Stops the tasks of the loops inside this one, which is ending. */
    public void stopInnerLoops() {
        for (Loop loop : innerLoops()) {
            loop.stop();
        }
    }

    /** Stops this loop's task, after those of the loops inside it. */
    public void stop() {
        stopInnerLoops();
        leaveOuter();
        task.stop();
    }

    /** Called before each element. */
    void movesOn() {
        if (needsUpdate) {
            update();
        }
    }

    void ranOut() {
        stopInnerLoops();
        leaveOuter();
        LoopTasks.ranOut(task);
    }

    /** Fails the task, after stopping those of the loops inside it. */
    public void failed(Throwable failure) {
        stopInnerLoops();
        leaveOuter();
        Futures.end(task, failure);
    }

    private void update() {
        needsUpdate = false;
        if (!hasBegun) {
            hasBegun = true;
            task.start();
        }
        if (task.hints.hidden) {
            Loop left = outer;
            leaveOuter();
            outer = left == null ? null : left.outer;
            LoopTasks.setHidden(task, false);
        }
        Loop enclosing = outer;
        if (enclosing != null && maker.equals(Thread.currentThread())) {
            enclosing.addInner(this);
        }
        hideInnerLoops();
        CURRENT.set(new WeakReference<>(this));
    }

    private void hideInnerLoops() {
        for (Loop loop : innerLoops()) {
            if (!loop.task.hints.hidden) {
                loop.hideInnerLoops();
                LoopTasks.setHidden(loop.task, true);
                loop.needsUpdate = true;
            }
        }
    }

    private void stopHidden() {
        for (Loop loop : innerLoops()) {
            if (loop.task.hints.hidden || loop.task.hasEnded()) {
                loop.stop();
            }
        }
    }

    private synchronized void addInner(Loop loop) {
        if (!inner.contains(loop)) {
            inner.add(loop);
            needsUpdate = true;
        }
    }

    private synchronized List<Loop> innerLoops() {
        return List.copyOf(inner);
    }

    /** Takes this loop off its outer loop's list, and makes that the thread's current loop if this one was. */
    private void leaveOuter() {
        Loop enclosing = outer;
        if (enclosing != null) {
            synchronized (enclosing) {
                enclosing.inner.remove(this);
            }
            if (equals(current())) {
                CURRENT.set(new WeakReference<>(enclosing));
            }
        }
    }

    private int depth() {
        Loop enclosing = outer;
        return enclosing == null ? 0 : enclosing.depth() + 1;
    }

    private static @Nullable Loop current() {
        WeakReference<Loop> reference = CURRENT.get();
        Loop loop = reference == null ? null : reference.get();
        while (loop != null && (loop.task.hasEnded() || loop.task.hints.hidden)) {
            loop = loop.outer;
        }
        return loop;
    }
}
