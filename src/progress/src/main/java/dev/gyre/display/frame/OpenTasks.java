package dev.gyre.display.frame;

import dev.gyre.display.Ending;
import dev.gyre.display.Output;
import dev.gyre.display.screen.Activity;
import dev.gyre.display.screen.End;
import dev.gyre.display.screen.PendingEnds;
import dev.gyre.display.setup.Options;
import dev.gyre.display.setup.Setup;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Sketch;
import dev.gyre.syntax.Times;
import dev.gyre.task.state.AbandonedLoops;
import dev.gyre.task.state.TaskHost;
import dev.gyre.task.state.TaskList;
import dev.gyre.task.state.TaskState;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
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
    /** With more unwritten ends than this, a thread that ends a subtask waits for them to be written. */
    private static final int ENDS_BEFORE_A_WAIT = 512;

    /** The longest time for which a finished drawing stays. */
    private static final double DRAWING_SECONDS = 1;

    public final FrameRunner frames;

    /** The open tasks that are older than the display's delay. */
    final TaskList shown = new TaskList();

    final PendingEnds ends = new PendingEnds();
    final Activity activity = new Activity();

    private final Options options;
    private final Presenters presenters = new Presenters(this);
    private final ExitHook exitHook = new ExitHook(this);
    private final AbandonedLoops abandoned = new AbandonedLoops();
    private final Set<TaskState> open = new LinkedHashSet<>();
    private final Set<TaskState> delayed = new LinkedHashSet<>();
    private int suspensions;
    private boolean closed;
    private boolean hasGivenUp;

    /** The number of threads that are ending all tasks. Their ends are written together, so frames draw nothing meanwhile. */
    private volatile int endingAll;

    /** Nothing is detected, and no thread is started, until there is something to show. */
    public OpenTasks(Options options) {
        this.options = options;
        frames = new FrameRunner(this, options);
    }

    /** Starts a top-level task, with a figure of its own or null. */
    public TaskState start(String label, long total, @Nullable Figure figure) {

        TaskState task = new TaskState(this, label, total);
        if (figure != null) {
            task.figure(figure);
        }
        synchronized (this) {
            if (!closed) {
                open.add(task);
                delayed.add(task);
                stateChanged();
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
        if (task.hasParent() && !setup.reportsEndOfSubtask(task)) {
            return;
        }
        if (!task.hasParent() && !removed && setup.output == Output.LIVE && endingAll == 0) {
            showFinishedDrawing(task, setup.options);
        }
        boolean waits;
        synchronized (this) {
            if (task.hasParent() ? open.isEmpty() : !open.remove(task)) {
                return;
            }
            if (!task.hasParent()) {
                delayed.remove(task);
                shown.remove(task);
            }
            End end = presenters.choose(setup).endOf(task, removed);
            if (end != null) {
                ends.add(end, suspensions > 0 || (frames.loop.isStuck() && endingAll == 0));
            }
            stateChanged();
            waits = !task.hasParent() && suspensions == 0 && endingAll == 0;
        }
        if (waits) {
            frames.loop.awaitEndLines();
        } else {
            changed();
        }
    }

    @Override
    public void awaitRoomForEnds() {
        if (ends.hasNext() && ends.size() > ENDS_BEFORE_A_WAIT) {
            frames.loop.awaitEndLines();
        }
    }

    @Override
    public void changed() {
        activity.markChanged();
    }

    @Override
    public void stepStarted() {
        frames.loop.wake();
    }

    @Override
    public void fault(String source, Throwable fault) {
        frames.report(source, source + " threw " + fault + "; going on without it");
    }

    @Override
    public void refused(String reason) {
        frames.setup();
        frames.report(reason, reason);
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
            stateChanged();
            if (isIdle()) {
                return;
            }
        }
        frames.loop.awaitEndLines();
    }

    /** Ends a suspension. It waits only if there are end lines that the caller's next output should follow. */
    public void resume() {
        boolean wakes;
        synchronized (this) {
            suspensions = Math.max(0, suspensions - 1);
            stateChanged();
            wakes = suspensions == 0 && !isIdle();
        }
        if (wakes && ends.hasNext()) {
            frames.loop.awaitEndLines();
        } else if (wakes) {
            frames.loop.wake();
        }
    }

    /** Closes the open tasks, shows no more, and waits a limited time for the last frame. */
    public void close() {
        frames.stopAnimations();
        synchronized (this) {
            closed = true;
        }
        endAll(false);
    }

    /** The JVM is ending, so whatever is open did not finish, unless its count says so. */
    void stopAll() {
        frames.loop.forgetStuck();
        endAll(true);
    }

    synchronized boolean wantsCapture() {
        return !open.isEmpty() && !hasGivenUp;
    }

    boolean wantsScreen() {
        return activity.wantsScreen();
    }

    boolean isEndingAll() {
        return endingAll > 0;
    }

    synchronized Presenter choosePresenter(Setup setup) {
        return presenters.choose(setup);
    }

    Presenter activePresenter() {
        return presenters.active();
    }

    /** Shows nothing from now on, and returns the presenter that has failed. Text and players go on. */
    synchronized Presenter giveUp() {
        Presenter failed = presenters.active();
        presenters.giveUp();
        hasGivenUp = true;
        stateChanged();
        return failed;
    }

    /** Shows the tasks whose delay is over, and tells whether that was all of them. */
    synchronized boolean showDue() {
        for (Iterator<TaskState> tasks = delayed.iterator(); tasks.hasNext(); ) {
            TaskState next = tasks.next();
            if (!options.delay.isZero() && next.age() < Times.seconds(options.delay)) {
                return false;
            }
            tasks.remove();
            shown.add(next);
        }
        return true;
    }

    /** Removes the exit hook and lets other copies of Gyre have the screen, if nothing is left to show. */
    synchronized boolean releaseIfIdle() {
        boolean idle = isIdle();
        if (idle) {
            exitHook.setRegistered(false);
            presenters.release();
        }
        return idle;
    }

    private boolean isIdle() {
        return open.isEmpty()
                && (hasGivenUp || ends.size() == 0)
                && !presenters.active().holdsScreen();
    }

    private void stateChanged() {
        activity.setWantsScreen(!open.isEmpty() && suspensions == 0 && !hasGivenUp);
        ends.setHolding(suspensions > 0 || endingAll > 0);
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // The lock guards the changes.
    private void endAll(boolean isExit) {
        List<TaskState> tasks;
        int together;
        synchronized (this) {
            tasks = List.copyOf(open);
            // A task that is alone ends in the usual way, which lets a finished drawing stay for a moment.
            together = tasks.size() > 1 || isExit ? 1 : 0;
            endingAll += together;
            suspensions = 0;
            stateChanged();
        }
        for (TaskState task : tasks) {
            if (!isExit || task.isComplete()) {
                task.close();
            } else {
                task.stop();
            }
        }
        synchronized (this) {
            endingAll -= together;
            stateChanged();
        }
        frames.awaitLastFrame();
    }

    /**
     * Keeps a drawing on the screen for a moment once it is complete, since its end line would otherwise replace it before
     * anybody saw it whole. The wait is never longer than the drawing has been shown. Only real time can be waited for.
     */
    private void showFinishedDrawing(TaskState task, Options settings) {
        Figure figure = task.figure() != null ? task.figure() : settings.figure;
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
}
