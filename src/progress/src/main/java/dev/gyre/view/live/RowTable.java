package dev.gyre.view.live;

import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.paint.Ink;
import dev.gyre.task.Unit;
import dev.gyre.task.state.TaskSnapshot;
import dev.gyre.view.text.Phrases;
import dev.gyre.view.text.ReadableNumbers;
import dev.gyre.view.text.StepPhrases;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the tasks that have one row each as a table: label, bar, percent, amount, rate, time and message.
 *
 * <p>Columns have a {@link SteadyWidth}. In a narrow window the bar shrinks, and then the rate, the bar, the time and the amount
 * go, in that order. A build's rows lose their bars before their messages, which tell of the tests, are cut.
 */
final class RowTable {
    static final int GAP = 2;
    static final int STEP_TIME_WIDTH = "0.04 s".length();

    /** Without room for bars, this much is left for a figure or for the sign that a task is alive. */
    private static final int SMALLEST_SLOT = 2;

    /** The bar shrinks to leave up to this much for messages. */
    private static final int MESSAGE_WIDTH = 40;

    /** But it keeps one part in so many of the window. */
    private static final int SHARE_OF_THE_BAR = 5;

    private static final int PERCENT_WIDTH = "100%".length();
    private static final int USUAL_TIME_WIDTH = "0:00 left".length();
    private static final double WIDE_RATE = 999_000;

    private final Renderer renderer;
    private final LiveStyle style;
    private final TextRow text;
    private final LineBar lineBar;
    private final List<Row> rows = new ArrayList<>();

    /** The widths that the columns want. The first is the column at which the labels end. */
    private final SteadyWidth labelWidth = new SteadyWidth();

    private final SteadyWidth amountWidth = new SteadyWidth();
    private final SteadyWidth rateWidth = new SteadyWidth();
    private final SteadyWidth timeWidth = new SteadyWidth();
    private final SteadyWidth messageWidth = new SteadyWidth();
    private boolean messagesComeFirst;
    private int labelEnd;

    /** The widths that the columns get in this frame, each with the gap before it, or 0. */
    private int bar;

    private int amounts;
    private int rates;
    private int times;

    /** What stands between a row's label and its numbers. */
    enum Slot {
        BAR,
        WAITING,

        /** A step with no bar: its time and its note follow its name. */
        STEP,
        /** The caller draws the task's own figure there. */
        FIGURE
    }

    private record Row(TaskSnapshot task, Slot slot, int column, int row, String amount, String rate, String time) {}

    RowTable(Renderer renderer, LiveStyle style) {
        this.renderer = renderer;
        this.style = style;
        text = new TextRow(renderer, style);
        lineBar = new LineBar(renderer, style);
    }

    /** Returns the rate for a single row, where that of unnamed things is not worth its room. */
    static String rate(TaskSnapshot task) {
        return task.unit().equals(Unit.COUNT) ? "" : Phrases.SCREEN.rate(task);
    }

    /** Returns the time left, or the running time if there is no total. */
    static String time(TaskSnapshot task) {
        String left = Phrases.SCREEN.timeLeft(task);
        return left.isEmpty() && (LineBar.sweeps(task) || Double.isNaN(task.percent()))
                ? Phrases.SCREEN.elapsed(task)
                : left;
    }

    /** Adds a task whose label starts at a cell. */
    void add(TaskSnapshot task, Slot slot, int column, int row) {
        if (slot == Slot.STEP) {
            rows.add(new Row(task, slot, column, row, "", "", ""));
            labelWidth.want(column + text.width(task.label()));
            return;
        }
        String amount =
                task.countsSubtasks() ? task.count() + " of " + (long) task.total() : Phrases.SCREEN.amount(task);
        Row added = new Row(task, slot, column, row, amount, rate(task), time(task));
        rows.add(added);
        labelWidth.want(column + text.width(task.label()));
        amountWidth.want(text.width(amount));
        if (task.isCounted() && !task.countsSubtasks() && task.total() > 0) {
            amountWidth.want(text.width(ReadableNumbers.amount(task.unit(), task.total(), task.total())));
        }
        if (task.isCounted() && !task.countsSubtasks() && !task.unit().equals(Unit.COUNT) && !task.followsForecast()) {
            // The first rate comes a moment after the row, and should not push the other columns aside.
            rateWidth.want(text.width(ReadableNumbers.rate(task.unit(), WIDE_RATE)) + 1);
        }
        rateWidth.want(text.width(added.rate()));
        timeWidth.want(Math.max(USUAL_TIME_WIDTH, added.time().length()));
        if (!task.message().isEmpty()) {
            messageWidth.want(Math.min(MESSAGE_WIDTH, GAP + text.width(task.message())));
            messagesComeFirst |= task.followsForecast();
        }
    }

