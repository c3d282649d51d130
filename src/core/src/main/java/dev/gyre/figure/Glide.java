package dev.gyre.figure;

import dev.gyre.motion.Easing;
import dev.gyre.motion.Times;
import dev.gyre.motion.Tween;
import java.time.Duration;
import java.util.List;

/** How a figure moves to each new value. */
final class Glide {
    static final Property<Duration> DURATION =
            Property.of("duration", ValueType.TIME, "400ms", "Time to glide to each new value");
    static final Property<Easing> EASING = Property.of("easing", ValueType.EASING, "easeOut", "Pace of the glide");
    static final List<Property<?>> PROPERTIES = List.of(DURATION, EASING);

    private Glide() {}

    static Tween resting(Settings settings, double fraction) {
        return Tween.resting(fraction, Times.seconds(settings.get(DURATION)), settings.get(EASING));
    }
}
