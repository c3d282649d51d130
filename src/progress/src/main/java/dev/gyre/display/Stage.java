package dev.gyre.display;

import dev.gyre.figure.Figure;
import dev.gyre.syntax.SafeText;
import dev.gyre.task.Task;
import dev.gyre.task.TaskHost;
import java.io.IOException;
import java.io.PrintStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The state of a display: its open tasks, what waits to be printed, and who has the screen. */
final class Stage implements TaskHost {
    final ExitHook exitHook = new ExitHook(this);

    /** Rises while printed text goes out, which shows that the terminal is slow and not blocked. */
    final AtomicLong pulse = new AtomicLong();

    final Players players = new Players();

    private final Options options;
    private final long epoch;
    private final Backlog backlog = new Backlog();
    private final Tenancy tenancy = new Tenancy(this, backlog);
    private final FrameLoop loop;

    private final Set<String> reportedFaults = ConcurrentHashMap.newKeySet();

    /** Guards the next three fields. No I/O and no user's code runs under it. */
    private final Object lock = new Object();

    private final Set<Task> tasks = new LinkedHashSet<>();
    private int suspensions;
    private boolean closed;

    private volatile @Nullable Setup setup;
    private @Nullable PrintStream printer;

    /** Only frames touch these. */
    private @Nullable Presenter presenter;

    private @Nullable Presenter yielding;
    private boolean steppedAside;
    private boolean givenUp;

    Stage(Options options) {
        this.options = options;
        epoch = nanoTime();
        loop = new FrameLoop(this, options.autoRefresh);
    }

    /** Detects on first use, which as a rule is on the display's thread and not the caller's. */
    Setup setup() {
        Setup known = setup;
        if (known != null) {
            return known;
        }
        synchronized (options) {
            known = setup != null ? setup : new Setup(options, pulse);
            setup = known;
            return known;
        }
    }

    Task start(String label, long total, @Nullable Figure figure) {
        Task task = new Task(this, label, total);
        if (figure != null) {
            task.figure(figure);
        }
        synchronized (lock) {
            if (closed) {
                return task;
            }
            tasks.add(task);
            exitHook.setRegistered(options.target.isStandardError() || loop.isAutomatic());
            // More tasks show with the next frame anyway.
            if (tasks.size() > 1) {
                return task;
            }
        }
        loop.wake();
        return task;
    }

    @Override
    public long nanoTime() {
        return options.clock == null ? System.nanoTime() : options.clock.getAsLong();
    }

    @Override
    public void ended(Task task, boolean removed) {
        if (task.hasParent()) {
            if (setup().reportsEndOfSubtask(task.snapshot().status()) && isOpen()) {
                backlog.add(task, removed);
                relieveBacklog();
            }
            return;
        }
        synchronized (lock) {
            if (!tasks.remove(task)) {
                return;
            }
            backlog.add(task, removed);
        }
        loop.flush(false);
    }

    @Override
    public void fault(String source, Throwable fault) {
        if (reportedFaults.add(source)) {
            warn(source + " threw " + fault + "; going on without it");
        }
    }

    void print(Channel channel, byte[] bytes, int offset, int length) throws IOException {
        if (backlog.offer(channel, bytes, offset, length, nanoTime())) {
            relieveBacklog();
        } else {
            channel.write(bytes, offset, length);
        }
    }

    /** The one print stream to the display's own stream. Its lock keeps a line whole that is printed in parts. */
    PrintStream printer() {
        Setup known = setup();
        synchronized (options) {
            printer = printer != null ? printer : new AbovePrintStream(this, known.channel, known.textCharset());
            return printer;
        }
    }

    double seconds() {
        return (nanoTime() - epoch) / 1e9;
    }

    void wake() {
        loop.wake();
    }

    /** Runs an action once a frame that begins after this call is out. With no thread, that takes the next refresh. */
    void afterNextFrame(Runnable action) {
        players.afterNextFrame(action);
        loop.wake();
    }

    void refresh() {
        loop.flush(false);
    }

    /** Waits a limited time for printed text, if any is on its way. */
    void flushText() {
        if (backlog.isOpen()) {
            loop.flush(false);
        }
    }

    /** Waits for printed text without a time limit. */
    void drain() {
        boolean drained = loop.isDrawingThread();
        while (!drained) {
            drained = loop.flush(true) && !backlog.hasText();
        }
    }

