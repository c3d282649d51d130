package dev.gyre.view.live;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.cell.grid.Grid;
import dev.gyre.cell.grid.Renderer;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Moment;
import dev.gyre.figure.StyledFigure;
import dev.gyre.figure.model.FigureModel;
import dev.gyre.figure.model.VaryingFigure;
import dev.gyre.motion.Tween;
import dev.gyre.paint.Color;
import dev.gyre.syntax.Numbers;
import dev.gyre.task.state.TaskSnapshot;
import dev.gyre.task.state.TaskState;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws one task's figure from frame to frame. It keeps the canvas, the glides, and any change into another figure. */
@SuppressWarnings("deprecation") // Blending and counting inner figures are deprecated for users only.
final class AnimatedFigure {
    /** A ring's outline has about this many dots for each of its columns. */
    private static final double DOTS_PER_COLUMN = 6;

    /** A shape that moves by more dots than this between two slow frames would be seen to jump. */
    private static final double VISIBLE_JUMP = 1;

    /** Whether to draw the settled state, as for a picture that stays. */
    boolean settlesAtOnce;

    private final TaskState task;
    private final LiveView view;
    private final ValueGlide own;

    /** The subtasks that the inner figures show. One that has ended keeps its place until another needs it. */
    private final List<ValueGlide> inner = new ArrayList<>();

    private @Nullable Raster canvas;

    private @Nullable Figure figure;
    private @Nullable Figure earlier;
    private @Nullable Tween change;
    private @Nullable ItemTimes timings;
    private boolean showsPercent;
    private Motion motion = Motion.NONE;
    private boolean ended;
    private @Nullable Colored colored;

    private record Colored(Figure plain, Color color, Figure figure) {}

    AnimatedFigure(TaskState task, LiveView view, double now) {
        this.view = view;
        this.task = task;
        own = new ValueGlide(task, now);
    }

    /** Draws the figure at a cell of a grid, at most {@code widest} columns wide, and returns its width. */
    int draw(
            Figure chosen,
            TaskSnapshot snapshot,
            double now,
            Renderer renderer,
            Grid grid,
            int column,
            int row,
            int rows,
            int widest) {
        Figure next = colored(chosen, snapshot.color());
        int columns = Math.max(
                1, Math.min(widest, next.columns(rows, renderer.surface().dotAspect())));
        motion = Motion.NONE;
        ended = snapshot.status().hasEnded();
        Figure shown = changeTo(next, now);
        Moment moment = momentOf(own, next, snapshot, now);
        Figure typical = next instanceof VaryingFigure varying ? varying.first() : next;
        if (typical instanceof StyledFigure<?> styled && styled.innerCount() > 0) {
            moment = moment.withInner(innerMoments(styled, now));
        }
        FigureModel model = FigureModel.of(next);
        if (model == null || model.usesHistory()) {
            if (timings == null) {
                timings = new ItemTimes();
            }
            moment = moment.withHistory(task.samples(), timings.observe(snapshot));
        }
        Raster raster = canvas(renderer, columns, rows);
        shown.draw(raster, moment);
        renderer.draw(raster, grid, column, row);
        showsPercent = raster.showsPercent() || (model == null && wrotePercent(raster));
        boolean jumps = own.distanceIn(Motion.SLOW_FRAME_SECONDS, now) * DOTS_PER_COLUMN * columns > VISIBLE_JUMP;
        motion = motion.or(shown.isMoving(moment) || (jumps && !ended) ? Motion.FAST : Motion.NONE);
        return columns;
    }

    /** Tells whether the figure that was last drawn shows the percent itself. */
    boolean showsPercent() {
        return showsPercent;
    }

    Motion motion() {
        return motion;
    }

    @SuppressWarnings("ReferenceEquality")
    private Raster canvas(Renderer renderer, int columns, int rows) {
        if (canvas == null
                || canvas.surface() != renderer.surface()
                || canvas.columns() != columns
                || canvas.rows() != rows) {
            canvas = new Raster(renderer.surface(), columns, rows);
        }
        canvas.clear();
        return canvas;
    }

    /** The built-in figures say when they show the percent. A figure of the user's own has no way to, so its texts decide. */
    private static boolean wrotePercent(Raster raster) {
        return raster.captions().stream().anyMatch(caption -> caption.text().contains("%"));
    }

    /** The result is kept, since a figure that is another object starts its glide anew. */
    @SuppressWarnings("ReferenceEquality")
    private Figure colored(Figure plain, @Nullable Color color) {
        if (color == null || !(plain instanceof StyledFigure<?> styled)) {
            return plain;
        }
        if (colored == null || colored.plain() != plain || !colored.color().equals(color)) {
            colored = new Colored(plain, color, styled.color(color));
        }
        return colored.figure();
    }

    private Moment momentOf(ValueGlide glide, Figure manner, TaskSnapshot snapshot, double now) {
        if (settlesAtOnce) {
            return snapshot.moment().withStatus(snapshot.drawnStatus());
        }
        Moment moment = glide.moment(manner, snapshot, now);
        // The end does not wait for a glide, unless the figure has something of its own to finish.
        motion = motion.or(glide.isGliding() && !ended ? Motion.SLOW : Motion.NONE);
        return moment;
    }

    private List<Moment> innerMoments(StyledFigure<?> outer, double now) {
        for (TaskState subtask : task.children()) {
            if (inner.stream().noneMatch(glide -> glide.task.equals(subtask))
                    && !assignInnerFigure(subtask, outer.innerCount(), now)) {
                break;
            }
        }
        return inner.stream()
                .limit(outer.innerCount())
                .map(glide -> momentOf(glide, outer, view.snapshotOf(glide.task), now))
                .toList();
    }

    /** Gives a subtask an inner figure that is free or whose subtask has ended. Returns false if there is none. */
    private boolean assignInnerFigure(TaskState subtask, int count, double now) {
        if (inner.size() < count) {
            return inner.add(new ValueGlide(subtask, now));
        }
        for (int i = 0; i < count; i++) {
            if (inner.get(i).task.hasEnded()) {
                inner.set(i, new ValueGlide(subtask, now));
                return true;
            }
        }
        return false;
    }

    @SuppressWarnings("ReferenceEquality")
    private Figure changeTo(Figure next, double now) {
        FigureModel model = FigureModel.of(next);
        if (figure != null && next != figure && model != null && model.blendsOnChange()) {
            // Each change starts from the last figure and not from a blend, so that blends do not pile up.
            earlier = figure;
            change = next.glide(0).toward(1, now);
        }
        figure = next;
        if (earlier == null
                || change == null
                || change.isSettled(now)
                || settlesAtOnce
                || !(next instanceof StyledFigure<?> styled)) {
            earlier = null;
            return next;
        }
        motion = Motion.FAST;
        return styled.blendedFrom(earlier, Numbers.clamp(change.valueAt(now), 0, 1));
    }
}
