package dev.gyre.figure.model;

import dev.gyre.figure.Moment;
import dev.gyre.figure.property.Key;
import dev.gyre.figure.property.KeyGroup;
import dev.gyre.figure.property.Settings;
import dev.gyre.figure.property.ValueType;
import dev.gyre.motion.Easing;
import dev.gyre.motion.Tween;
import java.time.Duration;

/** The keys for how a figure glides to each new value. */
public final class Glide {
    public static final KeyGroup KEYS = new KeyGroup();
    public static final Key<Duration> DURATION =
            KEYS.add("duration", ValueType.TIME, "400ms", "Time to glide to each new value");
    public static final Key<Duration> DELAY = KEYS.add("delay", ValueType.TIME, "0s", "Time before a glide sets out");
    public static final Key<Easing> EASING = KEYS.add("easing", ValueType.EASING, "easeOut", "Pace of the glide");

    private Glide() {}

    /** Returns a tween with these settings that rests at a fraction. */
    public static Tween resting(Settings settings, double fraction) {
        return Tween.resting(fraction, settings.seconds(DURATION), settings.get(EASING))
                .withDelay(settings.seconds(DELAY));
    }

    /** Returns how far the entry animation is, 0..1. It starts when the figure first has a value. */
    public static double entered(Settings settings, Moment moment) {
        double time = moment.valueAge() - settings.seconds(DELAY);
        return time >= settings.seconds(DURATION) ? 1 : time <= 0 ? 0 : time / settings.seconds(DURATION);
    }
}
