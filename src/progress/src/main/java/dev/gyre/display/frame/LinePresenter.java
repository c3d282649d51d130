package dev.gyre.display.frame;

import dev.gyre.display.Output;
import dev.gyre.display.print.LineStream;
import dev.gyre.display.screen.End;
import dev.gyre.display.screen.PendingEnds;
import dev.gyre.display.setup.Options;
import dev.gyre.display.setup.Setup;
import dev.gyre.figure.Figure;
import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.SafeText;
import dev.gyre.syntax.Times;
import dev.gyre.task.Snapshot;
import dev.gyre.task.state.Steps;
import dev.gyre.task.state.TaskSnapshot;
import dev.gyre.task.state.TaskState;
import dev.gyre.view.text.Format;
import dev.gyre.view.text.JsonLine;
import dev.gyre.view.text.PlainLine;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Reports tasks as plain or JSON lines. */
final class LinePresenter implements Presenter {
    private static final double POLL_SECONDS = 0.1;

    /** By default JSON reports every change, and plain output every tenth of the way, at most this often. */
    private static final double DEFAULT_INTERVAL = 1;

    /** A line comes at least this often, to show that the job is alive. With the tenths, that is at most 27 in ten minutes. */
    private static final double HEARTBEAT_SECONDS = 40;

    private final LineStream stream;
    private final Setup setup;
    private final Charset charset;
    private final Format format;
    private final OpenTasks tasks;
    private final @Nullable Figure figure;
    private final boolean json;
    private final boolean isInner;
    private final boolean sparse;
    private final double interval;
    private final double delay;
    private final double poll;
    private final Map<TaskState, Report> reports = new HashMap<>();
    /** The tasks that an outer display has heard of, though they may have no report. */
    private final Set<TaskState> declared = Collections.newSetFromMap(new WeakHashMap<>());

    private boolean broken;

    /** A task's last line. {@code tenth} is the highest so far, so a percent that keeps starting over gives no more lines. */
    private record Report(Snapshot task, double time, int tenth) {}

    LinePresenter(Setup setup, LineStream stream, OpenTasks tasks) {
        Options options = setup.options;
        this.setup = setup;
        this.stream = stream;
        charset = setup.textCharset;
        format = new Format(options.text, tasks);
        this.tasks = tasks;
        figure = options.figure;
        json = setup.output == Output.JSON;
        isInner = setup.isInner;
        sparse = !json && options.interval == null;
        interval = options.interval == null ? DEFAULT_INTERVAL : Times.seconds(options.interval);
        delay = Times.seconds(options.delay);
        poll = Numbers.clamp(interval, 1 / options.fps, Math.max(POLL_SECONDS, 1 / options.fps));
    }

    @Override
    public End endOf(TaskState task, boolean removed) {
        return new End(task, removed, null);
    }

    @Override
    public Schedule present(double now) {
        StringBuilder lines = new StringBuilder();
        PendingEnds.Batch batch = tasks.ends.take(false);
        for (End end : batch.ends()) {
            reportEnd(end.task, end.removed, lines);
        }
        if (batch.leftOut() > 0) {
            reportLeftOut(batch, lines);
        }
        write(lines, true);
        lines.setLength(0);
        Map<TaskState, Report> next = new HashMap<>();
        for (TaskState task : tasks.wantsScreen() ? tasks.shown.list() : List.<TaskState>of()) {
            report(task, now, lines, next);
        }
        if (write(lines, false)) {
            reports.putAll(next);
        }
        return Schedule.every(poll);
    }

    /** The notice goes before the ends, since those that were left out came first. */
    private void reportLeftOut(PendingEnds.Batch batch, StringBuilder lines) {
        reports.keySet().removeIf(TaskState::hasEnded);
        if (isInner) {
            setup.printer().println(batch.notice());
        } else {
            String notice = json ? JsonLine.ofLeftOut(batch.leftOut(), batch.failuresLeftOut()) : batch.notice();
            lines.insert(0, notice + System.lineSeparator());
        }
    }

    private void reportEnd(TaskState task, boolean removed, StringBuilder lines) {
        boolean known = reports.remove(task) != null;
        if (removed ? known && json : known || Presenter.isWorthTelling(task, task.hasParent() ? 0 : delay)) {
            if (!known && isInner && task.isStep) {
                declareToOuterDisplay(Objects.requireNonNull(task.parent()), lines);
            }
            if (!known && hasStartLine(task) && !task.isPending()) {
                announce(task, lines);
            }
            add(line(task, task.snapshot()), lines);
        }
    }

