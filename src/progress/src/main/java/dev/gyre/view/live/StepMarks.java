package dev.gyre.view.live;

import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.Status;
import dev.gyre.paint.Ink;
import dev.gyre.task.state.TaskSnapshot;
import dev.gyre.task.state.TaskState;
import dev.gyre.view.text.Phrases;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Draws the mark before a step's name, where other subtasks have a guide. */
final class StepMarks {
    /** An arc of four dots that goes round the six upper dots of a cell. */
    private static final String SPINNER = "⠛⠹⠼⠶⠧⠏";

    private static final String ASCII_SPINNER = "-\\|/";
    private static final double SPINNER_FRAMES_PER_SECOND = 8;

    private final Renderer renderer;
    private final LiveStyle style;
    private final TextRow text;

    StepMarks(Renderer renderer, LiveStyle style) {
        this.renderer = renderer;
        this.style = style;
        text = new TextRow(renderer, style);
    }

    /** Draws the mark for a name at a cell, and returns whether it moves. It does if nothing else in a running step's row can. */
    boolean draw(TaskSnapshot step, boolean mayMove, Grid grid, int column, int row, double now) {
        boolean moves = mayMove && step.status() == Status.RUNNING;
        String frames = style.unicode() ? SPINNER : ASCII_SPINNER;
        int frame = (int) ((long) (now * SPINNER_FRAMES_PER_SECOND) % frames.length());
        String mark = moves ? frames.substring(frame, frame + 1) : style.mark(step);
        renderer.write(mark, LiveStyle.markInk(step), grid, column - TreeGuides.LEVEL_WIDTH, row);
        return moves;
    }

    /** Draws the row that stands for several ended steps, such as "✔ 4 steps, 1 skipped", with the mark of the worst. */
    void drawCount(List<TaskState> steps, Grid grid, int column, int row) {
        TaskSnapshot worst = steps.get(0).snapshot();
        Map<Status, Integer> counts = new EnumMap<>(Status.class);
        for (TaskState each : steps) {
            TaskSnapshot step = each.snapshot();
            counts.merge(step.status(), 1, Integer::sum);
            worst = severity(step) > severity(worst) ? step : worst;
        }
        String count = Phrases.join(
                ", ",
                steps.size() + " steps",
                some(counts.getOrDefault(Status.FAILED, 0), " failed"),
                some(counts.getOrDefault(Status.WARNED, 0), " warned"),
                some(counts.getOrDefault(Status.SKIPPED, 0), " skipped"));
        draw(worst, false, grid, column, row, 0);
        text.words("", count, Ink.FAINT, 1).write(grid, column, row, grid.columns() - column);
    }

    private static int severity(TaskSnapshot step) {
        return switch (step.drawnStatus()) {
            case FAILED -> 4;
            case WARNED -> 3;
            case STOPPED -> 2;
            case DONE -> 1;
            default -> 0;
        };
    }

    private static String some(int count, String word) {
        return count == 0 ? "" : count + word;
    }
}
