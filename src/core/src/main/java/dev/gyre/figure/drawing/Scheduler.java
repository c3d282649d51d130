package dev.gyre.figure.drawing;

import dev.gyre.figure.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Works out when each shape of a drawing is traced. docs/loaders.md has the formulas. */
final class Scheduler {
    private Scheduler() {}

    /**
     * Returns each shape's start and duration.
     *
     * @param stagger NaN for one that spreads the starts over a third of the time
     */
    static double[][] spans(Schedule schedule, double[] lengths, double total, double stagger, long seed) {
        int n = lengths.length;
        double steps = schedule == Schedule.FROM_CENTER || schedule == Schedule.CONVERGE
                ? Math.ceil(n / 2.0)
                : Math.max(1, n - 1);
        double s = Double.isNaN(stagger) ? total / 3 / steps : stagger * steps < total ? stagger : total / (steps + 1);
        double middle = (n - 1) / 2.0;
        double sum = Arrays.stream(lengths).sum();
        List<Integer> slots = IntStream.range(0, n).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(slots, new Random(seed));
        double[][] spans = new double[n][];
        double before = 0;
        for (int i = 0; i < n; i++) {
            double share = sum > 0 ? lengths[i] / sum : 1.0 / n;
            spans[i] = switch (schedule) {
                case SYNC -> new double[] {0, total};
                case ONE_BY_ONE -> new double[] {i * total / n, total / n};
                case BY_LENGTH -> new double[] {Math.min(before * total, Math.nextDown(total)), share * total};
                case DELAYED, STAGGER -> new double[] {s * i, total - s * (n - 1)};
                case WAVE -> new double[] {s * (n - 1) * Math.sin(Math.PI * i / steps), total - s * (n - 1)};
                case FROM_CENTER -> new double[] {s * Math.abs(i - middle), total - s * steps};
                case CONVERGE -> new double[] {s * (middle - Math.abs(i - middle)), total - s * steps};
                case RANDOM -> new double[] {slots.get(i) * total / n, total / n};
            };
            before += share;
        }
        return spans;
    }
}
