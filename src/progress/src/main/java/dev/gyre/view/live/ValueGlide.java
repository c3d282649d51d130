package dev.gyre.view.live;

import dev.gyre.figure.Figure;
import dev.gyre.figure.Moment;
import dev.gyre.figure.model.FigureModel;
import dev.gyre.motion.Tween;
import dev.gyre.syntax.Numbers;
import dev.gyre.task.state.TaskSnapshot;
import dev.gyre.task.state.TaskState;
import org.jspecify.annotations.Nullable;

/** Follows one task from frame to frame, and gives the moments that glide toward its value. */
final class ValueGlide {
    /** A first value below this is a dot or two of a small figure. */
    private static final double TOO_SMALL_TO_GROW = 0.05;

    final TaskState task;

    private final double firstShownAt;
    private @Nullable Figure figure;
    private @Nullable Tween glide;
    private double valuedAt;
    private double endedAt = Double.NaN;
    private boolean gliding;

    ValueGlide(TaskState task, double now) {
        this.task = task;
        firstShownAt = now;
    }

    /** Returns the moment to draw now. The figure decides how long a glide takes, and how it eases. */
    Moment moment(Figure next, TaskSnapshot snapshot, double now) {
        Moment still = snapshot.moment();
        double fraction = still.fraction();
        boolean ended = snapshot.status().hasEnded();
        if (ended && Double.isNaN(endedAt)) {
            endedAt = now;
        }
        double shown = shownFraction(next, fraction, now);
        return still.withFraction(shown, fraction)
                .withStatus(snapshot.drawnStatus(), ended ? now - endedAt : snapshot.statusAge())
                .at(now - firstShownAt, now - valuedAt)
                .endless();
    }

    boolean isGliding() {
        return gliding;
    }

    /** Returns the share of the whole that the glide will cover in some seconds from now. */
    double distanceIn(double seconds, double now) {
        return glide == null ? 0 : Math.abs(glide.valueAt(now + seconds) - glide.valueAt(now));
    }

    @SuppressWarnings("ReferenceEquality")
    private double shownFraction(Figure next, double fraction, double now) {
        Tween tween = glide;
        gliding = false;
        if (Double.isNaN(fraction)) {
            glide = null;
            return fraction;
        }
        if (tween == null || next != figure) {
            // A figure animates its first value by itself. One that replaces another goes on from where that was.
            if (tween == null) {
                valuedAt = hasVisibleEntry(next, fraction) ? now : Double.NEGATIVE_INFINITY;
            }
            tween = next.glide(tween != null ? tween.valueAt(now) : fraction);
            figure = next;
        }
        tween = tween.toward(fraction, now);
        glide = tween;
        gliding = !tween.isSettled(now);
        // An easing that overshoots must not claim that the work is complete.
        return Numbers.clamp(tween.valueAt(now), 0, fraction < 1 ? Math.nextDown(1.0) : 1);
    }

    /** The default entry grows the shape from nothing, and would spend frames on a job that has only just begun. */
    private static boolean hasVisibleEntry(Figure figure, double fraction) {
        FigureModel model = FigureModel.of(figure);
        return fraction >= TOO_SMALL_TO_GROW || model == null || model.hasOwnEntry();
    }
}
