package dev.gyre.display.frame;

import dev.gyre.cell.grid.Grid;
import dev.gyre.display.Ending;
import dev.gyre.display.print.LiveArea;
import dev.gyre.display.setup.Appearance;
import dev.gyre.display.setup.Options;
import dev.gyre.display.setup.Setup;
import dev.gyre.figure.Status;
import dev.gyre.syntax.Times;
import dev.gyre.task.Snapshot;
import dev.gyre.task.state.TaskState;
import dev.gyre.terminal.Size;
import dev.gyre.terminal.TabProgress;
import dev.gyre.view.live.EndLine;
import dev.gyre.view.live.LiveView;
import dev.gyre.view.live.Played;
import dev.gyre.view.text.Format;
import java.io.IOError;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Animates tasks on a terminal, with other output scrolling above them. */
final class LivePresenter implements Presenter, Runnable {
    /** Output that Gyre cannot see misplaces the picture, so it is repainted this often. */
    private static final double REPAINT_SECONDS = 1;

    /** Steps that have not changed the picture of late get a frame only this often. */
    private static final double QUIET_FRAME_SECONDS = 0.1;

    /** After a change, more are likely for about this long. */
    private static final double ALERT_SECONDS = 0.3;

    /** A frame this much later than planned means that the process was stopped, and a shell has had the screen. */
    private static final double ABSENCE_SECONDS = 0.25;

    /** A job in the background checks this often whether it has the terminal again. */
    private static final double BACKGROUND_POLL_SECONDS = 0.25;

    /** Frames that only change some cells look for other displays only this often. */
    private static final double NEIGHBOUR_POLL_SECONDS = 0.15;

    private static final double LONGEST_ENDING_SECONDS = 1;

    private final Setup setup;
    private final Options options;
    private final OpenTasks tasks;
    private final LiveArea area;
    private final ScreenOwnership screen;
    private final @Nullable TabProgress tab;
    private final double delay;

    /** The ended tasks that leave their whole figure. That is a user's code, so only a frame draws it. */
    private final Queue<TaskState> kept = new LinkedBlockingQueue<>();

    /** It is made on first use, so that a task which ends within its delay loads no figure. */
    private volatile @Nullable Appearance appearance;

    private volatile Size size = Size.UNKNOWN;
    private volatile boolean sawFailure;

    /** Only frames use the remaining fields. Two grids take turns on the screen. */
    private @Nullable Grid shown;

    private @Nullable Grid spare;
    private @Nullable LiveView view;
    private @Nullable Snapshot first;
    private double cellAspect = Size.USUAL_ASPECT;
    private boolean moving;
    private double lookedAt;
    private double paintedAt;
    private double changedAt;
    private double dueAt;

    LivePresenter(Setup setup, OpenTasks tasks) {
        this.setup = setup;
        options = setup.options;
        this.tasks = tasks;
        area = setup.area;
        screen = new ScreenOwnership(setup, tasks);
        tab = options.environment.showsTabProgress() ? new TabProgress() : null;
        delay = Times.seconds(options.delay);
    }

    @Override
    public void addEnd(TaskState task, boolean removed) {
        if (task.snapshot().status() == Status.FAILED) {
            sawFailure = true;
        }
        boolean played = task.figure() instanceof Played;
        if (removed || !(played || (options.ending != Ending.CLEAR && Presenter.isWorthTelling(task, delay)))) {
            return;
        }
        if (played || (options.ending == Ending.KEEP && !task.hasParent())) {
            kept.add(task);
        } else {
            area.addEndLine(new EndLine(task.snapshot(), task.hasParent(), appearance().renderer, appearance().look));
        }
    }

    @Override
    public int waitingEnds() {
        return area.waitingEndLines() + kept.size();
    }

    @Override
    public double present(double now) {
        if (view == null && tasks.shown.isEmpty() && waitingEnds() == 0) {
            return awaitFirstTask();
        }
        if (view == null) {
            view = new LiveView(appearance().renderer, appearance().look, new Format(options.text, tasks), tasks);
        }
        return present(view, now);
    }

    private double present(LiveView view, double now) {
        Size window = readSize();
        // Terminals count their border among the pixels, so the aspect wavers a little with every resize.
        if (Math.abs(window.cellAspect() - cellAspect) > 0.05) {
            cellAspect = window.cellAspect();
            view.setCellAspect(cellAspect);
        }
        // The last column stays free: writing in it wraps on some terminals.
        int width = Math.max(1, window.columns() - 1);
        for (TaskState task = kept.peek(); task != null; task = kept.peek()) {
            keep(view, task, width, now);
            kept.remove();
        }
        view.beginFrame();
        TaskState oldest = tasks.shown.first();
        first = oldest == null ? null : view.snapshotOf(oldest);
        signalTab(now);
        if (!screen.update()) {
            first = null;
            return IDLE_SECONDS;
        }
        int rows = area.share(window.rows() - 1);
        boolean draws = oldest != null && rows > 0;
        if (!draw(draws ? view.draw(tasks.shown, width, rows, now, spare) : new Grid(width, 0), now)) {
            return BACKGROUND_POLL_SECONDS;
        }
        moving |= draws && view.isMoving();
        boolean alert = moving || (draws && now - changedAt < ALERT_SECONDS);
        double wait = Math.max(1 / options.fps, alert ? 0 : QUIET_FRAME_SECONDS);
        dueAt = now + wait;
        return wait;
    }

