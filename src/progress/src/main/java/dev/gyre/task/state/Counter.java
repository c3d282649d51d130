package dev.gyre.task.state;

import dev.gyre.figure.Series;
import dev.gyre.task.Unit;
import dev.gyre.task.rate.Pace;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** A task's own numbers. The count is the sum of the steps, the skipped steps, a loop's count and an offset. */
final class Counter {
    /** An amount beyond this goes through {@link #addLarge}, since a few of them could wrap an adder round. */
    static final long LARGE = 1L << 32;

    /** The steps that passed or failed. */
    final LongAdder steps = new LongAdder();

    final LongAdder failed = new LongAdder();
    final LongAdder skipped = new LongAdder();

    /** Only one loop writes this. It reads a volatile field after each write, so the write is not held back for long. */
    long loop;

    /** Why the first future that the task counts failed, or null. */
    volatile @Nullable String firstFailure;

    volatile long total;
    volatile Unit unit = Unit.COUNT;

    /** What the task's {@link Forecast} last said, or NaN. */
    volatile double forecastFraction = Double.NaN;

    /** Setting the value changes this and leaves the adders alone, so that concurrent steps are not lost. */
    private volatile long offset;

    private volatile double percent = Double.NaN;
    private double fraction;
    private double filled;
    private Pace.Origin origin = Pace.Origin.start();
    private Pace.Origin percentOrigin = origin;
    private boolean wasSet;
    private Series.@Nullable Recorder samples;

    Counter(long total) {
        this.total = total;
    }

    /** Returns the recorder, which is made on first use since few tasks have samples. */
    synchronized Series.Recorder samples() {
        if (samples == null) {
            samples = new Series.Recorder();
        }
        return samples;
    }

    long count() {
        return saturatedSum(stepped(), offset);
    }

    /** Tells whether the task has come to its total. A total of 0 is complete, but there is nothing to come to. */
    boolean hasReachedTotal() {
        long whole = total;
        return Double.isNaN(percent) ? whole > 0 && count() >= whole : percent >= 100;
    }

    synchronized void addLarge(long amount) {
        wasSet = true;
        offset = saturatedSum(offset, amount);
    }

    /** Sets the value. The first value that is set becomes the origin, so that a resumed job does not look fast. */
    synchronized void set(long whole, double part, boolean isOrigin, Stopwatch watch) {
        long stepped = stepped();
        if (isOrigin || (!wasSet && stepped == 0)) {
            origin = new Pace.Origin(watch.seconds(), whole + part, true);
        }
        wasSet = true;
        offset = saturatedSum(whole, -stepped);
        fraction = part;
    }

    synchronized void setPercent(double newPercent, Stopwatch watch) {
        if (Double.isNaN(percent)) {
            percentOrigin = new Pace.Origin(watch.seconds(), newPercent, true);
        }
        percent = newPercent;
    }

    synchronized void reset() {
        failed.reset();
        firstFailure = null;
        skipped.reset();
        offset = -stepped();
        fraction = 0;
        if (percent > 0) {
            percent = 0;
        }
        origin = Pace.Origin.start();
        percentOrigin = origin;
        wasSet = false;
        samples = null;
    }

    /** Moves to the end, if that is known, and remembers how much of the way that was. */
    synchronized void fill() {
        double before = position().value();
        forecastFraction = Double.NaN;
        if (percent < 100) {
            percent = 100;
        }
        if (count() < total) {
            offset = saturatedSum(total, -stepped());
            fraction = 0;
        }
        filled = Math.max(0, position().value() - before);
    }

    synchronized Position position() {
        long skips = skipped.sum();
        long count = Math.max(0, saturatedSum(steps.sum() + loop + skips, offset));
        long whole = total;
        double knownTotal = whole < 0 ? Double.NaN : (double) whole;
        double value = count + fraction;
        double unworked = (double) skips;
        if (Double.isNaN(percent)) {
            double forecast = forecastFraction;
            Position.Portion portion =
                    Double.isNaN(forecast) ? null : new Position.Portion(Math.max(0, forecast), 1, 0, percentOrigin);
            boolean complete = whole >= 0 && count >= whole;
            return new Position(count, value, knownTotal, unworked, filled, unit, origin, complete, portion);
        }
        boolean complete = percent >= 100;
        if (value == 0 && whole < 0) {
            return new Position(
                    (long) percent, percent, 100, 0, filled, Position.PERCENT, percentOrigin, complete, null);
        }
        if (value == 0) {
            value = Math.floor(percent * whole / 100);
            count = (long) value;
        }
        Position.Portion portion = new Position.Portion(percent, 100, 0, percentOrigin);
        return new Position(count, value, knownTotal, unworked, filled, unit, origin, complete, portion);
    }

    private long stepped() {
        return steps.sum() + loop + skipped.sum();
    }

    /** Adds two numbers, and stops at the limits of a long in place of wrapping round. */
    private static long saturatedSum(long one, long other) {
        long sum = one + other;
        if (((one ^ sum) & (other ^ sum)) < 0) {
            return one < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
        }
        return sum;
    }
}
