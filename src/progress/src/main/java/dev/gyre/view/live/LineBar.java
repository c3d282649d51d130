package dev.gyre.view.live;

import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.Status;
import dev.gyre.figure.model.DefaultColors;
import dev.gyre.paint.Ink;
import dev.gyre.task.state.TaskSnapshot;

/**
 * The bar of a row: a heavy line over a light one, so that it reads without colour. It is measured in half cells. While a task
 * is busy with no progress to show, a short stretch sweeps to and fro.
 */
final class LineBar {
    static final int USUAL_WIDTH = 20;
    static final int NARROWEST = 8;

    private static final double SECONDS_PER_SWEEP = 1.2;

    private final Renderer renderer;
    private final String glyphs;

    LineBar(Renderer renderer, LiveStyle style) {
        this.renderer = renderer;
        glyphs = style.unicode() ? "─╺━╸" : "-==>";
    }

    static boolean sweeps(TaskSnapshot task) {
        return task.status() == Status.RUNNING
                && (Double.isNaN(task.percent()) || (task.percent() == 0 && task.isWorking()));
    }

    /** {@code usualInk} is the colour while the task runs, unless it has its own; or {@link Ink#NONE} for the default. */
    void draw(TaskSnapshot task, int usualInk, Grid grid, int column, int row, int width, double now) {
        int from = 0;
        int to = task.fraction() > 0 ? Math.max(1, (int) (task.fraction() * 2 * width)) : 0;
        if (sweeps(task)) {
            int length = Math.max(2, width / 2);
            from = (int) Math.round((2 * width - length) * (1 - Math.cos(Math.PI * now / SECONDS_PER_SWEEP)) / 2);
            to = from + length;
        }
        boolean isUsual = task.status() == Status.RUNNING && task.color() == null && usualInk != Ink.NONE;
        int ink = isUsual ? usualInk : LiveStyle.ink(task);
        renderer.repeat(glyphs.charAt(0), width, DefaultColors.TRACK.ink(), grid, column, row);
        int at = renderer.repeat(glyphs.charAt(1), from % 2, ink, grid, column + from / 2, row);
        at = renderer.repeat(glyphs.charAt(2), to / 2 - (from + 1) / 2, ink, grid, at, row);
        renderer.repeat(glyphs.charAt(3), to % 2, ink, grid, at, row);
    }
}