    /** Writes the start line of a task that no frame has seen, after those of the tasks that it is a step of. */
    private void announce(TaskState task, StringBuilder lines) {
        TaskState parent = task.isStep ? task.parent() : null;
        if (parent != null && hasStartLine(parent) && !reports.containsKey(parent)) {
            announce(parent, lines);
            TaskSnapshot snapshot = parent.snapshot();
            reports.put(parent, new Report(snapshot, tasks.frames.seconds(), tenth(snapshot.startPercent())));
        }
        add(PlainLine.start(task.snapshot(), task.hasParent(), format), lines);
    }

    /** An outer display lists steps as it hears of them, so it must hear of them all, in order, before one's end. */
    private void declareToOuterDisplay(TaskState job, StringBuilder lines) {
        TaskState parent = job.parent();
        if (parent != null) {
            declareToOuterDisplay(parent, lines);
        }
        List<TaskState> family = new ArrayList<>(List.of(job));
        family.addAll(Steps.of(job));
        for (TaskState task : family) {
            if (!reports.containsKey(task) && declared.add(task)) {
                add(JsonLine.declaring(task.snapshot(), System.identityHashCode(task), task.isStep), lines);
            }
        }
    }

    private boolean hasStartLine(TaskState task) {
        return !json && (!task.hasParent() || task.isStep);
    }

    private void report(TaskState task, double now, StringBuilder lines, Map<TaskState, Report> next) {
        TaskSnapshot snapshot = task.snapshot();
        // The next frame writes its end.
        if (snapshot.status().hasEnded() || waitsUnseen(snapshot)) {
            return;
        }
        Report last = reports.get(task);
        if (last == null && hasStartLine(task)) {
            add(PlainLine.start(snapshot, task.hasParent(), format), lines);
            boolean saysMore = snapshot.percent() > snapshot.startPercent()
                    || !snapshot.message().isEmpty();
            if (!sparse && saysMore && !format.appliesTo(snapshot)) {
                add(line(task, snapshot), lines);
            }
            next.put(task, new Report(snapshot, now, tenth(snapshot.startPercent())));
        } else if (last == null || (!(sparse && task.isStep) && isDue(last, snapshot, now))) {
            add(line(task, snapshot), lines);
            next.put(
                    task,
                    new Report(snapshot, now, Math.max(last == null ? 0 : last.tenth(), tenth(snapshot.percent()))));
        }
        for (TaskState subtask : sparse ? Steps.of(task) : task.children()) {
            report(subtask, now, lines, next);
        }
    }

    /** A pending step has no line, but an outer display must list it. */
    private boolean waitsUnseen(TaskSnapshot task) {
        return task.isPending() && !isInner;
    }

    private boolean isDue(Report last, Snapshot task, double now) {
        double waited = now - last.time();
        if (waited >= Math.max(interval, Math.max(HEARTBEAT_SECONDS, task.elapsed() / 20))) {
            return true;
        }
        if (waited < interval) {
            return false;
        }
        return sparse ? tenth(task.percent()) > last.tenth() : differ(last.task(), task);
    }

    private static boolean differ(Snapshot old, Snapshot now) {
        return old.value() != now.value()
                || Double.compare(old.total(), now.total()) != 0
                || Double.compare(old.percent(), now.percent()) != 0
                || old.status() != now.status()
                || !old.message().equals(now.message())
                || !old.label().equals(now.label());
    }

    /** Returns 0 to 9. It never returns 10, because the end line reports that. */
    private static int tenth(double percent) {
        return Math.min(9, (int) (percent / 10));
    }

    private String line(TaskState task, TaskSnapshot snapshot) {
        if (isInner) {
            if (task.isStep) {
                declared.add(task);
            }
            return JsonLine.forOuterDisplay(snapshot, System.identityHashCode(task), task.isStep);
        }
        return json ? JsonLine.of(snapshot) : PlainLine.of(snapshot, task.hasParent(), format, title(task, snapshot));
    }

    private String title(TaskState task, Snapshot snapshot) {
        Figure shown = task.figure() != null || task.hasParent() ? task.figure() : figure;
        try {
            return shown == null ? "" : SafeText.of(shown.describe(snapshot.moment()));
        } catch (RuntimeException fault) {
            tasks.fault("a figure", fault);
            return "";
        }
    }

    private static void add(String line, StringBuilder lines) {
        if (!line.isEmpty()) {
            lines.append(line).append(System.lineSeparator());
        }
    }

    private boolean write(StringBuilder lines, boolean endsOpenLine) {
        try {
            return lines.isEmpty()
                    || broken
                    || stream.writeLines(lines.toString().getBytes(charset), endsOpenLine);
        } catch (IOException gone) {
            broken = true;
            return true;
        }
    }
}
