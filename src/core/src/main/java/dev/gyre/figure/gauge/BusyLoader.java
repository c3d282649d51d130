package dev.gyre.figure.gauge;

import dev.gyre.canvas.raster.Mask;
import dev.gyre.figure.Align;
import dev.gyre.figure.Length;
import dev.gyre.figure.model.FigureModel;
import dev.gyre.figure.property.Key;
import dev.gyre.figure.property.KeyGroup;
import dev.gyre.figure.property.Settings;
import dev.gyre.figure.property.ValueType;
import dev.gyre.geometry.Cap;
import dev.gyre.paint.Paint;
import java.time.Duration;

/** The arc that runs along a gauge's own outline while the amount of work is unknown. */
public final class BusyLoader {
    public static final KeyGroup KEYS = new KeyGroup();
    public static final Key<Paint> COLOR = KEYS.include(FigureModel.COLOR);
    public static final Key<Length> THICKNESS = KEYS.include(GaugeLines.THICKNESS);
    public static final Key<Cap> CAP = KEYS.include(GaugeLines.CAP);
    public static final Key<Align> ALIGN = KEYS.include(GaugeLines.ALIGN);
    public static final Key<Length> OFFSET = KEYS.include(GaugeLines.OFFSET);
    public static final Key<Double> OPACITY = KEYS.automatic("opacity", ValueType.SHARE, "1; under a value, 0.5", "");
    public static final Key<Duration> LAP = KEYS.add("duration", ValueType.PERIOD, "1s", "");
    /** The arc's length grows to this share of the outline and shrinks again, once in every two laps. */
    private static final double SWELL = 0.8;

    private BusyLoader() {}

    /** Returns the arc at a time. Its middle moves at a constant speed, so that neither end ever runs backwards. */
    static Mask mask(Settings settings, ProgressStroke stroke, double seconds) {
        double laps = seconds / settings.seconds(LAP);
        double share = SWELL * (1 - Math.cos(Math.PI * laps)) / 2;
        return stroke.around(laps - share / 2, share);
    }
}
