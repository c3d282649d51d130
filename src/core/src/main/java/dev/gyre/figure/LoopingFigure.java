package dev.gyre.figure;

import dev.gyre.figure.loader.LoopingModel;
import dev.gyre.motion.Easing;
import dev.gyre.paint.Paint;
import java.time.Duration;
import java.util.List;

/**
 * A loader: a figure that moves in a loop, by time alone, and so can stand for work of unknown length.
 *
 * @param <F> the figure's own type, so that calls chain
 */
public abstract class LoopingFigure<F extends LoopingFigure<F>> extends StyledFigure<F> {
    private final LoopingModel loop;

    LoopingFigure(FigureKind kind, LoopingModel model) {
        super(kind, model);
        loop = model;
    }

    /** Sets the time of one loop. */
    public F cycle(Duration cycle) {
        return with(LoopingModel.CYCLE, cycle);
    }

    /** Sets the pace within a loop. */
    public F easing(Easing pace) {
        return with(LoopingModel.EASING, pace);
    }

    /** Sets the share of each loop, 0..1, that is spent still at its end. */
    public F rest(double share) {
        return with(LoopingModel.REST, share);
    }

    /** Sets after how many loops it stands still; 0 is never. */
    public F iterations(int loops) {
        return with(LoopingModel.ITERATIONS, loops);
    }

    /** Sets how much fainter each stretch or mark is than the one before. */
    public F opacityStep(double step) {
        return with(LoopingModel.OPACITY_STEP, step);
    }

    /** Sets the width of the first stretch, or of a mark. */
    public F thickness(Length thickness) {
        return with(LoopingModel.THICKNESS, thickness);
    }

    /** Sets the paints of the stretches in turn, or along a trail from its head. */
    public F colors(Paint... paints) {
        return with(LoopingModel.COLORS, List.of(paints));
    }

    @Override
    public Duration playTime() {
        return Duration.ofNanos(Math.round(loop.cycleSeconds() * 1e9));
    }

    @Override
    public long loops() {
        return loop.loops();
    }

    @Override
    public Moment played(long iteration, double share) {
        return Moment.of(Double.NaN).at((iteration + share) * loop.cycleSeconds());
    }
}
