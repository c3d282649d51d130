package dev.gyre.figure;

import dev.gyre.syntax.Numbers;
import java.util.Arrays;

/**
 * A number for each item of some work, in order. Immutable. A long series keeps only the means of neighbouring items.
 */
public final class Series {
    /** A series of no items. */
    public static final Series EMPTY = new Series(new double[1], new double[1]);

    private static final int MOST_POINTS = 512;

    /**
     * The running count of items, and below it the running sum of their numbers, at up to 512 points. Both start at 0.
     */
    private final double[] items;

    private final double[] sums;

    private Series(double[] items, double[] sums) {
        this.items = items;
        this.sums = sums;
    }

    /** Returns a series of one item for each number. */
    public static Series of(double... numbers) {
        Recorder recorder = new Recorder();
        for (double number : numbers) {
            recorder.add(1, number);
        }
        return recorder.series();
    }

    /** Returns the number of items. */
    public double count() {
        return items[items.length - 1];
    }

    /** Returns the mean number of the items between two shares of their count. */
    public double mean(double from, double to) {
        return (sumTo(to * count()) - sumTo(from * count())) / ((to - from) * count());
    }

    private double sumTo(double item) {
        int found = Arrays.binarySearch(items, Numbers.clamp(item, 0, count()));
        if (found >= 0) {
            return sums[found];
        }
        int next = -found - 1;
        return sums[next - 1]
                + (sums[next] - sums[next - 1]) * (item - items[next - 1]) / (items[next] - items[next - 1]);
    }

    /** Gathers a series in fixed memory. Safe from any thread. */
    public static final class Recorder {
        private double[] items = new double[8];
        private double[] sums = new double[8];
        private int size = 1;

        /** Points that are closer than this are merged. It grows whenever the points run out. */
        private double spacing;

        /** Makes an empty recorder. */
        public Recorder() {}

        /** Adds some items whose numbers add up to {@code sum}. What is negative or not finite is ignored. */
        public synchronized void add(double count, double sum) {
            double end = items[size - 1] + count;
            if (!(end > items[size - 1] && sum >= 0 && Double.isFinite(end + sum))) {
                return;
            }
            append(end, sums[size - 1] + sum);
            if (size == MOST_POINTS) {
                spacing = end / (MOST_POINTS / 2.0);
                size = 1;
                for (int i = 1; i < MOST_POINTS; i++) {
                    append(items[i], sums[i]);
                }
            }
        }

        /** Returns what has been added so far. */
        public synchronized Series series() {
            return new Series(Arrays.copyOf(items, size), Arrays.copyOf(sums, size));
        }

        private void append(double item, double sum) {
            if (size > 1 && items[size - 1] - items[size - 2] < spacing) {
                size--;
            }
            if (size == items.length) {
                items = Arrays.copyOf(items, 2 * size);
                sums = Arrays.copyOf(sums, 2 * size);
            }
            items[size] = item;
            sums[size++] = sum;
        }
    }
}
