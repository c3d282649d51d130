package dev.gyre.figure.gauge;

import dev.gyre.figure.Length;
import dev.gyre.figure.property.Key;
import dev.gyre.figure.property.KeyGroup;
import dev.gyre.figure.property.Settings;
import dev.gyre.figure.property.ValueType;
import dev.gyre.geometry.Outline;
import java.util.Arrays;
import java.util.List;

/** Cuts a gauge's track into dashes. */
public final class Dashes {
    public static final KeyGroup KEYS = new KeyGroup();
    public static final Key<Integer> COUNT =
            KEYS.add("dashes", ValueType.whole(0, 1000), "0", "Cuts the track into this many equal dashes");
    public static final Key<Length> LENGTH =
            KEYS.add("dash-length", ValueType.LENGTH, "50%", "A dash's length in dots, or its percent of dash and gap");
    public static final Key<Boolean> CENTERED = KEYS.flag("dash-centered", "The first dash is centred on the start");
    public static final Key<Boolean> INVERTED = KEYS.flag("dash-inverted", "Dashes and gaps are swapped");
    public static final Key<List<Length>> ARRAY = KEYS.optional(
            "dash-array", ValueType.list(ValueType.LENGTH, 1, 64), "Lengths of dashes and gaps in turn, as in SVG");
    public static final Key<Length> OFFSET =
            KEYS.add("dash-offset", ValueType.SHIFT, "0", "How far into the pattern the track starts");
    public static final Key<Double> PATH_LENGTH = KEYS.automatic(
            "path-length",
            ValueType.number(0.001, 1e6),
            "the real length",
            "The length that dash distances take the track to have");

    /** A pattern whose mean dash or gap is shorter than this, in dots, shows as a solid line. */
    private static final double SHORTEST = 0.1;

    private Dashes() {}

    static boolean areSet(Settings settings) {
        return settings.has(ARRAY) || (settings.has(COUNT) && settings.get(COUNT) > 0);
    }

    static Outline cut(Settings settings, Outline track, double size) {
        double length = track.length();
        double scale = length / settings.getOr(PATH_LENGTH, length);
        double[] pattern =
                settings.has(ARRAY) ? array(settings.get(ARRAY), size, scale) : equal(settings, length, scale);
        if (!(Arrays.stream(pattern).average().orElseThrow() >= Math.max(SHORTEST, length / 20_000))) {
            return track;
        }
        double offset = scale * settings.dots(OFFSET, size) + (settings.is(CENTERED) ? pattern[0] / 2 : 0);
        if (!settings.is(INVERTED)) {
            return track.dash(pattern, offset);
        }
        // Starting one entry later turns each gap into a dash.
        double[] swapped = new double[2 * pattern.length];
        Arrays.setAll(swapped, i -> pattern[(i + 1) % pattern.length]);
        return track.dash(swapped, offset - pattern[0]);
    }

    /** Cuts a track into an even number of dots. A dot or else a gap is centred on the start, so that they are symmetric. */
    static Outline dotted(Outline track, double length, double grain, boolean startsWithGap) {
        double period = length / (2 * Math.max(1, Math.rint(length / (8 * grain))));
        return track.dash(new double[] {0.4 * period, 0.6 * period}, (startsWithGap ? 0.7 : 0.2) * period);
    }

    private static double[] array(List<Length> lengths, double size, double scale) {
        return lengths.stream()
                .mapToDouble(length -> scale * Settings.toDots(length, size))
                .toArray();
    }

    private static double[] equal(Settings settings, double length, double scale) {
        double period = length / settings.get(COUNT);
        double dash = Math.min(
                period, settings.dots(LENGTH, period) * (settings.get(LENGTH).isPercent() ? 1 : scale));
        return new double[] {dash, period - dash};
    }
}
