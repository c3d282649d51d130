package dev.gyre.view.live;

import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.Status;
import dev.gyre.paint.Ink;
import dev.gyre.task.state.TaskSnapshot;
import dev.gyre.view.text.Phrases;

/** Writes the text beside a top-level task's figure. Each method that writes several rows returns the row below them. */
final class TaskText {
    private final TextRow text;
    private final String dot;

    TaskText(Renderer renderer, LiveStyle style) {
        text = new TextRow(renderer, style);
        dot = style.separator();
    }

    void line(String line, int ink, Grid grid, int column, int row) {
        text.words("", line, ink, 1).write(grid, column, row, grid.columns() - column);
    }

    /** Writes the default text in two or three rows, centred on the figure. */
    int beside(TaskSnapshot task, boolean withPercent, Grid grid, int column, int top, int height) {
        int room = grid.columns() - column;
        int row = top + Math.max(0, (height - 3) / 2);
        text.words("", task.label(), Ink.BOLD, 1)
                .fact("  ", withPercent ? Phrases.percent(task) : "", Ink.DEFAULT, 2)
                .write(grid, column, row++, room);
        text.fact(dot, Phrases.parts(task), Ink.DEFAULT, 3)
                .fact(dot, Phrases.SCREEN.amount(task), Ink.DEFAULT, 6)
                .fact(dot, Phrases.SCREEN.rate(task), Ink.DEFAULT, 2)
                .fact(dot, Phrases.SCREEN.counts(task), LiveStyle.countsInk(task), 4);
        boolean hasFacts = task.isCounted() || task.steps().all() > 0;
        if (height > 2 && hasFacts) {
            text.write(grid, column, row++, room);
        }
        text.fact(dot, Phrases.SCREEN.elapsed(task), Ink.DEFAULT, 3)
                .fact(dot, Phrases.SCREEN.timeLeft(task), Ink.DEFAULT, 5);
        if (height > 2 && !hasFacts) {
            text.write(grid, column, row++, room);
        }
        // The reason for any other ending is in the end line under the figure.
        boolean hasMessage = !task.status().hasEnded() || task.status() == Status.DONE;
        int end =
                text.words(dot, hasMessage ? task.message() : "", Ink.FAINT, 1).write(grid, column, row, room);
        return end > column ? row + 1 : row;
    }

    /** Writes the default text on one row, beside a figure that is too wide to need a bar. */
    void after(TaskSnapshot task, Grid grid, int column, int row) {
        text.words("", task.label(), Ink.DEFAULT, 7)
                .fact("  ", Phrases.percent(task), Ink.DEFAULT, 8)
                .fact("  ", Phrases.SCREEN.amount(task), Ink.DEFAULT, 6)
                .fact("  ", RowTable.rate(task), Ink.DEFAULT, 1)
                .fact("  ", Phrases.SCREEN.counts(task), LiveStyle.countsInk(task), 4)
                .fact("  ", RowTable.time(task), Ink.DEFAULT, 5)
                .words("  ", task.message(), Ink.FAINT, 2)
                .write(grid, column, row, grid.columns() - column);
    }
}