    /** A still picture is next painted as its clock turns over. */
    @Override
    public double rest() {
        if (first == null || moving || dueAt - changedAt < ALERT_SECONDS) {
            return 0;
        }
        double untilTheTick = REPAINT_SECONDS - first.elapsed() % REPAINT_SECONDS;
        return first.status() == Status.RUNNING ? untilTheTick + 0.005 : REPAINT_SECONDS;
    }

    @Override
    public boolean isResized() {
        return isResizedTo(options.target.size().orGuess(options.environment));
    }

    @Override
    public @Nullable Runnable withoutFrame() {
        return kept.isEmpty() ? this : null;
    }

    /** Writes the end lines, and leaves the screen if no task wants it. */
    @Override
    public void run() {
        try {
            if (waitingEnds() > 0 || area.hasSize()) {
                readSize();
            }
        } catch (RuntimeException | IOError fault) {
            // The frame meets the same fault, and reports it.
        }
        screen.update();
        area.flushEndLines();
    }

    @Override
    public boolean isIdle() {
        return waitingEnds() == 0 && !screen.isHeld();
    }

    @Override
    public void abandon() {
        screen.abandon();
        if (area.waitingEndLines() > 0) {
            area.flushEndLines();
        }
    }

    /** While every task is within its delay, printed text is followed and a place is kept among other displays. */
    private double awaitFirstTask() {
        if (!screen.update()) {
            return IDLE_SECONDS;
        }
        if (area.draw(new Grid(1, 0), false) == LiveArea.Drawn.IN_BACKGROUND) {
            return BACKGROUND_POLL_SECONDS;
        }
        return Math.max(1 / options.fps, QUIET_FRAME_SECONDS);
    }

    /** Threads that race here make equal ones. */
    private Appearance appearance() {
        Appearance known = appearance;
        if (known == null) {
            known = new Appearance(options, setup.isTerminal, setup.streamCharset);
            appearance = known;
        }
        return known;
    }

    private Size readSize() {
        Size reported = options.target.size();
        Size next = reported.orGuess(options.environment);
        if (isResizedTo(next)) {
            area.resize(next, reported.columns());
        }
        size = next;
        return next;
    }

    private boolean isResizedTo(Size next) {
        return next.columns() != size.columns() || next.rows() != size.rows();
    }

    /** Returns false if the job is in the background. */
    private boolean draw(Grid picture, double now) {
        boolean repaint = shown == null || now - paintedAt >= REPAINT_SECONDS || now - dueAt > ABSENCE_SECONDS;
        boolean looks = repaint || now - lookedAt >= NEIGHBOUR_POLL_SECONDS;
        if (looks) {
            lookedAt = now;
        }
        LiveArea.Drawn drawn = looks ? area.draw(picture, repaint) : area.update(picture);
        boolean isOnScreen = drawn == LiveArea.Drawn.SAME || drawn == LiveArea.Drawn.CHANGED;
        moving = !isOnScreen || area.expectsPipedText() || area.hasNeighbours();
        if (isOnScreen) {
            spare = shown;
            shown = picture;
        }
        if (drawn == LiveArea.Drawn.CHANGED) {
            changedAt = now;
        }
        if (repaint) {
            paintedAt = now;
        }
        return drawn != LiveArea.Drawn.IN_BACKGROUND;
    }

    /** An icon that marks the end is given a moment to draw itself in, if time passes by itself and it has room. */
    private void keep(LiveView view, TaskState task, int width, double now) {
        long start = System.nanoTime();
        boolean animates = options.autoRefresh && options.clock == null && area.isOpen();
        for (double time = 0; animates && time < LONGEST_ENDING_SECONDS; time = (System.nanoTime() - start) / 1e9) {
            Grid frame = view.kept(task, width, now + time, false);
            if (!view.isMoving() || frame.rows() >= size.rows()) {
                break;
            }
            area.draw(frame, false);
            LockSupport.parkNanos((long) (1e9 / Math.max(options.fps, 10)));
        }
        Grid last = view.kept(task, width, now, true);
        area.addEndLine(columns -> last);
    }

    private void signalTab(double now) {
        if (tab != null) {
            String sequence = first == null
                    ? tab.clear()
                    : tab.show(sawFailure ? Status.FAILED : first.status(), first.fraction(), now);
            if (!sequence.isEmpty()) {
                area.signal(sequence);
            }
        }
        if (first == null) {
            sawFailure = false;
        }
    }
}