    void setSuspended(boolean suspends) {
        synchronized (lock) {
            suspensions = Math.max(0, suspensions + (suspends ? 1 : -1));
            if (tasks.isEmpty() && backlog.isEmpty()) {
                return;
            }
        }
        // Resuming waits only if there is an end line that the caller's next output should follow.
        if (suspends || !backlog.isEmpty()) {
            loop.flush(false);
        } else {
            loop.wake();
        }
    }

    void close() {
        players.stopAll();
        for (Task task : closeAndList()) {
            task.close();
        }
        finish(false);
    }

    /** The JVM is ending: whatever is open did not finish, unless its count says so. */
    void stopAll() {
        for (Task task : openTasks()) {
            if (task.isComplete()) {
                task.close();
            } else {
                task.stop();
            }
        }
        synchronized (lock) {
            suspensions = 0;
        }
        finish(true);
    }

    /** Runs one frame, and returns the nanoseconds until the next or {@link FrameLoop#IDLE}. Never throws. */
    long frame() {
        List<Runnable> waiting = List.of();
        try {
            players.tick();
            waiting = players.takeWaiting();
            long wait = runFrame();
            // Lines are written seldom, but a player's callbacks keep to the frame rate.
            return players.isEmpty()
                    ? wait
                    : Math.min(wait == FrameLoop.IDLE ? Long.MAX_VALUE : wait, (long) (1e9 / options.fps));
        } catch (Throwable fault) {
            givenUp = true;
            tenancy.abandon();
            fault("the display", fault);
            return FrameLoop.IDLE;
        } finally {
            for (Runnable action : waiting) {
                action.run();
            }
        }
    }

    private long runFrame() {
        Presenter shows = presenter();
        List<Task> open;
        boolean suspended;
        List<Backlog.Entry> due;
        long now = nanoTime();
        synchronized (lock) {
            open = List.copyOf(tasks);
            suspended = suspensions > 0;
            // Tasks that end during a suspension wait for it to end.
            due = suspended && steppedAside ? List.of() : backlog.take(now, suspended || open.isEmpty());
        }
        double seconds = (now - epoch) / 1e9;
        steppedAside = suspended;
        if (shows == null) {
            return finishIfIdle() || open.isEmpty() ? FrameLoop.IDLE : 1_000_000_000;
        }
        if (suspended) {
            shows.stepAside(due, seconds);
            tenancy.end(shows, seconds);
            return 100_000_000;
        }
        if (!open.isEmpty()) {
            tenancy.begin(setup());
        }
        long wait = (long) (shows.present(due, open, seconds) * 1e9);
        if (open.isEmpty()) {
            tenancy.end(shows, seconds);
        }
        return finishIfIdle() ? FrameLoop.IDLE : wait;
    }

    private @Nullable Presenter presenter() {
        Setup known = setup();
        if (presenter == null && !givenUp && known.output != Output.OFF) {
            presenter = known.output == Output.LIVE ? new LivePresenter(known, this) : new LinePresenter(known, this);
            for (String warning : known.warnings) {
                warn(warning);
            }
        }
        if (!givenUp && tenancy.mustYield(known)) {
            yielding = yielding != null ? yielding : new LinePresenter(known, this);
            return yielding;
        }
        return givenUp ? null : presenter;
    }

    private boolean finishIfIdle() {
        synchronized (lock) {
            boolean idle = tasks.isEmpty() && backlog.isEmpty();
            if (idle) {
                exitHook.setRegistered(false);
                tenancy.withdraw();
            }
            return idle;
        }
    }

    private void relieveBacklog() {
        if (backlog.isFull() && !loop.isDrawingThread()) {
            if (loop.isAutomatic()) {
                loop.wake();
                backlog.awaitRoom();
            } else {
                loop.flush(false);
            }
        }
    }

    private void finish(boolean insists) {
        if (setup != null || !backlog.isEmpty()) {
            loop.flush(insists);
        }
    }

    private void warn(String text) {
        printer().println("gyre: " + SafeText.of(text));
    }

    private boolean isOpen() {
        synchronized (lock) {
            return !tasks.isEmpty();
        }
    }

    private List<Task> openTasks() {
        synchronized (lock) {
            return List.copyOf(tasks);
        }
    }

    private List<Task> closeAndList() {
        synchronized (lock) {
            closed = true;
            suspensions = 0;
            return openTasks();
        }
    }
}
