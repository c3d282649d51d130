package dev.gyre.view.live;

import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.Status;
import dev.gyre.paint.Color;
import dev.gyre.paint.Ink;
import dev.gyre.task.Snapshot;
import dev.gyre.task.Unit;
import dev.gyre.view.Field;
import dev.gyre.view.text.Phrases;

/** Writes the default text of a task: beside a figure, on one row, or as its last line. */
final class TaskText {
    private static final int WIDEST_BAR = 20;
    private static final int NARROWEST_BAR = 8;

    /** What a row keeps for its numbers before its bar gets any room. */
    private static final int NUMBERS_WIDTH = 34;

    private final Renderer renderer;
    private final Look look;
    private final TextRow text;
    private final String dot;

    /** The clock changes once in many frames. */
    private long clockSeconds = -1;

    private String clock = "";

    TaskText(Renderer renderer, Look look) {
        this.renderer = renderer;
        this.look = look;
        text = new TextRow(renderer, look);
        dot = look.separator();
    }

    int width(String label) {
        return text.width(label);
    }

    void line(String line, int ink, Grid grid, int column, int row) {
        text.words("", line, ink, 1).write(grid, column, row, grid.columns() - column);
    }

    /** Two or three rows, centred on a figure of some height. */
    void beside(Snapshot task, boolean withPercent, Grid grid, int column, int top, int height) {
        int room = grid.columns() - column;
        int row = top + Math.max(0, (height - 3) / 2);
        text.words("", task.label(), Ink.BOLD, 1)
                .fact("  ", withPercent ? Phrases.percent(task) : "", Ink.DEFAULT, 2)
                .write(grid, column, row, room);
        text.fact(dot, Phrases.amount(task), Ink.DEFAULT, 6)
                .fact(dot, Phrases.rate(task), Ink.DEFAULT, 2)
                .fact(dot, Phrases.counts(task), countsInk(task), 4);
        if (height > 2 && task.isCounted()) {
            text.write(grid, column, ++row, room);
        }
        text.fact(dot, elapsed(task), Ink.DEFAULT, 3).fact(dot, Phrases.timeLeft(task), Ink.DEFAULT, 5);
        if (height > 2 && !task.isCounted()) {
            text.write(grid, column, ++row, room);
        }
        text.words(dot, task.message(), Ink.FAINT, 1).write(grid, column, row + 1, room);
    }

    /** One row, whose bar starts at a column that it shares with the rows round it. */
    void row(Snapshot task, boolean waiting, boolean withBar, Grid grid, int column, int row, int labelEnd) {
        int labelInk = waiting ? Ink.FAINT : Ink.DEFAULT;
        int barWidth = Math.min(WIDEST_BAR, grid.columns() - labelEnd - 2 - NUMBERS_WIDTH);
        String percent = Phrases.percent(task);
        int at = column;
        if (barWidth < NARROWEST_BAR) {
            text.words("", task.label(), labelInk, 7);
        } else {
            text.words("", task.label(), labelInk, 7).write(grid, column, row, labelEnd - column);
            at = labelEnd > column ? labelEnd + 2 : column;
            if (withBar && !waiting && !percent.isEmpty()) {
                at = bar(task, grid, at, row, barWidth) + 5 - percent.length();
            }
        }
        if (waiting) {
            text.fact("  ", "waiting", Ink.FAINT, 6);
        } else {
            String time =
                    percent.isEmpty() && Phrases.timeLeft(task).isEmpty() ? elapsed(task) : Phrases.timeLeft(task);
            text.fact("  ", percent, Ink.DEFAULT, 8)
                    .fact("  ", Phrases.amount(task), Ink.DEFAULT, 6)
                    .fact("  ", task.unit().equals(Unit.COUNT) ? "" : Phrases.rate(task), Ink.DEFAULT, 1)
                    .fact("  ", Phrases.counts(task), countsInk(task), 4)
                    .fact("  ", time, Ink.DEFAULT, 5);
        }
        text.words("  ", task.message(), Ink.FAINT, 2).write(grid, at, row, grid.columns() - at);
    }

    /** The line that a task leaves behind. */
    void summary(Snapshot task, String name, Grid grid) {
        int at = renderer.write(look.mark(task.status()), Look.ink(task.status()), grid, 0, 0) + 1;
        String outcome = Phrases.outcome(task);
        boolean roomy = text.width(outcome) + Math.min(14, text.width(name) + 2) <= grid.columns() - at;
        String brief = Phrases.join(" ", Field.STATUS.text(task), Phrases.percent(task));
        text.words("", name, Ink.BOLD, 3)
                .fact("  ", roomy ? outcome : brief, Ink.DEFAULT, 4)
                .fact(dot, Phrases.counts(task), countsInk(task), 2)
                .words(dot, task.message(), task.status() == Status.STOPPED ? Ink.FAINT : Ink.DEFAULT, 1)
                .write(grid, at, 0, grid.columns() - at);
    }

    /** A heavy line over a light one, in half cells, so that it reads without colour. */
    private int bar(Snapshot task, Grid grid, int column, int row, int width) {
        int halves = task.fraction() > 0 ? Math.max(1, (int) (task.fraction() * 2 * width)) : 0;
        String value =
                (look.unicode() ? "━" : "=").repeat(halves / 2) + (look.unicode() ? "╸" : ">").repeat(halves % 2);
        int at = renderer.write(value, Look.ink(task.status()), grid, column, row);
        String track = (look.unicode() ? "─" : "-").repeat(width - value.length());
        return renderer.write(track, Color.ANSI_GREY.ink(), grid, at, row);
    }

    private String elapsed(Snapshot task) {
        if ((long) task.elapsed() != clockSeconds) {
            clockSeconds = (long) task.elapsed();
            clock = Field.ELAPSED.text(task);
        }
        return clock;
    }

    private static int countsInk(Snapshot task) {
        return task.failed() > 0 ? Color.ANSI_RED.ink() : Ink.DEFAULT;
    }
}
