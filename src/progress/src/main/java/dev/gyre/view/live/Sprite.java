package dev.gyre.view.live;

import dev.gyre.canvas.Canvas;
import dev.gyre.canvas.Surface;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Moment;
import dev.gyre.motion.Tween;
import dev.gyre.syntax.Numbers;
import dev.gyre.task.Snapshot;
import org.jspecify.annotations.Nullable;

/** One task's figure from frame to frame: its canvas, and its glide toward the task's value. */
final class Sprite {
    private final double born;
    private @Nullable Figure figure;
    private @Nullable Tween glide;
    private @Nullable Canvas canvas;
    private boolean moving;

    Sprite(double now) {
        born = now;
    }

    /** Draws the figure on a canvas that lasts until the next call. */
    Canvas draw(Figure next, Snapshot task, double now, Surface surface, int columns, int rows) {
        Canvas target = canvas(surface, columns, rows);
        target.clear();
        moving = false;
        Moment moment = task.status().hasEnded()
                ? task.moment(task.fraction()).withStatus(task.status())
                : task.moment(shownFraction(next, task, now)).at(now - born);
        next.draw(target, moment);
        moving |= next.isMoving(moment);
        return target;
    }

    boolean isMoving() {
        return moving;
    }

    @SuppressWarnings("ReferenceEquality")
    private double shownFraction(Figure next, Snapshot task, double now) {
        double fraction = task.fraction();
        if (Double.isNaN(fraction)) {
            glide = null;
            return fraction;
        }
        Tween tween = glide;
        if (tween == null || next != figure) {
            // A figure that replaces another carries on from where that one was.
            tween = next.glide(tween != null ? tween.valueAt(now) : now > born ? 0 : fraction);
            figure = next;
        }
        tween = tween.toward(fraction, now);
        glide = tween;
        moving = !tween.isSettled(now);
        // An easing that overshoots must not claim that the work is complete.
        return Numbers.clamp(tween.valueAt(now), 0, fraction < 1 ? Math.nextDown(1.0) : 1);
    }

    @SuppressWarnings("ReferenceEquality")
    private Canvas canvas(Surface surface, int columns, int rows) {
        if (canvas == null || canvas.surface() != surface || canvas.columns() != columns || canvas.rows() != rows) {
            canvas = new Canvas(surface, columns, rows);
        }
        return canvas;
    }
}
