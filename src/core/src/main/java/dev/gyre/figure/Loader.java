package dev.gyre.figure;

import dev.gyre.canvas.raster.Mask;
import dev.gyre.geometry.Cap;
import dev.gyre.paint.Paint;
import java.time.Duration;
import java.util.List;

/** How the loader looks that a gauge shows on its own outline while it is busy. Immutable. */
public final class Loader {
    static final Property<Double> OPACITY = Property.automatic("opacity", ValueType.SHARE, "1; under a value, 0.5", "");
    static final Property<Duration> TURN = Property.of("duration", ValueType.PERIOD, "1s", "");

    /** Its length swells to this share of the outline and back in two turns. */
    private static final double SWELL = 0.8;

    final Settings settings;

    private Loader(Settings settings) {
        this.settings = settings;
    }

    /** Returns a loader that looks like the value. */
    public static Loader likeValue() {
        return new Loader(Settings.NONE);
    }

    static Loader parse(String notation) {
        List<Property<?>> properties =
                List.of(StyledFigure.COLOR, Lanes.THICKNESS, Lanes.CAP, Lanes.ALIGN, Lanes.OFFSET, OPACITY, TURN);
        return new Loader(Notation.settings("the loader", Notation.split(notation), properties));
    }

    /** Sets its paint. */
    public Loader color(Paint paint) {
        return new Loader(settings.with(StyledFigure.COLOR, paint));
    }

    /** Sets its width. */
    public Loader thickness(Length thickness) {
        return new Loader(settings.with(Lanes.THICKNESS, thickness));
    }

    /** Sets how it ends. */
    public Loader cap(Cap cap) {
        return new Loader(settings.with(Lanes.CAP, cap));
    }

    /** Sets where it lies against the track. */
    public Loader align(Align align) {
        return new Loader(settings.with(Lanes.ALIGN, align));
    }

    /** Sets its opacity, 0..1. */
    public Loader opacity(double opacity) {
        return new Loader(settings.with(OPACITY, opacity));
    }

    /** Sets the time of one turn. */
    public Loader duration(Duration turn) {
        return new Loader(settings.with(TURN, turn));
    }

    /** Its middle turns evenly, so that neither end ever runs backwards. */
    Mask mask(Stretch stretch, double seconds) {
        double turns = seconds / settings.seconds(TURN);
        double share = SWELL * (1 - Math.cos(Math.PI * turns)) / 2;
        return stretch.around(turns - share / 2, share);
    }
}
