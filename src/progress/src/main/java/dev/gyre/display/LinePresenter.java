package dev.gyre.display;

import dev.gyre.figure.Figure;
import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.SafeText;
import dev.gyre.syntax.Times;
import dev.gyre.task.Snapshot;
import dev.gyre.task.state.Roster;
import dev.gyre.task.state.TaskHost;
import dev.gyre.task.state.TaskState;
import dev.gyre.view.text.Format;
import dev.gyre.view.text.JsonLine;
import dev.gyre.view.text.PlainLine;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reports tasks as plain or JSON lines. */
final class LinePresenter implements Presenter {
    private static final double POLL_SECONDS = 0.1;

    /** By default JSON reports every change, and plain output every tenth of the way, at most this often. */
    private static final double DEFAULT_INTERVAL = 1;

    /** Shows that a job is alive: with the tenths, this makes at most 27 plain lines in ten minutes. */
    private static final double HEARTBEAT_SECONDS = 40;

    private final Channel channel;
    private final Charset charset;
    private final Format format;
    private final TaskHost host;
    private final @Nullable Figure figure;
    private final boolean json;
    private final boolean sparse;
    private final double interval;
    private final double delay;
    private final double poll;
    private final Map<TaskState, Report> reports = new HashMap<>();
    private boolean broken;

    /** {@code tenth} is the highest so far, so that a percent which starts over again and again stays quiet. */
    private record Report(Snapshot task, double time, int tenth) {}

    LinePresenter(Setup setup, TaskHost host) {
        Options options = setup.options;
        channel = setup.channel;
        charset = setup.textCharset();
        format = new Format(options.text, host);
        this.host = host;
        figure = options.figure;
        json = setup.output == Output.JSON;
        sparse = !json && options.interval == null;
        interval = options.interval == null ? DEFAULT_INTERVAL : Times.seconds(options.interval);
        delay = Times.seconds(options.delay);
        poll = Numbers.clamp(interval, 1 / options.fps, Math.max(POLL_SECONDS, 1 / options.fps));
    }

    @Override
    public double present(List<Backlog.Entry> backlog, Roster tasks, double now) {
        stepAside(backlog, now);
        StringBuilder lines = new StringBuilder();
        Map<TaskState, Report> next = new HashMap<>();
        for (TaskState task : tasks.list()) {
            report(task, now, lines, next);
        }
        if (write(lines, false)) {
            reports.putAll(next);
        }
        return poll;
    }

    @Override
    public void stepAside(List<Backlog.Entry> backlog, double now) {
        StringBuilder lines = new StringBuilder();
        for (Backlog.Entry entry : backlog) {
            if (entry instanceof Backlog.Ended ended) {
                reportEnd(ended, lines);
            }
        }
        write(lines, true);
    }

    private void reportEnd(Backlog.Ended ended, StringBuilder lines) {
        TaskState task = ended.task();
        boolean known = reports.remove(task) != null;
        if (ended.removed() ? known && json : known || Presenter.isWorthTelling(task, task.hasParent() ? 0 : delay)) {
            if (!known && !json && !task.hasParent()) {
                add(PlainLine.start(task.snapshot(), format), lines);
            }
            add(line(task, task.snapshot()), lines);
        }
    }

    private void report(TaskState task, double now, StringBuilder lines, Map<TaskState, Report> next) {
        Snapshot snapshot = task.snapshot();
        // Its end is on its way through the backlog.
        if (snapshot.status().hasEnded()) {
            return;
        }
        Report last = reports.get(task);
        if (last == null && !json && !task.hasParent()) {
            add(PlainLine.start(snapshot, format), lines);
            boolean saysMore = snapshot.percent() > snapshot.startPercent()
                    || !snapshot.message().isEmpty();
            if (!sparse && saysMore && !format.isSet()) {
                add(line(task, snapshot), lines);
            }
            next.put(task, new Report(snapshot, now, tenth(snapshot.startPercent())));
        } else if (last == null || isDue(last, snapshot, now)) {
            add(line(task, snapshot), lines);
            next.put(
                    task,
                    new Report(snapshot, now, Math.max(last == null ? 0 : last.tenth(), tenth(snapshot.percent()))));
        }
        for (TaskState subtask : sparse ? List.<TaskState>of() : task.children()) {
            report(subtask, now, lines, next);
        }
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

    /** The last tenth is left to the end line. */
    private static int tenth(double percent) {
        return Math.min(9, (int) (percent / 10));
    }

    private String line(TaskState task, Snapshot snapshot) {
        return json ? JsonLine.of(snapshot) : PlainLine.of(snapshot, task.hasParent(), format, title(task, snapshot));
    }

    private String title(TaskState task, Snapshot snapshot) {
        Figure shown = task.figure() != null || task.hasParent() ? task.figure() : figure;
        try {
            return shown == null ? "" : SafeText.of(shown.describe(snapshot.moment()));
        } catch (RuntimeException fault) {
            host.fault("a figure", fault);
            return "";
        }
    }

    private static void add(String line, StringBuilder lines) {
        if (!line.isEmpty()) {
            lines.append(line).append(System.lineSeparator());
        }
    }

    private boolean write(StringBuilder lines, boolean insists) {
        try {
            return lines.isEmpty()
                    || broken
                    || channel.writeLines(lines.toString().getBytes(charset), insists);
        } catch (IOException gone) {
            broken = true;
            return true;
        }
    }
}
