package dev.gyre.task.state;

import dev.gyre.figure.Series;
import dev.gyre.task.Unit;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** A task's own numbers. Stepping touches one adder and nothing else. */
final class Counter {
    final LongAdder steps = new LongAdder();
    final LongAdder failed = new LongAdder();
    final LongAdder skipped = new LongAdder();

    /** Written by one loop alone, which reads a volatile field after each write and so cannot keep it back. */
    long loop;

    volatile long total;
    volatile Unit unit = Unit.COUNT;

    /** What the task's {@link Forecast} last said, or NaN. */
    volatile double forecastFraction = Double.NaN;

    /** What setting the value adds to the steps. Steps that race with it are kept, where a reset could lose them. */
    private long offset;

    private double fraction;
    private double percent = Double.NaN;
    private Pace.Origin origin = Pace.Origin.start();
    private Pace.Origin percentOrigin = origin;
    private boolean wasSet;
    private Series.@Nullable Recorder samples;

    Counter(long total) {
        this.total = total;
    }

    /** Made on first use, since few tasks have samples. */
    synchronized Series.Recorder samples() {
        samples = samples != null ? samples : new Series.Recorder();
        return samples;
    }

    synchronized long count() {
        return add(stepped(), offset);
    }

    /** The first value that is set becomes the origin, so that a resumed job does not look fast. */
    synchronized void set(long whole, double part, boolean isOrigin, Stopwatch watch) {
        long stepped = stepped();
        if (isOrigin || (!wasSet && stepped == 0)) {
            origin = new Pace.Origin(watch.seconds(), whole + part, true);
        }
        wasSet = true;
        offset = whole - stepped;
        fraction = part;
    }

    synchronized void setPercent(double newPercent, Stopwatch watch) {
        if (Double.isNaN(percent)) {
            percentOrigin = new Pace.Origin(watch.seconds(), newPercent, true);
        }
        percent = newPercent;
    }

    synchronized void reset() {
        offset = -stepped();
        fraction = 0;
        percent = percent > 0 ? 0 : percent;
        origin = Pace.Origin.start();
        percentOrigin = origin;
        wasSet = false;
        samples = null;
        failed.reset();
        skipped.reset();
    }

    /** Moves to the end, if that is known. */
    synchronized void fill() {
        percent = percent < 100 ? 100 : percent;
        forecastFraction = Double.NaN;
        if (count() < total) {
            offset = total - stepped();
            fraction = 0;
        }
    }

    synchronized Position position() {
        long count = Math.max(0, count());
        long whole = total;
        double knownTotal = whole < 0 ? Double.NaN : (double) whole;
        double value = count + fraction;
        if (Double.isNaN(percent)) {
            double forecast = forecastFraction;
            Position.Share share =
                    Double.isNaN(forecast) ? null : new Position.Share(Math.max(0, forecast), 1, percentOrigin);
            return new Position(count, value, knownTotal, unit, origin, whole >= 0 && count >= whole, share);
        }
        if (value == 0 && whole < 0) {
            return new Position((long) percent, percent, 100, Position.PERCENT, percentOrigin, percent >= 100, null);
        }
        if (value == 0) {
            double share = Math.floor(percent * whole / 100);
            return new Position(
                    (long) share,
                    share,
                    knownTotal,
                    unit,
                    origin,
                    percent >= 100,
                    new Position.Share(percent, 100, percentOrigin));
        }
        return new Position(
                count,
                value,
                knownTotal,
                unit,
                origin,
                percent >= 100,
                new Position.Share(percent, 100, percentOrigin));
    }

    private long stepped() {
        long sum = steps.sum() + loop;
        // Only an overflow takes the sum this far below zero.
        return sum < Long.MIN_VALUE / 2 ? Long.MAX_VALUE : sum;
    }

    /** Stops at the largest long in place of wrapping round. */
    private static long add(long steps, long offset) {
        long sum = steps + offset;
        return steps > 0 && offset > 0 && sum < 0 ? Long.MAX_VALUE : sum;
    }
}
