package dev.gyre.figure;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.geometry.Box;
import dev.gyre.geometry.Point;
import dev.gyre.motion.Easing;
import dev.gyre.paint.Paint;
import dev.gyre.syntax.Numbers;
import java.time.Duration;
import java.util.List;

/**
 * A loader: a figure that moves in a loop, by time alone, and so can stand for work of unknown length.
 *
 * @param <F> the figure's own type, so that calls chain
 */
public abstract class LoopingFigure<F extends LoopingFigure<F>> extends StyledFigure<F> {
    static final Property<Duration> CYCLE = Property.of("cycle", ValueType.PERIOD, "1.5s", "The time of one loop");
    static final Property<Easing> EASING = Property.automatic(
            "easing", ValueType.EASING, "easeInOutSine; for a trail, linear", "The pace within a loop");
    static final Property<Double> REST =
            Property.of("rest", ValueType.SHARE, "0", "The share of each loop spent still, at its end");
    static final Property<Integer> ITERATIONS = Property.of(
            "iterations", ValueType.whole(0, 1_000_000), "0", "It stands still after this many loops; 0 is never");
    static final Property<List<Paint>> COLORS = Property.automatic(
            "colors",
            ValueType.list(ValueType.PAINT, 1, 64),
            "color",
            "Paints of the stretches in turn, or along a trail from its head");
    static final Property<Double> OPACITY_STEP = Property.automatic(
            "opacity-step",
            ValueType.SHARE,
            "0.25; for a trail, an even fade",
            "How much fainter each stretch or mark is than the one before");
    static final Property<Length> THICKNESS = Property.automatic(
            "thickness", ValueType.LENGTH, "grows with the size", "Width of the first stretch, or of a mark");
    static final List<Property<?>> LOOP_PROPERTIES =
            List.of(CYCLE, EASING, REST, ITERATIONS, COLORS, OPACITY_STEP, THICKNESS);

    private final Easing easing;

    LoopingFigure(Settings settings, String usualEasing) {
        super(settings);
        easing = settings.has(EASING) ? settings.get(EASING) : Easing.parse(usualEasing);
    }

    /** Sets the time of one loop. */
    public F cycle(Duration cycle) {
        return with(CYCLE, cycle);
    }

    /** Sets the pace within a loop. */
    public F easing(Easing pace) {
        return with(EASING, pace);
    }

    /** Sets the share of each loop, 0..1, that is spent still at its end. */
    public F rest(double share) {
        return with(REST, share);
    }

    /** Sets after how many loops it stands still; 0 is never. */
    public F iterations(int loops) {
        return with(ITERATIONS, loops);
    }

    /** Sets how much fainter each stretch or mark is than the one before. */
    public F opacityStep(double step) {
        return with(OPACITY_STEP, step);
    }

    /** Sets the width of the first stretch, or of a mark. */
    public F thickness(Length thickness) {
        return with(THICKNESS, thickness);
    }

    /** Sets the paints of the stretches in turn, or along a trail from its head. */
    public F colors(Paint... paints) {
        return with(COLORS, List.of(paints));
    }

    @Override
    public Duration playTime() {
        return Duration.ofNanos(Math.round(cycleSeconds() * 1e9));
    }

    @Override
    public long loops() {
        return settings.get(ITERATIONS) == 0 ? Long.MAX_VALUE : settings.get(ITERATIONS);
    }

    @Override
    public Moment played(long iteration, double share) {
        return Moment.of(Double.NaN).at((iteration + share) * cycleSeconds());
    }

    @Override
    final boolean moves(Moment moment) {
        return moment.status() == Status.RUNNING && loopsAt(moment) < loops();
    }

    double cycleSeconds() {
        return settings.seconds(CYCLE);
    }

    /** The loops run so far. A paused task's loader stands where it was. */
    final double loopsAt(Moment moment) {
        double paused = moment.status() == Status.PAUSED ? Math.min(moment.statusAge(), moment.time()) : 0;
        return Math.min((moment.time() - paused) / cycleSeconds(), (double) loops());
    }

    /** The way covered after some loops, in rounds: whole ones, and the eased part of the present one. */
    final double rounds(double loops) {
        double whole = Math.floor(loops);
        return whole + easing.apply(loops == whole ? 0 : Math.min(1, (loops - whole) / (1 - settings.get(REST))));
    }

    final double thickness(Raster canvas) {
        double automatic = Course.RING.thickness(
                Settings.NONE, Box.around(new Point(0, 0), canvas.box().size() / 2), canvas.grain());
        return Numbers.clamp(
                settings.dots(THICKNESS, canvas.box().size(), automatic),
                canvas.grain(),
                Math.max(canvas.grain(), canvas.box().size() / 2));
    }
}
