package dev.gyre.display.play;

import dev.gyre.figure.Figure;
import dev.gyre.figure.StyledFigure;
import dev.gyre.motion.Tween;
import org.jspecify.annotations.Nullable;

/** The figure of a player, which may be on its way from an earlier one. Its owner locks it. */
public final class Morph {
    private Figure target;
    private Figure from;
    private @Nullable Tween way;

    Morph(Figure figure) {
        target = figure;
        from = figure;
    }

    Figure at(double now) {
        if (way == null || way.isSettled(now)) {
            return target;
        }
        return target instanceof StyledFigure<?> styled ? styled.blendedFrom(from, way.valueAt(now)) : target;
    }

    /** Replaces the figure. A change that is under way carries on, toward the new one. */
    public void replace(Figure figure) {
        target = figure;
    }

    void start(Figure figure, double now, Tween resting) {
        from = at(now);
        target = figure;
        way = resting.toward(1, now);
    }

    boolean isMoving() {
        return way != null;
    }

    /** Ends a change that is complete, and tells whether there was one. */
    boolean land(double now) {
        boolean arrived = way != null && way.isSettled(now);
        if (arrived) {
            way = null;
        }
        return arrived;
    }
}