    /** Writes the rows that were added and forgets them. Returns whether any of them moves with time alone. */
    boolean write(Grid grid, double now) {
        if (rows.isEmpty()) {
            for (SteadyWidth width : List.of(labelWidth, amountWidth, rateWidth, timeWidth, messageWidth)) {
                width.reset();
            }
            messagesComeFirst = false;
            return false;
        }
        fit(grid.columns(), now);
        boolean moving = false;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            write(row, grid, now);
            moving |= row.slot() == Slot.BAR && LineBar.sweeps(row.task());
        }
        rows.clear();
        return moving;
    }

    /** Returns the column at which bars and figures start, in a window of some width. */
    int slotColumn(int columns) {
        return Math.min(labelEnd, columns * 9 / 20) + GAP;
    }

    /** Returns the width that a figure may have in the table as it was last written. */
    int slotWidth() {
        return bar - GAP;
    }

    private void fit(int columns, double now) {
        labelEnd = labelWidth.settle(now);
        int room = columns - (slotColumn(columns) - GAP) - (1 + PERCENT_WIDTH);
        amounts = withGap(amountWidth.settle(now));
        rates = withGap(rateWidth.settle(now));
        times = withGap(timeWidth.settle(now));
        int messages = messageWidth.settle(now);
        int needed = LineBar.NARROWEST + (messagesComeFirst ? messages : 0);
        if (room - amounts - rates - times < GAP + needed) {
            rates = 0;
        }
        int spare = room - amounts - rates - times - GAP;
        if (spare >= needed) {
            int least = messagesComeFirst ? 0 : Math.min(spare, columns / SHARE_OF_THE_BAR);
            bar = GAP + Math.max(LineBar.NARROWEST, Math.min(LineBar.USUAL_WIDTH, Math.max(least, spare - messages)));
            return;
        }
        bar = 0;
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).slot() == Slot.FIGURE || LineBar.sweeps(rows.get(i).task())) {
                bar = GAP + SMALLEST_SLOT;
            }
        }
        if (bar + amounts + times > room) {
            times = 0;
        }
        if (bar + amounts > room) {
            amounts = 0;
        }
    }

    private void write(Row row, Grid grid, double now) {
        TaskSnapshot task = row.task();
        int slot = slotColumn(grid.columns());
        boolean isFaint = row.slot() == Slot.WAITING || task.isPending();
        text.words("", task.label(), isFaint ? Ink.FAINT : Ink.DEFAULT, 1)
                .write(grid, row.column(), row.row(), slot - GAP - row.column());
        if (row.slot() == Slot.STEP) {
            writeStep(task, grid, slot, row.row());
            return;
        }
        int at = slot - GAP;
        if (row.slot() == Slot.WAITING) {
            text.fact("", "waiting", Ink.FAINT, 5);
        } else {
            if (row.slot() == Slot.BAR && (slotWidth() >= LineBar.NARROWEST || (bar > 0 && LineBar.sweeps(task)))) {
                lineBar.draw(task, Ink.NONE, grid, slot, row.row(), slotWidth(), now);
            }
            at = cell(Phrases.percent(task), grid, at + bar, 1 + PERCENT_WIDTH, row.row());
            at = cell(row.amount(), grid, at, amounts, row.row());
            at = cell(row.rate(), grid, at, rates, row.row());
            at = cell(row.time(), grid, at, times, row.row());
            text.fact("", Phrases.parts(task), Ink.DEFAULT, 3)
                    .fact("  ", Phrases.SCREEN.counts(task), LiveStyle.countsInk(task), 4);
        }
        text.words("  ", task.message(), Ink.FAINT, 2).write(grid, at + GAP, row.row(), grid.columns() - at - GAP);
    }

    private void writeStep(TaskSnapshot step, Grid grid, int column, int row) {
        String time = StepPhrases.time(step);
        int at = column + Math.max(STEP_TIME_WIDTH, time.length());
        boolean hasEnded = step.status().hasEnded();
        if (at <= grid.columns()) {
            renderer.write(style.local(time), hasEnded ? Ink.FAINT : Ink.DEFAULT, grid, at - time.length(), row);
        }
        String state = hasEnded
                ? StepPhrases.outcome(step)
                : step.isPending()
                        ? ""
                        : Phrases.join(style.separator(), Phrases.SCREEN.amount(step), Phrases.SCREEN.timeLeft(step));
        text.fact("", state, LiveStyle.noteInk(step), 3)
                .fact(style.separator(), Phrases.PLAIN.counts(step), LiveStyle.countsInk(step), 4)
                .words(style.separator(), step.message(), LiveStyle.noteInk(step), 2)
                .write(grid, at + GAP, row, grid.columns() - at - GAP);
    }

    /** Writes a text against the right edge of a column, if it fits whole, and returns that edge. */
    private int cell(String content, Grid grid, int column, int width, int row) {
        if (width > 0 && column + width <= grid.columns()) {
            renderer.write(style.local(content), Ink.DEFAULT, grid, column + width - text.width(content), row);
        }
        return column + width;
    }

    private static int withGap(int width) {
        return width > 0 ? GAP + width : 0;
    }
}
