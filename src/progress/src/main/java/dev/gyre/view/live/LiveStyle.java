package dev.gyre.view.live;

import dev.gyre.cell.Glyphs;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Status;
import dev.gyre.figure.model.DefaultColors;
import dev.gyre.figure.model.FigureModel;
import dev.gyre.figure.model.VaryingFigure;
import dev.gyre.paint.Color;
import dev.gyre.paint.Ink;
import dev.gyre.task.state.TaskSnapshot;
import dev.gyre.view.text.TextSettings;
import org.jspecify.annotations.Nullable;

/**
 * How tasks are to be drawn.
 *
 * @param figure the figure of top-level tasks that have none of their own
 * @param rows the figure's height, or 0 for the height that it asks for
 * @param unicode whether marks and separators may go beyond ASCII
 * @param blocks the solid glyphs for the figures that suit them, or null
 */
public record LiveStyle(
        Figure figure,
        boolean isDefaultFigure,
        int rows,
        boolean unicode,
        @Nullable Glyphs blocks,
        TextSettings text) {
    /** Tells whether a figure is drawn in blocks at a height. */
    public boolean usesBlocks(Figure shown, int height) {
        return blocks != null && suitsBlocks(shown, height, blocks);
    }

    /** Tells whether a figure looks better in some blocks than in Braille. One of a single row, or of the user's own, does not. */
    public static boolean suitsBlocks(Figure shown, int height, Glyphs blocks) {
        FigureModel model = FigureModel.of(shown);
        if (model != null) {
            return height > 1 && model.suitsBlocks(height * blocks.down());
        }
        if (shown instanceof Played played) {
            return suitsBlocks(played.figure(), height, blocks);
        }
        if (shown instanceof VaryingFigure varying) {
            return suitsBlocks(varying.first(), height, blocks);
        }
        return shown instanceof FigureGroup group && group.suitsBlocks(blocks);
    }

    /** Returns the renderer for such a figure. */
    public Renderer inBlocks(Renderer usual) {
        return blocks == null ? usual : usual.withGlyphs(blocks);
    }

    /** Returns the height at which to draw a figure, given enough room. */
    public int rowsOf(Figure shown) {
        return rows > 0 ? rows : Math.max(1, shown.rows());
    }

    /** Gives the numbers in a phrase of Gyre's own the locale's separators. */
    String local(String phrase) {
        return text.numbers().apply(phrase);
    }

    String separator() {
        return unicode ? " · " : " - ";
    }

    String ellipsis() {
        return unicode ? "…" : "...";
    }

    /** Returns the mark of a task that has ended, or of a step. */
    String mark(TaskSnapshot task) {
        if (task.isOutcomeUnknown()) {
            return unicode ? "●" : "o";
        }
        if (task.isPending() && task.status() != Status.SKIPPED) {
            return unicode ? "·" : ".";
        }
        return switch (task.status()) {
            case DONE -> unicode ? "✔" : "+";
            case WARNED -> unicode ? "⚠" : "!";
            case FAILED -> unicode ? "✘" : "x";
            case SKIPPED -> unicode ? "»" : ">";
            case STOPPED -> unicode ? "■" : "-";
            case RUNNING, PAUSED -> unicode ? "▸" : "*";
        };
    }

    static int markInk(TaskSnapshot task) {
        return task.isOutcomeUnknown() ? Ink.DEFAULT : task.isPending() ? Ink.FAINT : ink(task);
    }

    static int ink(TaskSnapshot task) {
        Color own = task.color();
        return switch (task.status()) {
            case DONE -> Color.ANSI_GREEN.ink();
            case WARNED, PAUSED, STOPPED -> DefaultColors.WARNING.ink();
            case FAILED -> Color.ANSI_RED.ink();
            case SKIPPED -> Ink.FAINT;
            case RUNNING -> (own != null ? own : DefaultColors.VALUE).ink();
        };
    }

    /** A step's note is faint, unless it tells of trouble. */
    static int noteInk(TaskSnapshot step) {
        return step.status() == Status.FAILED || step.status() == Status.WARNED ? Ink.DEFAULT : Ink.FAINT;
    }

    static int countsInk(TaskSnapshot task) {
        return task.failed() + task.parts().failed() > 0 ? Color.ANSI_RED.ink() : Ink.DEFAULT;
    }
}
