package dev.gyre.display.frame;

import dev.gyre.cell.grid.Grid;
import dev.gyre.display.Ending;
import dev.gyre.display.screen.End;
import dev.gyre.display.screen.Screen;
import dev.gyre.display.setup.Appearance;
import dev.gyre.display.setup.LiveOutput;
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
import dev.gyre.view.live.Motion;
import dev.gyre.view.live.Played;
import dev.gyre.view.text.Format;
import java.io.IOError;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Animates tasks on a terminal, with other output scrolling above them. */
final class LivePresenter implements Presenter {
    /** Output that Gyre cannot see misplaces the picture, so it is repainted this often. */
    private static final double REPAINT_SECONDS = 1;

    /** After a change, more are likely for about this long. */
    private static final double ALERT_SECONDS = 0.3;

    /** A frame this much later than planned means that the process was stopped, and a shell has had the screen. */
    private static final double ABSENCE_SECONDS = 0.25;

    /** A job in the background checks this often whether it has the terminal again. */
    private static final double BACKGROUND_POLL_SECONDS = 0.25;

    /** While a window is dragged, tmux reports its size a quarter of a second late. A pinned picture waits that out. */
    private static final double SETTLING_SECONDS = 0.3;

    private static final int ROWS_ON_A_GUESS = 3;

    private static final double LONGEST_ENDING_SECONDS = 1;

    private final Setup setup;
    private final Options options;
    private final OpenTasks tasks;
    private final ScreenAccess screen;
    private final @Nullable TabProgress tab;
    private final double delay;

    /** It is made on first use, so that a task which ends within its delay loads no figure. */
    private volatile @Nullable Appearance appearance;

    private volatile Size size = Size.UNKNOWN;
    private volatile int room;
    private volatile boolean sawFailure;

    /** Only frames use the remaining fields. */
    private @Nullable LiveView view;

    private double cellAspect = Size.USUAL_ASPECT;

    private double paintedAt = Double.NEGATIVE_INFINITY;
    private double changedAt;
    private double dueAt;
    private double settlesAt;

    LivePresenter(Setup setup, LiveOutput live, OpenTasks tasks) {
        this.setup = setup;
        options = setup.options;
        this.tasks = tasks;
        screen = new ScreenAccess(live, options, tasks);
        tab = options.environment.showsTabProgress() ? new TabProgress() : null;
        delay = Times.seconds(options.delay);
    }

    @Override
    public @Nullable End endOf(TaskState task, boolean removed) {
        if (task.snapshot().status() == Status.FAILED) {
            sawFailure = true;
        }
        boolean played = task.figure() instanceof Played;
        if (removed || !(played || (options.ending != Ending.CLEAR && Presenter.isWorthTelling(task, delay)))) {
            return null;
        }
        // A figure that stays is a user's code, so only a frame can draw it.
        if (played || (options.ending == Ending.KEEP && !task.hasParent())) {
            return new End(task, false, null);
        }
        return new End(task, false, new EndLine(task, appearance().renderer, appearance().style));
    }

    @Override
    public Schedule present(double now) {
        if (view == null && tasks.shown.isEmpty() && !tasks.ends.hasNext()) {
            return awaitFirstTask();
        }
        if (view == null) {
            view = new LiveView(appearance().renderer, appearance().style, new Format(options.text, tasks), tasks);
            drawBeforeTheSizeIsKnown(view, now);
        }
        return present(view, now);
    }

    @Override
    public boolean presentWithoutFrame() {
        try {
            if (tasks.ends.hasNext() || size.rows() > 0) {
                readSize();
            }
        } catch (RuntimeException | IOError fault) {
            // The frame meets the same fault, and reports it.
        }
        boolean needsFrame = tasks.ends.firstWithoutPicture() != null;
        return screen.release("") && !needsFrame;
    }

    @Override
    public boolean isResized() {
        return size.rows() > 0 && isResizedTo(options.target.size().orGuess(options.environment));
    }

    @Override
    public boolean isPinned() {
        return screen.wantsPin() && tasks.wantsScreen();
    }

    @Override
    public boolean holdsScreen() {
        return screen.isHeld();
    }

    private Schedule present(LiveView view, double now) {
        followWindow(view, now);
        // The last column stays free: writing in it wraps on some terminals.
        int width = Math.max(1, size.columns() - 1);
        for (End end = tasks.ends.firstWithoutPicture(); end != null; end = tasks.ends.firstWithoutPicture()) {
            Grid last = drawKept(view, end.task, width, now);
            end.picture = columns -> last;
        }
        view.beginFrame();
        TaskState oldest = tasks.shown.first();
        Snapshot first = oldest == null ? null : view.snapshotOf(oldest);
        String signal = signalTab(first, now);
        if (!tasks.wantsScreen()) {
            return release(signal);
        }
        boolean draws = first != null && room > 0 && now >= settlesAt;
        Screen.Result result = draw(draws ? view.draw(tasks.shown, width, room, now) : new Grid(width, 0), signal, now);
        Motion motion = now < settlesAt ? Motion.FAST : draws ? view.motion() : Motion.NONE;
        return schedule(
                result, motion == Motion.NONE && now - changedAt < ALERT_SECONDS ? Motion.SLOW : motion, first, now);
    }

