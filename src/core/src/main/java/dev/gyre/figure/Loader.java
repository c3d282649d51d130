package dev.gyre.figure;

import dev.gyre.figure.gauge.BusyLoader;
import dev.gyre.figure.property.Settings;
import dev.gyre.geometry.Cap;
import dev.gyre.paint.Paint;
import java.time.Duration;

/** The style of the loader that a gauge shows on its own outline while it is busy. Immutable. */
public final class Loader {
    final Settings settings;

    private Loader(Settings settings) {
        this.settings = settings;
    }

    /** Returns a loader that is drawn like the value. */
    public static Loader likeValue() {
        return new Loader(Settings.NONE);
    }

    /** Sets its paint. */
    public Loader color(Paint paint) {
        return new Loader(settings.with(BusyLoader.COLOR, paint));
    }

    /** Sets its width. */
    public Loader thickness(Length thickness) {
        return new Loader(settings.with(BusyLoader.THICKNESS, thickness));
    }

    /** Sets how it ends. */
    public Loader cap(Cap cap) {
        return new Loader(settings.with(BusyLoader.CAP, cap));
    }

    /** Sets where it lies against the track. */
    public Loader align(Align align) {
        return new Loader(settings.with(BusyLoader.ALIGN, align));
    }

    /** Sets its opacity, 0..1. */
    public Loader opacity(double opacity) {
        return new Loader(settings.with(BusyLoader.OPACITY, opacity));
    }

    /** Sets the time of one lap. */
    public Loader duration(Duration lap) {
        return new Loader(settings.with(BusyLoader.LAP, lap));
    }
}
