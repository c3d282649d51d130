package dev.gyre.figure;

import dev.gyre.syntax.Numbers;
import java.util.List;

/** The values that a figure runs between. */
final class Range {
    static final Property<Double> MIN =
            Property.of("min", ValueType.NUMBER, "0", "The value at which the figure is empty");
    static final Property<Double> MAX = Property.of("max", ValueType.NUMBER, "100", "The value at which it is full");
    static final Property<Boolean> UNCONSTRAINED = Property.of(
            "unconstrained", ValueType.FLAG, "false", "The text tells a value outside the range; the shape clamps");
    static final List<Property<?>> PROPERTIES = List.of(MIN, MAX, UNCONSTRAINED);

    private Range() {}

    static void validate(Settings settings) {
        if (isSet(settings) && settings.get(MIN) >= settings.get(MAX)) {
            throw new IllegalArgumentException("min (" + Numbers.plain(settings.get(MIN)) + ") must be below max ("
                    + Numbers.plain(settings.get(MAX)) + ")");
        }
    }

    static boolean isSet(Settings settings) {
        return settings.has(MIN) || settings.has(MAX);
    }

    static double fractionOf(Settings settings, double value) {
        return (value - settings.get(MIN)) / (settings.get(MAX) - settings.get(MIN));
    }

    static double valueOf(Settings settings, double fraction) {
        return settings.get(MIN) + fraction * (settings.get(MAX) - settings.get(MIN));
    }

    /** With a minimum of 0, values down to minus the maximum run in reverse. */
    static double clamp(Settings settings, double fraction) {
        return Numbers.clamp(fraction, fraction < 0 && settings.get(MIN) == 0 ? -1 : 0, 1);
    }
}
