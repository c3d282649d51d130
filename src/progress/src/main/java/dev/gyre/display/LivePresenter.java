package dev.gyre.display;

import dev.gyre.cell.grid.Grid;
import dev.gyre.figure.Status;
import dev.gyre.syntax.Times;
import dev.gyre.task.Snapshot;
import dev.gyre.task.state.Roster;
import dev.gyre.task.state.TaskHost;
import dev.gyre.task.state.TaskState;
import dev.gyre.terminal.FrameWriter;
import dev.gyre.terminal.Size;
import dev.gyre.terminal.TabProgress;
import dev.gyre.view.live.LiveView;
import dev.gyre.view.live.Played;
import dev.gyre.view.text.Format;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Animates tasks on a terminal, with other output scrolling above them. */
final class LivePresenter implements Presenter {
    /** Output that Gyre cannot see misplaces the picture, so it is repainted this often. */
    private static final double REPAINT_SECONDS = 1;

    /** Steps that have not changed the picture of late get a frame only this often. */
    private static final double QUIET_FRAME_SECONDS = 0.1;

    /** Where no signal tells of a resize, a still picture checks the size this often. */
    private static final double RESIZE_POLL_SECONDS = 0.2;

    /** After a change, more are likely for about this long. */
    private static final double ALERT_SECONDS = 0.3;

    /** A frame this much later than planned means that the process was stopped, and a shell has had the screen. */
    private static final double ABSENCE_SECONDS = 0.25;

    private static final double LONGEST_ENDING_SECONDS = 1;

    /** Longer text goes out in a write of its own, which tells a slow terminal from a blocked one. */
    private static final int LONGEST_TEXT_IN_A_FRAME = 2048;

    private final Options options;
    private final TaskHost host;
    private final Channel own;
    private final Appearance appearance;
    private final Format format;
    private final FrameWriter writer;
    private final @Nullable TabProgress tab;
    private final double delay;

    private final LiveView view;
    private Size reported = Size.UNKNOWN;
    private Size size = Size.UNKNOWN;
    private @Nullable Grid spare;
    private @Nullable Channel lastPrinter;
    private @Nullable TaskState first;
    private boolean moving;
    private boolean hasRow;

    private boolean sawFailure;
    private double paintedAt;
    private double changedAt;
    private double dueAt;

    LivePresenter(Setup setup, TaskHost host) {
        options = setup.options;
        this.host = host;
        own = setup.channel;
        appearance = new Appearance(options, setup.isTerminal, setup.streamCharset);
        format = new Format(options.text, host);
        writer = new FrameWriter(own.out, appearance.charset);
        tab = options.environment.showsTabProgress() ? new TabProgress() : null;
        delay = Times.seconds(options.delay);
        view = new LiveView(appearance.renderer, appearance.look, format, host);
    }

    @Override
    public double present(List<Backlog.Entry> backlog, Roster tasks, double now) {
        readSize();
        print(backlog, now);
        first = tasks.first();
        boolean draws = first != null && size.rows() >= 2 && !writer.isBroken();
        if (draws) {
            draw(tasks, now);
        } else {
            writer.erase();
        }
        signalTab(now);
        writer.flush();

        moving = draws && view.isMoving();
        double wait = Math.max(
                1 / options.fps, moving || (draws && now - changedAt < ALERT_SECONDS) ? 0 : QUIET_FRAME_SECONDS);
        dueAt = now + wait;
        return wait;
    }

    /** A still picture is next painted as its clock turns over. */
    @Override
    public double rest() {
        if (first == null || moving || dueAt - changedAt < ALERT_SECONDS) {
            return 0;
        }
        double untilTheTick = REPAINT_SECONDS - first.snapshot().elapsed() % REPAINT_SECONDS;
        double rest = first.snapshot().status() == Status.RUNNING ? untilTheTick + 0.005 : REPAINT_SECONDS;
        return options.target.reportsResizes(host) ? rest : Math.min(rest, RESIZE_POLL_SECONDS);
    }

    @Override
    public void stepAside(List<Backlog.Entry> backlog, double now) {
        print(backlog, now);
        writer.erase();
        writer.flush();
        forgetScreen();
    }

