package dev.gyre.display.frame;

import dev.gyre.display.Ending;
import dev.gyre.display.Output;
import dev.gyre.display.setup.Options;
import dev.gyre.display.setup.Preloader;
import dev.gyre.display.setup.Setup;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Sketch;
import dev.gyre.syntax.Times;
import dev.gyre.task.state.AbandonedLoops;
import dev.gyre.task.state.TaskHost;
import dev.gyre.task.state.TaskList;
import dev.gyre.task.state.TaskState;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A display's open tasks, and what the program's threads do to them: start, end, suspend and close. These threads write
 * nothing here. They change the state, and then wait a limited time for the {@link FrameRunner} to show it.
 *
 * <p>This object's lock guards its fields. No I/O and no user's code runs under it.
 */
public final class OpenTasks implements TaskHost {
    /** With more unwritten ends than this, a thread that ends a subtask waits for a frame, which bounds the memory. */
    private static final int MOST_WAITING_ENDS = 512;

    /** The longest time for which a finished drawing stays. */
    private static final double DRAWING_SECONDS = 1;

    public final FrameRunner frames;

    /** The open tasks that are older than the display's delay. */
    final TaskList shown = new TaskList();

    private final Options options;
    private final ExitHook exitHook = new ExitHook(this);
    private final AbandonedLoops abandoned = new AbandonedLoops();
    private final Set<TaskState> open = new LinkedHashSet<>();
    private final Deque<TaskState> delayed = new ArrayDeque<>(1);

    /** The tasks that have ended during a suspension, and whether each was removed. */
    private final Map<TaskState, Boolean> endedWhileSuspended = new LinkedHashMap<>();

    private int suspensions;
    private boolean closed;

    /** Nothing is detected, and no thread is started, until there is something to show. */
    public OpenTasks(Options options) {
        this.options = options;
        frames = new FrameRunner(this, options);
    }

    /** Starts a top-level task, with a figure of its own or null. */
    public TaskState start(String label, long total, @Nullable Figure figure) {
        Preloader.start(options);
        TaskState task = new TaskState(this, label, total);
        if (figure != null) {
            task.figure(figure);
        }
        synchronized (this) {
            if (!closed) {
                open.add(task);
                delayed.add(task);
                exitHook.setRegistered(options.target.isStandardError() || options.autoRefresh);
                if (open.size() == 1) {
                    frames.loop.wake();
                }
            }
        }
        changed();
        return task;
    }

    @Override
    public void ended(TaskState task, boolean removed) {
        // Detection takes time, so it is done before the lock is taken.
        Setup setup = frames.setup();
        if (task.hasParent() && !setup.reportsEndOfSubtask(task.snapshot().status())) {
            return;
        }
        if (!task.hasParent() && !removed && setup.output == Output.LIVE) {
            showFinishedDrawing(task);
        }
        Presenter presenter;
        synchronized (this) {
            if (task.hasParent() ? open.isEmpty() : !open.remove(task)) {
                return;
            }
            if (!task.hasParent()) {
                shown.remove(task);
            }
            if (suspensions > 0) {
                endedWhileSuspended.put(task, removed);
                return;
            }
            presenter = frames.presenter();
            presenter.addEnd(task, removed);
        }
        if (task.hasParent()) {
            changed();
        } else {
            frames.loop.awaitFrame(presenter.withoutFrame());
        }
    }

    @Override
    public void awaitRoomForEnds() {
        Presenter presenter = frames.activePresenter();
        if (presenter.waitingEnds() > MOST_WAITING_ENDS) {
            frames.loop.awaitFrame(presenter.withoutFrame());
        }
    }

    @Override
    public void changed() {
        frames.loop.markChanged();
    }

    @Override
    public void fault(String source, Throwable fault) {
        frames.report(source, fault);
    }

    @Override
    public long nanoTime() {
        return frames.nanoTime();
    }

