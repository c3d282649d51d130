package dev.gyre.figure.model;

import dev.gyre.figure.property.Key;
import dev.gyre.figure.property.KeyGroup;
import dev.gyre.figure.property.Settings;
import dev.gyre.figure.property.ValueType;
import dev.gyre.syntax.Numbers;

/** The keys for the values at which a figure is empty and full. */
public final class Range {
    public static final KeyGroup KEYS = new KeyGroup();
    public static final Key<Double> MIN =
            KEYS.add("min", ValueType.NUMBER, "0", "The value at which the figure is empty");
    public static final Key<Double> MAX =
            KEYS.add("max", ValueType.NUMBER, "100", "The value at which the figure is full");
    public static final Key<Boolean> UNCONSTRAINED =
            KEYS.flag("unconstrained", "The text tells a value outside the range; the shape clamps");

    private Range() {}

    static void validate(Settings settings) {
        if (isSet(settings) && settings.get(MIN) >= settings.get(MAX)) {
            throw new IllegalArgumentException("min (" + Numbers.plain(settings.get(MIN)) + ") must be below max ("
                    + Numbers.plain(settings.get(MAX)) + ")");
        }
    }

    /** Tells whether either end of the range is set. */
    public static boolean isSet(Settings settings) {
        return settings.has(MIN) || settings.has(MAX);
    }

    /** Converts a value in the range to a fraction. */
    public static double fractionOf(Settings settings, double value) {
        return (value - settings.get(MIN)) / (settings.get(MAX) - settings.get(MIN));
    }

    /** Converts a fraction to a value in the range. */
    public static double valueOf(Settings settings, double fraction) {
        return settings.get(MIN) + fraction * (settings.get(MAX) - settings.get(MIN));
    }

    /** Clamps a fraction to what can be drawn. With a minimum of 0, fractions down to -1 are drawn in reverse. */
    public static double clamp(Settings settings, double fraction) {
        return Numbers.clamp(fraction, fraction < 0 && settings.get(MIN) == 0 ? -1 : 0, 1);
    }
}