    private void forgetScreen() {
        writer.forgetPrinted();
        hasRow = false;
    }

    private void readSize() {
        reported = options.target.size();
        Size next = reported.orGuess(options.environment);
        if (next.columns() != size.columns() || next.rows() != size.rows()) {
            writer.erase();
        }
        // Terminals count their border among the pixels, so the aspect wavers a little with every resize.
        if (Math.abs(next.cellAspect() - size.cellAspect()) > 0.05) {
            view.setCellAspect(next.cellAspect());
            size = next;
        } else if (next.columns() != size.columns() || next.rows() != size.rows()) {
            size = new Size(next.columns(), next.rows(), size.cellAspect());
        }
    }

    private void draw(Roster tasks, double now) {
        Grid next = view.draw(tasks, width(), size.rows() - 1, now, spare);
        // The last task has ended since the frame began.
        if (next.rows() == 0) {
            writer.erase();
            return;
        }
        if (!hasRow && !writer.isLineOpen()) {
            writer.startRow(reported.columns());
        }
        hasRow = true;
        Grid old = writer.shown();
        boolean repaint = old == null || now - paintedAt >= REPAINT_SECONDS || now - dueAt > ABSENCE_SECONDS;
        paintedAt = repaint ? now : paintedAt;
        changedAt = writer.draw(next, repaint) ? now : changedAt;
        spare = old;
    }

    private void print(List<Backlog.Entry> backlog, double now) {
        for (int i = 0; i < backlog.size(); i++) {
            Backlog.Entry entry = backlog.get(i);
            if (entry instanceof Backlog.Printed printed) {
                printText(printed.channel(), printed.bytes().toByteArray());
            } else if (entry instanceof Backlog.Ended ended && !ended.removed()) {
                printEnd(ended.task(), now);
            }
        }
    }

    private void printText(Channel channel, byte[] text) {
        writer.erase();
        if (writer.isLineOpen() && channel != lastPrinter) {
            writer.startRow(reported.columns());
        }
        lastPrinter = channel;
        if (channel == own && text.length <= LONGEST_TEXT_IN_A_FRAME) {
            writer.print(text);
        } else {
            writer.flush();
            channel.deliver(text);
        }
        writer.notePrinted(text, reported.columns());
    }

    private void printEnd(TaskState task, double now) {
        sawFailure |= task.snapshot().status() == Status.FAILED;
        boolean played = task.figure() instanceof Played;
        if (played || (options.ending != Ending.CLEAR && Presenter.isWorthTelling(task, delay))) {
            boolean whole = played || (options.ending == Ending.KEEP && !task.hasParent());
            Grid end = whole ? kept(task, now) : view.summary(task, width());
            writer.erase();
            writer.startRow(reported.columns());
            writer.print(end);
            hasRow = true;
        }
    }

    /** An icon that marks the end is given a moment to draw itself in, if time passes by itself and it has room. */
    private Grid kept(TaskState task, double now) {
        long start = System.nanoTime();
        boolean animates = options.autoRefresh && options.clock == null && writer.shown() != null;
        for (double time = 0; animates && time < LONGEST_ENDING_SECONDS; time = (System.nanoTime() - start) / 1e9) {
            Grid frame = view.kept(task, width(), now + time, false);
            if (!view.isMoving() || frame.rows() >= size.rows()) {
                break;
            }
            writer.draw(frame, false);
            writer.flush();
            LockSupport.parkNanos((long) (1e9 / Math.max(options.fps, 10)));
        }
        return view.kept(task, width(), now, true);
    }

    private void signalTab(double now) {
        if (tab != null) {
            Snapshot task = first == null ? null : first.snapshot();
            String sequence = task == null
                    ? tab.clear()
                    : tab.show(sawFailure ? Status.FAILED : task.status(), task.fraction(), now);
            if (!sequence.isEmpty()) {
                writer.signal(sequence);
            }
        }
        sawFailure &= first != null;
    }

    /** The last column stays free: writing in it wraps on some terminals. */
    private int width() {
        return Math.max(1, size.columns() - 1);
    }
}
