package dev.gyre.display.frame;

import dev.gyre.display.Output;
import dev.gyre.display.print.LiveArea;
import dev.gyre.display.setup.Options;
import dev.gyre.display.setup.ScreenClaim;
import dev.gyre.display.setup.Setup;
import dev.gyre.syntax.SafeText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Runs a display's frames. A frame has these steps:
 *
 * <ol>
 *   <li>Tick the players, which runs their callbacks.
 *   <li>Stop the tasks of loops that were abandoned, and show the tasks whose delay is over.
 *   <li>Present: take one snapshot of each task that gets a row, lay the rows out, draw their figures into cells, and
 *       write the end lines and the cells that differ. Plain and JSON output write lines in place of cells.
 *   <li>Complete the futures that waited for this frame, and release what an idle display does not need.
 * </ol>
 *
 * <p>Which thread owns what:
 *
 * <ul>
 *   <li>Working threads own the counters of tasks. They start and end tasks through {@link OpenTasks}.
 *   <li>A thread that prints writes its own text, after it has erased the {@link LiveArea}. It never waits for a frame.
 *   <li>The display's thread, in {@link FrameLoop}, owns the views and everything else that lasts from frame to frame.
 *       It calls users' columns, figures and callbacks, and holds no lock while it does. Without such a thread, the
 *       callers of {@code refresh()} take its place in turn.
 * </ul>
 *
 * <p>Locks are taken in this order: {@link ScreenOwnership}, {@link OpenTasks}, this object, {@link FrameLoop}. None of
 * the last three is held during a write.
 */
public final class FrameRunner implements FrameLoop.Frames {
    public final FrameLoop loop;
    public final Set<Animation> animations = ConcurrentHashMap.newKeySet();

    private final OpenTasks tasks;
    private final Options options;
    private final long epoch;
    private final List<CompletableFuture<@Nullable Void>> waiting = new ArrayList<>(0);
    private final Set<String> reportedFaults = ConcurrentHashMap.newKeySet();

    private volatile @Nullable Setup setup;

    /** Null while the display is idle. It and the next two fields are changed under this object's lock. */
    private volatile @Nullable Presenter presenter;

    private @Nullable Presenter usualPresenter;
    private boolean holdsClaim;

    /** Only frames use this. */
    private boolean hasWarned;

    FrameRunner(OpenTasks tasks, Options options) {
        this.tasks = tasks;
        this.options = options;
        epoch = nanoTime();
        loop = new FrameLoop(this, options.autoRefresh);
    }

    /** Detects the terminal on first use, which as a rule is on the display's thread and not the caller's. */
    public Setup setup() {
        Setup known = setup;
        return known != null ? known : detect();
    }

    /** Returns the seconds on the display's clock. */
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
    public long frame() {
        List<CompletableFuture<@Nullable Void>> served = new ArrayList<>(0);
        double wait = Presenter.IDLE_SECONDS;
        try {
            for (Animation animation : animations) {
                animation.tick();
            }
            takeWaiting(served);
            wait = present();
        } catch (Throwable fault) {
            takeWaiting(served);
            giveUp().abandon();
            report("the display", fault);
        }
        boolean idle = tasks.releaseIfIdle();
        for (CompletableFuture<@Nullable Void> future : served) {
            future.complete(null);
        }
        // Lines are written seldom, but a player's callbacks keep to the frame rate.
        if (!animations.isEmpty()) {
            return (long) (1e9 * Math.min(wait, 1 / options.fps));
        }
        return idle ? FrameLoop.IDLE : (long) (1e9 * wait);
    }

    @Override
    public boolean isResized() {
        try {
            return activePresenter().isResized();
        } catch (Throwable fault) {
            // The frame meets the same fault, and reports it.
            return true;
        }
    }

    long nanoTime() {
        return options.clock == null ? System.nanoTime() : options.clock.getAsLong();
    }

    /** Returns what shows the tasks. While another copy of Gyre has the screen, that is plain lines above its picture. */
    synchronized Presenter presenter() {
        Setup known = setup();
        Presenter chosen = presenter;
        if (chosen != null) {
            return chosen;
        }
        if (usualPresenter == null) {
            usualPresenter = switch (known.output) {
                case OFF -> Presenter.SILENT;
                case LIVE -> new LivePresenter(known, tasks);
                default -> new LinePresenter(known, tasks);
            };
        }
        boolean needsClaim = usualPresenter instanceof LivePresenter && options.target.isStandardError();
        holdsClaim = needsClaim && ScreenClaim.take();
        chosen = needsClaim && !holdsClaim ? new LinePresenter(known, tasks) : usualPresenter;
        presenter = chosen;
        return chosen;
    }

    /** Returns the presenter that is in use, or one that shows nothing if the display is idle. */
    Presenter activePresenter() {
        return Objects.requireNonNullElse(presenter, Presenter.SILENT);
    }

    boolean isIdle() {
        return activePresenter().isIdle();
    }

    synchronized void releaseClaim() {
        if (holdsClaim) {
            ScreenClaim.release();
        }
        holdsClaim = false;
        presenter = null;
    }

    void stopAnimations() {
        for (Animation animation : animations) {
            animation.stop();
        }
    }

    void awaitLastFrame() {
        if (setup != null) {
            loop.awaitFrame(null);
        }
    }

    /** Reports the first fault of each source. */
    void report(String source, Throwable fault) {
        if (reportedFaults.add(source)) {
            warn(source + " threw " + fault + "; going on without it");
        }
    }

    private void takeWaiting(List<CompletableFuture<@Nullable Void>> served) {
        synchronized (waiting) {
            served.addAll(waiting);
            waiting.clear();
        }
    }

    private double present() {
        tasks.abandonedLoops().stopAll();
        long now = nanoTime();
        boolean showsAll = tasks.showDue();
        Presenter current = presenter();
        if (!hasWarned && setup().output != Output.OFF) {
            hasWarned = true;
            for (String warning : setup().warnings) {
                warn(warning);
            }
        }
        double wait = current.present((now - epoch) / 1e9);
        // Only real time can be slept through.
        if (showsAll && animations.isEmpty() && options.clock == null && options.autoRefresh) {
            loop.allowRest((long) (1e9 * current.rest()));
        }
        return wait;
    }

    /** Shows nothing from now on, and returns the presenter that has failed. Text and players go on. */
    private synchronized Presenter giveUp() {
        Presenter failed = activePresenter();
        usualPresenter = Presenter.SILENT;
        releaseClaim();
        return failed;
    }

    private synchronized Setup detect() {
        Setup known = setup != null ? setup : new Setup(options, loop);
        setup = known;
        return known;
    }

    private void warn(String text) {
        Setup known = setup;
        if (known != null) {
            known.printer.println("gyre: " + SafeText.of(text));
        }
    }
}