    /**
     * Reading the size takes as long as all the rest of the start. So a small first picture goes by a guess, and the true one
     * follows at once. Wrapping is off during a frame, so a window that is narrower only cuts it.
     */
    private void drawBeforeTheSizeIsKnown(LiveView view, double now) {
        if (options.target.isSizeSlow() && !screen.wantsPin() && tasks.wantsScreen() && !tasks.ends.hasNext()) {
            Size guess = Size.UNKNOWN.orGuess(options.environment);
            int rows = screen.resize(guess, Size.UNKNOWN);
            Grid picture = view.draw(tasks.shown, Math.max(1, guess.columns() - 1), rows, now);
            if (picture.rows() <= ROWS_ON_A_GUESS) {
                screen.drawFirst(picture);
            }
        }
    }

    private void followWindow(LiveView view, double now) {
        boolean hadSize = size.rows() > 0;
        if (readSize() && hadSize && screen.wantsPin() && options.target.isOwnTerminal()) {
            settlesAt = now + SETTLING_SECONDS;
        }
        // Terminals count their border among the pixels, so the aspect wavers a little with every resize.
        if (Math.abs(size.cellAspect() - cellAspect) > 0.05) {
            cellAspect = size.cellAspect();
            view.setCellAspect(cellAspect);
        }
    }

    private Schedule schedule(Screen.Result result, Motion motion, @Nullable Snapshot first, double now) {
        if (!result.wroteEnds()) {
            return Schedule.retryIn(1 / options.fps);
        }
        if (result.outcome() == Screen.Outcome.IN_BACKGROUND) {
            return Schedule.every(BACKGROUND_POLL_SECONDS);
        }
        boolean isDisturbed =
                result.outcome() == Screen.Outcome.DROPPED || result.hasNeighbours() || screen.expectsPipedText();
        boolean isBusy = isDisturbed || motion != Motion.NONE;
        boolean hasFullRate = isDisturbed || motion == Motion.FAST || (isBusy && options.given.contains("fps"));
        Schedule schedule = Schedule.every(Math.max(1 / options.fps, hasFullRate ? 0 : Motion.SLOW_FRAME_SECONDS));
        dueAt = now + schedule.ifChanged();
        return isBusy || first == null ? schedule : schedule.withTimeIfUnchanged(untilTheNextSecond(first));
    }

    /** A still picture is next painted when its elapsed time comes to a whole second. */
    private static double untilTheNextSecond(Snapshot task) {
        return task.status() == Status.RUNNING
                ? REPAINT_SECONDS - task.elapsed() % REPAINT_SECONDS + 0.005
                : REPAINT_SECONDS;
    }

    /** While every task is within its delay, printed text is followed and a place is kept among other displays. */
    private Schedule awaitFirstTask() {
        if (!tasks.wantsScreen()) {
            return release("");
        }
        boolean isInBackground = screen.draw(new Grid(1, 0), false, "").outcome() == Screen.Outcome.IN_BACKGROUND;
        return Schedule.every(
                isInBackground ? BACKGROUND_POLL_SECONDS : Math.max(1 / options.fps, Motion.SLOW_FRAME_SECONDS));
    }

    private Schedule release(String signal) {
        return screen.release(signal) ? Schedule.NOTHING_TO_DRAW : Schedule.retryIn(1 / options.fps);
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

    /** Returns whether the size has changed. */
    private boolean readSize() {
        Size reported = options.target.size();
        Size next = reported.orGuess(options.environment);
        boolean isResized = isResizedTo(next);
        if (isResized) {
            room = screen.resize(next, reported);
        }
        size = next;
        return isResized;
    }

    private boolean isResizedTo(Size next) {
        return next.columns() != size.columns() || next.rows() != size.rows();
    }

    private Screen.Result draw(Grid picture, String signal, double now) {
        boolean isDue = now - paintedAt >= REPAINT_SECONDS || now - dueAt > ABSENCE_SECONDS;
        Screen.Result result = screen.draw(picture, isDue || screen.expectsPipedText(), signal);
        room = result.room();
        changedAt = result.outcome() == Screen.Outcome.CHANGED ? now : changedAt;
        if (isDue && (result.outcome() == Screen.Outcome.SAME || result.outcome() == Screen.Outcome.CHANGED)) {
            paintedAt = now;
        }
        return result;
    }

    /** An icon that marks the end is given a moment to draw itself in, if time passes by itself and it has room. */
    private Grid drawKept(LiveView view, TaskState task, int width, double now) {
        long start = System.nanoTime();
        boolean animates = options.autoRefresh && options.clock == null;
        for (double time = 0; animates && time < LONGEST_ENDING_SECONDS; time = (System.nanoTime() - start) / 1e9) {
            Grid frame = view.kept(task, width, now + time, false);
            if (view.motion() == Motion.NONE || frame.rows() > room || !screen.drawEnding(frame)) {
                break;
            }
            LockSupport.parkNanos((long) (1e9 / Math.max(options.fps, 10)));
        }
        return view.kept(task, width, now, true);
    }

    private String signalTab(@Nullable Snapshot first, double now) {
        if (first == null) {
            sawFailure = false;
            return tab == null ? "" : tab.clear();
        }
        return tab == null ? "" : tab.show(sawFailure ? Status.FAILED : first.status(), first.fraction(), now);
    }
}
