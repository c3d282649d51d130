package dev.gyre.figure;

import dev.gyre.geometry.Outline;
import java.util.Arrays;
import java.util.List;

/** Cuts a gauge's track into dashes. */
final class Dashes {
    static final Property<Integer> COUNT =
            Property.of("dashes", ValueType.whole(0, 1000), "0", "The track in this many equal dashes");
    static final Property<Length> LENGTH = Property.of(
            "dash-length", ValueType.LENGTH, "50%", "A dash's length in dots, or its percent of dash and gap");
    static final Property<Boolean> CENTERED =
            Property.of("dash-centered", ValueType.FLAG, "false", "The first dash is centred on the start");
    static final Property<Boolean> INVERTED =
            Property.of("dash-inverted", ValueType.FLAG, "false", "Dashes and gaps are swapped");
    static final Property<List<Length>> ARRAY = Property.automatic(
            "dash-array",
            ValueType.list(ValueType.LENGTH, 1, 64),
            "none",
            "Lengths of dashes and gaps in turn, as in SVG");
    static final Property<Length> OFFSET =
            Property.of("dash-offset", ValueType.SHIFT, "0", "How far into the pattern the track starts");
    static final Property<Double> PATH_LENGTH = Property.automatic(
            "path-length",
            ValueType.number(0.001, 1e6),
            "the real length",
            "What the track's length counts as in those distances");
    static final List<Property<?>> PROPERTIES = List.of(COUNT, LENGTH, CENTERED, INVERTED, ARRAY, OFFSET, PATH_LENGTH);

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

    /** For a track that only dots can tell from the value. An even number, centred on the start, is symmetric. */
    static Outline dotted(Outline track, double length, double grain) {
        double period = length / (2 * Math.max(1, Math.rint(length / (8 * grain))));
        return track.dash(new double[] {0.4 * period, 0.6 * period}, 0.2 * period);
    }

    private static double[] array(List<Length> lengths, double size, double scale) {
        return lengths.stream()
                .mapToDouble(length -> scale * length.toDots(size))
                .toArray();
    }

    private static double[] equal(Settings settings, double length, double scale) {
        double period = length / settings.get(COUNT);
        double dash = Math.min(
                period, settings.dots(LENGTH, period) * (settings.get(LENGTH).isPercent() ? 1 : scale));
        return new double[] {dash, period - dash};
    }
}
