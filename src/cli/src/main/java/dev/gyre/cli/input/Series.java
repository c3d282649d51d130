package dev.gyre.cli.input;

import dev.gyre.cli.input.report.PendingProof;
import dev.gyre.cli.input.report.Proof;
import dev.gyre.cli.input.report.Report;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lines of one shape and one total whose number has not fallen. Progress rises; the numbers in results seldom do. */
final class Series {
    private static final int MOST_DEFERRED = 100;

    final String shape;
    final double total;
    final double first;
    double last;

    /** The number of different values. */
    int length = 1;

    /** Whether this shape has fallen before it came near its end, as a level does. */
    boolean fluctuates;

    /** What the lines before the proof wait for, if they are held. */
    @Nullable
    PendingProof pending;

    private List<Report> deferred = List.of();

    /** The recent series. Several may be under way at once, as in nested loops. */
    static final class Table {
        private static final int MOST = 8;

        /** The most recent comes first. */
        private final List<Series> all = new ArrayList<>();

        /** Adds a number, and returns its series. The total of a percent is 100. */
        Series add(String shape, double amount, double total) {
            int at = 0;
            while (at < all.size()
                    && !(all.get(at).total == total && all.get(at).shape.equals(shape))) {
                at++;
            }
            Series old = at < all.size() ? all.get(at) : null;
            Series series = old != null && amount >= old.last ? old : new Series(shape, amount, total);
            series.length += amount > series.last && series.length < Integer.MAX_VALUE ? 1 : 0;
            series.last = amount;
            if (old != null && old != series) {
                old.settle(Proof.NONE);
                series.fluctuates = old.fluctuates || old.last < 0.9 * total;
            }
            if (at > 0 || old != series) {
                all.remove(old != null ? old : all.size() == MOST ? all.get(MOST - 1) : null);
                all.add(0, series);
            }
            return series;
        }

        /** Returns the most recent series of a shape, if there is one. */
        @Nullable
        Series latest(String shape) {
            for (Series series : all) {
                if (series.shape.equals(shape)) {
                    return series;
                }
            }
            return null;
        }

        boolean isEmpty() {
            return all.isEmpty();
        }

        void clear() {
            all.clear();
        }
    }

    private Series(String shape, double amount, double total) {
        this.shape = shape;
        this.total = total;
        first = amount;
        last = amount;
    }

    boolean startsLow() {
        return first <= Math.max(1, total / 3);
    }

    /** Decides the lines that are held. */
    void settle(Proof proof) {
        if (pending != null) {
            pending.settle(proof);
        }
    }

    /** Keeps a report that counts only once the series is proven. */
    void defer(Report report) {
        deferred = deferred.isEmpty() ? new ArrayList<>() : deferred;
        if (deferred.size() < MOST_DEFERRED) {
            deferred.add(report);
        }
    }

    /** Returns those reports, and forgets them. */
    List<Report> takeDeferred() {
        List<Report> taken = deferred;
        deferred = List.of();
        return taken;
    }
}
