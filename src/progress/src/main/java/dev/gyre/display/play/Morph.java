package dev.gyre.display.play;

import dev.gyre.figure.Figure;
import dev.gyre.figure.StyledFigure;
import dev.gyre.motion.Tween;
import org.jspecify.annotations.Nullable;

/** The figure of a player, which may be on its way from an earlier one. The lock of its {@link Playback} guards it. */
@SuppressWarnings("deprecation") // Blending is deprecated for users only.
public final class Morph {
    private Figure target;
    private Figure from;
    private @Nullable Tween change;

    Morph(Figure figure) {
        target = figure;
        from = figure;
    }

    Figure at(double now) {
        if (change == null || change.isSettled(now)) {
            return target;
        }
        return target instanceof StyledFigure<?> styled ? styled.blendedFrom(from, change.valueAt(now)) : target;
    }

    /** Replaces the figure. A change that is under way carries on, toward the new one. */
    public void replace(Figure figure) {
        target = figure;
    }

    void start(Figure figure, double now, Tween resting) {
        from = at(now);
        target = figure;
        change = resting.toward(1, now);
    }

    boolean isMoving() {
        return change != null;
    }

    /** Ends a change that is complete, and tells whether there was one. */
    boolean finishChange(double now) {
        boolean arrived = change != null && change.isSettled(now);
        if (arrived) {
            change = null;
        }
        return arrived;
    }
}