    @Override
    public AbandonedLoops abandonedLoops() {
        return abandoned;
    }

    /** Clears the screen, and draws nothing until {@link #resume} has been called as often. */
    public void suspend() {
        synchronized (this) {
            suspensions++;
            if (open.isEmpty() && frames.isIdle()) {
                return;
            }
        }
        frames.loop.awaitFrame(frames.presenter().withoutFrame());
    }

    /** Ends a suspension. It waits only if there are end lines that the caller's next output should follow. */
    public void resume() {
        if (endSuspensions(1)) {
            frames.loop.awaitFrame(frames.presenter().withoutFrame());
        } else if (wantsScreen()) {
            frames.loop.wake();
        }
    }

    /** Closes the open tasks, shows no more, and waits a limited time for the last frame. */
    public void close() {
        frames.stopAnimations();
        synchronized (this) {
            closed = true;
        }
        endSuspensions(Integer.MAX_VALUE);
        for (TaskState task : list()) {
            task.close();
        }
        frames.awaitLastFrame();
    }

    /** The JVM is ending, so whatever is open did not finish, unless its count says so. */
    void stopAll() {
        endSuspensions(Integer.MAX_VALUE);
        for (TaskState task : list()) {
            if (task.isComplete()) {
                task.close();
            } else {
                task.stop();
            }
        }
        frames.loop.forgetTimeout();
        frames.awaitLastFrame();
    }

    synchronized boolean isEmpty() {
        return open.isEmpty();
    }

    synchronized boolean wantsScreen() {
        return !open.isEmpty() && suspensions == 0;
    }

    /** Shows the tasks whose delay is over, and tells whether that was all of them. */
    synchronized boolean showDue() {
        for (TaskState next = delayed.peek(); next != null; next = delayed.peek()) {
            boolean isOpen = open.contains(next);
            if (isOpen && !options.delay.isZero() && next.age() < Times.seconds(options.delay)) {
                return false;
            }
            delayed.remove();
            if (isOpen) {
                shown.add(next);
            }
        }
        return true;
    }

    /** Removes the exit hook and lets other copies of Gyre have the screen, if nothing is left to show. */
    synchronized boolean releaseIfIdle() {
        boolean idle = open.isEmpty() && endedWhileSuspended.isEmpty() && frames.isIdle();
        if (idle) {
            exitHook.setRegistered(false);
            frames.releaseClaim();
        }
        return idle;
    }

    /**
     * Keeps a drawing on the screen for a moment once it is complete, since its end line would otherwise replace it before
     * anybody saw it whole. The wait is never longer than the drawing has been shown. Only real time can be waited for.
     */
    private void showFinishedDrawing(TaskState task) {
        Figure figure = task.figure() != null ? task.figure() : options.figure;
        if (!(figure instanceof Sketch) || !task.isComplete() || options.ending == Ending.KEEP) {
            return;
        }
        if (options.autoRefresh && options.clock == null && wantsScreen() && !frames.loop.isInFrame()) {
            double shownFor = task.age() - Times.seconds(options.delay);
            long deadline = System.nanoTime() + (long) (1e9 * Math.min(DRAWING_SECONDS, shownFor));
            frames.loop.wake();
            while (deadline - System.nanoTime() > 0 && !Thread.currentThread().isInterrupted()) {
                LockSupport.parkNanos(deadline - System.nanoTime());
            }
        }
    }

    /** Returns whether this has passed ends on to be written. */
    private synchronized boolean endSuspensions(int count) {
        suspensions = Math.max(0, suspensions - count);
        if (suspensions > 0 || endedWhileSuspended.isEmpty()) {
            return false;
        }
        for (Map.Entry<TaskState, Boolean> end : endedWhileSuspended.entrySet()) {
            frames.presenter().addEnd(end.getKey(), end.getValue());
        }
        endedWhileSuspended.clear();
        return true;
    }

    private synchronized List<TaskState> list() {
        return List.copyOf(open);
    }
}
