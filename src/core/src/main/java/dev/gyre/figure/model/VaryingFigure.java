package dev.gyre.figure.model;

import dev.gyre.canvas.Canvas;
import dev.gyre.figure.Figure;
import dev.gyre.figure.Moment;
import dev.gyre.motion.Tween;
import java.time.Duration;
import java.util.function.Function;

/**
 * A figure that is chosen anew for each moment.
 *
 * @param first the choice for 0%, which answers whatever is asked without a moment
 */
public record VaryingFigure(Function<Moment, ? extends Figure> choice, Figure first) implements Figure {
    @Override
    public void draw(Canvas canvas, Moment moment) {
        choice.apply(moment).draw(canvas, moment);
    }

    @Override
    public String describe(Moment moment) {
        return choice.apply(moment).describe(moment);
    }

    @Override
    public int rows() {
        return first.rows();
    }

    @Override
    public int columns(int rows, double dotAspect) {
        return first.columns(rows, dotAspect);
    }

    @Override
    public Tween glide(double fraction) {
        return first.glide(fraction);
    }

    @Override
    public Moment momentOf(double value, double... further) {
        return first.momentOf(value, further);
    }

    @Override
    public Duration playTime() {
        return first.playTime();
    }
}
