package dev.gyre.figure.loader;

import dev.gyre.canvas.raster.Raster;
import dev.gyre.figure.Length;
import dev.gyre.figure.Moment;
import dev.gyre.figure.Status;
import dev.gyre.figure.gauge.GaugeShape;
import dev.gyre.figure.model.FigureModel;
import dev.gyre.figure.property.Key;
import dev.gyre.figure.property.KeyGroup;
import dev.gyre.figure.property.Settings;
import dev.gyre.figure.property.ValueType;
import dev.gyre.geometry.Box;
import dev.gyre.motion.Easing;
import dev.gyre.paint.Paint;
import dev.gyre.syntax.Numbers;
import java.time.Duration;
import java.util.List;

/** The keys and the timing that all loaders share. */
public abstract class LoopingModel extends FigureModel {
    public static final KeyGroup KEYS = new KeyGroup();
    public static final Key<Duration> CYCLE = KEYS.add("cycle", ValueType.PERIOD, "1.5s", "The time of one loop");
    public static final Key<Easing> EASING =
            KEYS.automatic("easing", ValueType.EASING, "easeInOutSine; for a trail, linear", "The pace within a loop");
    public static final Key<Double> REST =
            KEYS.add("rest", ValueType.SHARE, "0", "The share of each loop spent still, at its end");
    public static final Key<Integer> ITERATIONS = KEYS.add(
            "iterations", ValueType.whole(0, 1_000_000), "0", "It stands still after this many loops; 0 is never");
    public static final Key<List<Paint>> COLORS = KEYS.automatic(
            "colors",
            ValueType.list(ValueType.PAINT, 1, 64),
            "color",
            "Paints of the stretches in turn, or along a trail from its head");
    public static final Key<Double> OPACITY_STEP = KEYS.automatic(
            "opacity-step",
            ValueType.SHARE,
            "0.25; for a trail, an even fade",
            "How much fainter each stretch or mark is than the one before");
    public static final Key<Length> THICKNESS =
            KEYS.length("thickness", "grows with the size", "Width of the first stretch, or of a mark");

    private final Easing easing;

    LoopingModel(Settings settings, String defaultEasing) {
        super(settings);
        easing = settings.has(EASING) ? settings.get(EASING) : Easing.parse(defaultEasing);
    }

    @Override
    public final long loops() {
        return settings.get(ITERATIONS) == 0 ? Long.MAX_VALUE : settings.get(ITERATIONS);
    }

    @Override
    protected final boolean moves(Moment moment) {
        return moment.status() == Status.RUNNING && loopsAt(moment) < loops();
    }

    /** Returns the time of one loop. */
    public double cycleSeconds() {
        return settings.seconds(CYCLE);
    }

    /** Returns the number of loops run so far. Time spent paused does not count. */
    final double loopsAt(Moment moment) {
        double paused = moment.status() == Status.PAUSED ? Math.min(moment.statusAge(), moment.time()) : 0;
        return Math.min((moment.time() - paused) / cycleSeconds(), (double) loops());
    }

    /** Returns the laps covered after some loops: one for each whole loop, plus the eased part of the current one. */
    final double laps(double loops) {
        double whole = Math.floor(loops);
        return whole + easing.apply(loops == whole ? 0 : Math.min(1, (loops - whole) / (1 - settings.get(REST))));
    }

    final double thickness(Raster canvas) {
        double size = canvas.box().size();
        double grain = canvas.grain();
        double automatic = GaugeShape.RING.thickness(Settings.NONE, new Box(0, 0, size, size), grain);
        return Numbers.clamp(settings.dots(THICKNESS, size, automatic), grain, Math.max(grain, size / 2));
    }
}
