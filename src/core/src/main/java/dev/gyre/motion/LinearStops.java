package dev.gyre.motion;

import dev.gyre.syntax.Call;
import dev.gyre.syntax.Numbers;
import dev.gyre.syntax.Spelling;
import java.util.Arrays;
import java.util.List;

/** CSS's {@code linear()}: straight lines through a list of points, continued past the first and the last. */
final class LinearStops implements Easing {
    private final double[] times;
    private final double[] values;

    private LinearStops(double[] times, double[] values) {
        this.times = times;
        this.values = values;
    }

    static LinearStops parse(List<String> stops) {
        if (stops.size() < 2) {
            throw new IllegalArgumentException("it takes two stops or more");
        }
        double[] times = new double[2 * stops.size()];
        double[] values = new double[times.length];
        int count = 0;
        for (String stop : stops) {
            List<String> words = Call.words(stop);
            double value = takeValue(words, stop);
            for (int i = 0; i < Math.max(1, words.size()); i++) {
                times[count] = words.isEmpty() ? Double.NaN : Numbers.parseShare(words.get(i), 1);
                values[count++] = value;
            }
        }
        return new LinearStops(Numbers.spread(Arrays.copyOf(times, count)), Arrays.copyOf(values, count));
    }

    /** Removes the stop's one plain number, which may stand before or after its percentages. */
    private static double takeValue(List<String> words, String stop) {
        if (!words.isEmpty() && words.size() <= 3) {
            String value = words.remove(words.get(0).endsWith("%") ? words.size() - 1 : 0);
            if (words.isEmpty()
                    || (words.get(0).endsWith("%")
                            && words.get(words.size() - 1).endsWith("%"))) {
                return Numbers.parse(value);
            }
        }
        throw new IllegalArgumentException(Spelling.quote(stop) + " is not a number with up to two percentages");
    }

    @Override
    public double apply(double time) {
        double t = Numbers.clamp(time, 0, 1);
        int from = 0;
        while (from + 2 < times.length && times[from + 1] <= t) {
            from++;
        }
        double span = times[from + 1] - times[from];
        if (span == 0) {
            return values[from + 1];
        }
        return values[from] + (values[from + 1] - values[from]) * (t - times[from]) / span;
    }
}
