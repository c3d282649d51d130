package dev.gyre.figure.drawing;

import dev.gyre.figure.Schedule;
import dev.gyre.figure.property.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Works out when each line of a drawing is traced. The first starts at once, and the last ends as the time runs out. */
final class Scheduler {
    /** When one line starts, and how long it takes, in seconds. */
    record Span(double start, double seconds) {}

    private Scheduler() {}

    /** Returns a span for each line, given the lines' lengths. */
    static List<Span> spans(Schedule schedule, double[] lengths, Settings settings) {
        double total = settings.seconds(SketchModel.DURATION);
        int n = lengths.length;
        List<Span> spans = new ArrayList<>();
        if (schedule == Schedule.BY_LENGTH || schedule == Schedule.ONE_BY_ONE || schedule == Schedule.RANDOM) {
            double sum = schedule == Schedule.BY_LENGTH ? Arrays.stream(lengths).sum() : 0;
            double start = 0;
            for (double length : lengths) {
                double seconds = total * (sum > 0 ? length / sum : 1.0 / n);
                spans.add(new Span(Math.min(start, Math.nextDown(total)), seconds));
                start += seconds;
            }
            if (schedule == Schedule.RANDOM) {
                Collections.shuffle(spans, new Random(settings.get(SketchModel.SEED)));
            }
            return spans;
        }
        double[] delays =
                IntStream.range(0, n).mapToDouble(i -> delay(schedule, i, n)).toArray();
        double longest = Arrays.stream(delays).max().orElse(0);
        double stagger = total / 3 / Math.max(1, longest);
        if (settings.has(SketchModel.STAGGER)) {
            double wanted = settings.seconds(SketchModel.STAGGER);
            stagger = wanted * longest < total ? wanted : total / (longest + 1);
        }
        for (double delay : delays) {
            spans.add(new Span(stagger * delay, total - stagger * longest));
        }
        return spans;
    }

    /** Returns how many staggers after the first line number {@code i} of {@code n} starts. */
    private static double delay(Schedule schedule, int i, int n) {
        double middle = (n - 1) / 2.0;
        return switch (schedule) {
            case DELAYED, STAGGER -> i;
            case WAVE -> n < 3 ? 0 : (n - 1) * Math.sin(Math.PI * i / (n - 1));
            case FROM_CENTER -> Math.floor(Math.abs(i - middle));
            case CONVERGE -> Math.min(i, n - 1 - i);
            default -> 0;
        };
    }
}
