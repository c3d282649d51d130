package dev.gyre.display;

import dev.gyre.figure.Figure;
import dev.gyre.syntax.SafeText;
import dev.gyre.syntax.Times;
import dev.gyre.task.state.Roster;
import dev.gyre.task.state.TaskHost;
import dev.gyre.task.state.TaskState;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The state of a display: its open tasks, what waits to be printed, and who has the screen. */
final class Stage implements TaskHost, FrameLoop.Frames {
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

    /** Guards the next five fields. No I/O and no user's code runs under it. */
    private final Object lock = new Object();

    private final Set<TaskState> tasks = new LinkedHashSet<>();
    /** The open tasks that are not yet shown, and those that are. */
    private final Deque<TaskState> delayed = new ArrayDeque<>(1);

    private final Roster shown = new Roster();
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
        loop = new FrameLoop(this, pulse, options.autoRefresh);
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

    TaskState start(String label, long total, @Nullable Figure figure) {

        TaskState task = new TaskState(this, label, total);
        if (figure != null) {
            task.figure(figure);
        }
        synchronized (lock) {
            if (closed) {
                return task;
            }
            tasks.add(task);
            delayed.add(task);
            exitHook.setRegistered(options.target.isStandardError() || loop.isAutomatic());
            // More tasks show with the next frame anyway.
            if (tasks.size() > 1) {
                loop.stir();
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
    public void ended(TaskState task, boolean removed) {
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
            shown.remove(task);
            backlog.add(task, removed);
        }
        loop.flush(false);
    }

    @Override
    public void changed() {
        loop.stir();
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

    /** Sends printed text on its way at once, without waiting for it. */
    void hurryText() {
        if (backlog.isOpen()) {
            loop.wake();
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
        for (TaskState task : closeAndList()) {
            task.close();
        }
        finish(false);
    }

    /** The JVM is ending: whatever is open did not finish, unless its count says so. */
    void stopAll() {
        for (TaskState task : openTasks()) {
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

    @Override
    public long frame() {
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
            for (int i = 0; i < waiting.size(); i++) {
                waiting.get(i).run();
            }
        }
    }

    private long runFrame() {
        Presenter shows = presenter();
        boolean idle;
        boolean suspended;
        boolean awaitsTime;
        List<Backlog.Entry> due;
        long now = nanoTime();
        synchronized (lock) {
            idle = tasks.isEmpty();
            suspended = suspensions > 0;
            admit(now);
            // Tasks that end during a suspension wait for it to end.
            due = suspended && steppedAside ? List.of() : backlog.take(now, suspended || idle);
            awaitsTime = !delayed.isEmpty() || !backlog.isEmpty() || !players.isEmpty();
        }
        double seconds = (now - epoch) / 1e9;
        steppedAside = suspended;
        if (shows == null) {
            return finishIfIdle() || idle ? FrameLoop.IDLE : 1_000_000_000;
        }
        if (suspended) {
            shows.stepAside(due, seconds);
            tenancy.end(shows, seconds);
            return 100_000_000;
        }
        if (!idle) {
            tenancy.begin(setup());
        }
        long wait = (long) (shows.present(due, shown, seconds) * 1e9);
        // Only real time can be slept through.
        if (!awaitsTime && options.clock == null && loop.isAutomatic()) {
            loop.allowRest((long) (shows.rest() * 1e9));
        }
        if (idle) {
            shows.stepAside(List.of(), seconds);
            tenancy.end(shows, seconds);
        }
        return finishIfIdle() ? FrameLoop.IDLE : wait;
    }

    private void admit(long now) {
        for (TaskState next = delayed.peek(); next != null; next = delayed.peek()) {
            boolean open = tasks.contains(next);
            if (open && !options.delay.isZero() && (now - next.createdAt()) / 1e9 < Times.seconds(options.delay)) {
                return;
            }
            delayed.remove();
            if (open) {
                shown.add(next);
            }
        }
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
        loop.stir();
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

    private List<TaskState> openTasks() {
        synchronized (lock) {
            return List.copyOf(tasks);
        }
    }

    private List<TaskState> closeAndList() {
        synchronized (lock) {
            closed = true;
            suspensions = 0;
            return openTasks();
        }
    }
}
