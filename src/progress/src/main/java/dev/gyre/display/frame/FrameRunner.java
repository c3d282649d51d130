package dev.gyre.display.frame;

import dev.gyre.display.Output;
import dev.gyre.display.setup.Options;
import dev.gyre.display.setup.Setup;
import dev.gyre.syntax.SafeText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Runs a display's frames. A frame has these steps:
 *
 * <ol>
 *   <li>Tick the players, which runs their callbacks.
 *   <li>Stop the tasks of loops that were abandoned, and show the tasks whose delay is over.
 *   <li>Present: take one snapshot of each task that gets a row, lay the rows out, draw their figures into cells, and hand
 *       those to the screen. Plain and JSON output write lines in place of cells.
 *   <li>Complete the futures that waited for this frame, and release what an idle display does not need.
 * </ol>
 *
 * <p>The display's thread owns the views and everything else that lasts from frame to frame. It calls users' columns, figures
 * and callbacks, and holds no lock while it does. Without such a thread, the callers of {@code refresh()} take its place in turn.
 */
public final class FrameRunner implements FrameLoop.Frames {
    /** Reading the window's size this often costs less than a handler for SIGWINCH, which the program may own. */
    private static final double RESIZE_POLL_SECONDS = 0.2;

    /** A resize takes a pinned picture's scroll region away, so that text can run into it. */
    private static final double PINNED_RESIZE_POLL_SECONDS = 0.01;

    public final FrameLoop loop;
    public final Set<Animation> animations = ConcurrentHashMap.newKeySet();

    private final OpenTasks tasks;
    private final Options options;
    private final long epoch;
    /** Its own lock guards it. */
    private final List<CompletableFuture<@Nullable Void>> waiting = new ArrayList<>(0);

    private final Set<String> reported = ConcurrentHashMap.newKeySet();
    private final AtomicReference<@Nullable Setup> setup = new AtomicReference<>();

    /** Only frames use this. */
    private boolean hasWarned;

    FrameRunner(OpenTasks tasks, Options options) {
        this.tasks = tasks;
        this.options = options;
        epoch = nanoTime();
        loop = new FrameLoop(this, tasks.activity, options.autoRefresh);
    }

    /** Detects the terminal on first use, as a rule on the display's thread. Of threads that race here, the first wins. */
    public Setup setup() {
        if (setup.get() == null) {
            setup.compareAndSet(null, new Setup(options.copy(), tasks.ends, tasks.activity));
        }
        return Objects.requireNonNull(setup.get());
    }

    @Override
    public double seconds() {
        return (nanoTime() - epoch) / 1e9;
    }

    /** Completes a future once a frame that begins after this call is out. */
    public void completeAfterNextFrame(CompletableFuture<@Nullable Void> future) {
        synchronized (waiting) {
            waiting.add(future);
        }
        loop.wake();
    }

    @Override
    public Schedule frame() {
        List<CompletableFuture<@Nullable Void>> served = new ArrayList<>(0);
        Schedule schedule = Schedule.NOTHING_TO_DRAW;
        try {
            for (Animation animation : animations) {
                animation.tick();
            }
            takeWaiting(served);
            schedule = present();
        } catch (Throwable fault) {
            takeWaiting(served);
            presentWithoutFrame(tasks.giveUp());
            tasks.fault("the display", fault);
        }
        boolean idle = tasks.releaseIfIdle();
        for (CompletableFuture<@Nullable Void> future : served) {
            future.complete(null);
        }
        Setup known = setup.get();
        if (!animations.isEmpty() && known != null) {
            return schedule.withCallbacksEvery(1 / known.options.fps);
        }
        return idle ? Schedule.IDLE : schedule;
    }

    @Override
    public boolean writeWithoutFrame() {
        return presentWithoutFrame(tasks.activePresenter());
    }

    @Override
    public boolean isResized() {
        try {
            return tasks.activePresenter().isResized();
        } catch (Throwable fault) {
            // The frame meets the same fault, and reports it.
            return true;
        }
    }

    @Override
    public double resizePoll() {
        return tasks.activePresenter().isPinned() ? PINNED_RESIZE_POLL_SECONDS : RESIZE_POLL_SECONDS;
    }

    long nanoTime() {
        return options.clock == null ? System.nanoTime() : options.clock.getAsLong();
    }

    void stopAnimations() {
        for (Animation animation : animations) {
            animation.stop();
        }
    }

    void awaitLastFrame() {
        if (setup.get() != null) {
            loop.awaitEndLines();
        }
    }

    /** Prints the first warning from each source. */
    void report(String source, String warning) {
        if (reported.add(source)) {
            warn(warning);
        }
    }

    private void takeWaiting(List<CompletableFuture<@Nullable Void>> served) {
        synchronized (waiting) {
            served.addAll(waiting);
            waiting.clear();
        }
    }

    private Schedule present() {
        tasks.abandonedLoops().stopAll();
        Setup known = setup();
        if (tasks.isEndingAll()) {
            return Schedule.retryIn(1 / known.options.fps);
        }
        double now = seconds();
        boolean showsAll = tasks.showDue();
        Presenter presenter = tasks.choosePresenter(known);
        if (!hasWarned && known.output != Output.OFF) {
            hasWarned = true;
            for (String warning : known.warnings) {
                warn(warning);
            }
        }
        Schedule schedule = presenter.present(now);
        // The end of a task's delay is no change that would wake the display.
        return showsAll ? schedule : schedule.withTimeIfUnchanged(0);
    }

    private static boolean presentWithoutFrame(Presenter presenter) {
        try {
            return presenter.presentWithoutFrame();
        } catch (Throwable fault) {
            // A frame has met the same fault, or will.
            return false;
        }
    }

    private void warn(String text) {
        Setup known = setup.get();
        if (known != null) {
            known.printer().println("gyre: " + SafeText.of(text));
        }
    }
}
