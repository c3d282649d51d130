package dev.gyre.view.live;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.canvas.raster.Surface;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Moment;
import dev.gyre.figure.StyledFigure;
import dev.gyre.figure.model.FigureTraits;
import dev.gyre.motion.Tween;
import dev.gyre.syntax.Numbers;
import dev.gyre.task.state.TaskSnapshot;
import dev.gyre.task.state.TaskState;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One task's figure from frame to frame: its canvas, its change into another figure, and what it remembers. */
final class Sprite {
    /** Whether to draw the settled state, as for a picture that stays. */
    boolean settlesAtOnce;

    final TaskState task;

    /** The task as it is in this frame, and the rows that it has. */
    TaskSnapshot snapshot;

    int rows;

    private final LiveView view;
    private final Follower own;

    /** The subtasks that the inner figures show. One that has ended keeps its place until another needs it. */
    private final List<Follower> inner = new ArrayList<>();

    private @Nullable Raster canvas;
    private @Nullable Figure figure;
    private @Nullable Figure earlier;
    private @Nullable Tween change;
    private @Nullable Timings timings;
    private boolean moving;
    private boolean ended;

    Sprite(TaskState task, LiveView view, double now) {
        this.view = view;
        this.task = task;
        own = new Follower(task, now);
        snapshot = view.snapshotOf(task);
    }

    void place(int height) {
        rows = height;
        snapshot = view.snapshotOf(task);
    }

    /** Draws the figure on a canvas that lasts until the next call. */
    Raster draw(Figure next, double now, Surface surface, int columns) {
        Raster target = canvas(surface, columns);
        target.clear();
        moving = false;
        ended = snapshot.status().hasEnded();
        Figure shown = changeTo(next, now);
        Moment moment = follow(own, next, snapshot, now);
        if (next instanceof StyledFigure<?> styled && styled.innerCount() > 0) {
            moment = moment.withInner(innerMoments(styled, now));
        }
        if (FigureTraits.usesHistory(next)) {
            timings = timings != null ? timings : new Timings();
            moment = moment.withHistory(task.samples(), timings.observe(snapshot));
        }
        shown.draw(target, moment);
        moving |= shown.isMoving(moment);
        return target;
    }

    /** Tells whether the figure that was last drawn shows the percent itself. */
    boolean showsPercent() {
        return figure != null && canvas != null && FigureTraits.showsPercent(figure, canvas);
    }

    boolean isMoving() {
        return moving;
    }

    private Moment follow(Follower follower, Figure manner, TaskSnapshot followed, double now) {
        if (settlesAtOnce) {
            return followed.moment();
        }
        Moment moment = follower.moment(manner, followed, now);
        // The end does not wait for a glide, unless the figure has something of its own to finish.
        moving |= follower.isGliding() && !ended;
        return moment;
    }

    private List<Moment> innerMoments(StyledFigure<?> outer, double now) {
        for (TaskState subtask : task.children()) {
            if (inner.stream().noneMatch(follower -> follower.task.equals(subtask))
                    && !seat(subtask, outer.innerCount(), now)) {
                break;
            }
        }
        return inner.stream()
                .limit(outer.innerCount())
                .map(follower -> follow(follower, outer, view.snapshotOf(follower.task), now))
                .toList();
    }

    private boolean seat(TaskState subtask, int seats, double now) {
        if (inner.size() < seats) {
            return inner.add(new Follower(subtask, now));
        }
        for (int i = 0; i < seats; i++) {
            if (inner.get(i).task.hasEnded()) {
                inner.set(i, new Follower(subtask, now));
                return true;
            }
        }
        return false;
    }

    @SuppressWarnings("ReferenceEquality")
    private Figure changeTo(Figure next, double now) {
        if (figure != null && next != figure && FigureTraits.blendsOnChange(next)) {
            // A figure that is replaced again and again starts each change from its last settings, so none piles up.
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
        moving = true;
        return styled.blendedFrom(earlier, Numbers.clamp(change.valueAt(now), 0, 1));
    }

    @SuppressWarnings("ReferenceEquality")
    private Raster canvas(Surface surface, int columns) {
        if (canvas == null || canvas.surface() != surface || canvas.columns() != columns || canvas.rows() != rows) {
            canvas = new Raster(surface, columns, rows);
        }
        return canvas;
    }
}
