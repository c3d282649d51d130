package dev.gyre.cli.pipe;

import dev.gyre.task.Snapshot;
import dev.gyre.task.Task;
import java.io.PrintStream;
import java.util.concurrent.locks.LockSupport;

/** Writes the lines that programs read from pv: at every interval, also in a stall, and once more at the end. */
public final class PvLines {
    /**
     * What is written, and when.
     *
     * @param isNumeric whether numbers are bare and lines end as usual, where pv's own line ends in a carriage return
     * @param interval nanoseconds between lines; with 0, each change gives one
     * @param delay nanoseconds before the first line
     */
    public record Style(PvFormat format, boolean isNumeric, int width, long interval, long delay) {}

    private final Task task;
    private final Style style;
    private final PrintStream out;
    private final boolean hasPercent;
    private final long startedAt = System.nanoTime();
    private int lastLength;
    private boolean hasEnded;

    /** Starts to report a task. {@code hasPercent} is false if its total was unknown, whatever it is at the end. */
    public PvLines(Task task, Style style, boolean hasPercent, PrintStream out) {
        this.task = task;
        this.style = style;
        this.hasPercent = hasPercent;
        this.out = out;
        if (style.interval() > 0) {
            Thread thread = new Thread(this::writeAtIntervals, "gyre-pv-lines");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void writeAtIntervals() {
        long due = startedAt;
        do {
            // After a stop, the lines that were missed are not made up for.
            due = Math.max(due + style.interval(), System.nanoTime());
            while (due - System.nanoTime() > 0) {
                LockSupport.parkNanos(due - System.nanoTime());
            }
        } while (write(false));
    }

    /** Notes that the task has changed. */
    public void changed() {
        if (style.interval() == 0) {
            write(false);
        }
    }

    /** Writes the last line. */
    public void end() {
        write(true);
    }

    /** Returns false once the last line is out. */
    private synchronized boolean write(boolean isLast) {
        if (!hasEnded && System.nanoTime() - startedAt >= style.delay()) {
            Snapshot now = task.snapshot();
            if (style.isNumeric()) {
                out.print(style.format().numbers(now, style.width(), hasPercent) + System.lineSeparator());
            } else {
                String line = style.format().line(now, style.width());
                out.print(line + " ".repeat(Math.max(0, lastLength - line.length())) + (isLast ? "\r\n" : "\r"));
                lastLength = Math.max(lastLength, line.length());
            }
            out.flush();
        }
        hasEnded |= isLast;
        return !hasEnded;
    }
}
