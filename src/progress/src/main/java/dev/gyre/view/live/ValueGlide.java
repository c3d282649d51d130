package dev.gyre.view.live;

import dev.gyre.figure.Figure;
import dev.gyre.figure.Moment;
import dev.gyre.motion.Tween;
import dev.gyre.syntax.Numbers;
import dev.gyre.task.state.TaskSnapshot;
import dev.gyre.task.state.TaskState;
import org.jspecify.annotations.Nullable;

/** Follows one task from frame to frame, and gives the moments that glide toward its value. */
final class ValueGlide {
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
                valuedAt = now;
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
}
