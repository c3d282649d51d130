package dev.gyre.figure;

import dev.gyre.motion.Easing;
import dev.gyre.motion.Tween;
import java.time.Duration;
import java.util.List;

/** How a figure moves to each new value. */
final class Glide {
    static final Property<Duration> DURATION =
            Property.of("duration", ValueType.TIME, "400ms", "Time to glide to each new value");
    static final Property<Duration> DELAY = Property.of("delay", ValueType.TIME, "0s", "Time before a glide sets out");
    static final Property<Easing> EASING = Property.of("easing", ValueType.EASING, "easeOut", "Pace of the glide");
    static final List<Property<?>> PROPERTIES = List.of(DURATION, DELAY, EASING);

    private Glide() {}

    static Tween resting(Settings settings, double fraction) {
        return Tween.resting(fraction, settings.seconds(DURATION), settings.get(EASING))
                .withDelay(settings.seconds(DELAY));
    }

    /** Returns how much of its time the first fill has had, 0..1. */
    static double entered(Settings settings, Moment moment) {
        double time = moment.valueAge() - settings.seconds(DELAY);
        return time >= settings.seconds(DURATION) ? 1 : time <= 0 ? 0 : time / settings.seconds(DURATION);
    }
}
