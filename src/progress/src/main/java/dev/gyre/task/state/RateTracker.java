package dev.gyre.task.state;

import dev.gyre.task.Estimator;
import dev.gyre.task.rate.Pace;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Works out a task's rate and time left. The rate is the {@link Pace} of the value. The time left comes from the same pace,
 * unless the percent is not simply the value over the total, in which case the percent has a pace of its own. Skipped
 * work belongs to neither.
 *
 * <p>It runs users' estimators, so it takes no lock. A caller that finds it busy gets the last answer.
 */
final class RateTracker {
    record Estimate(double rate, double eta, boolean stalled, boolean isGuess) {
        Estimate(double rate, double eta, boolean stalled) {
            this(rate, eta, stalled, false);
        }

        static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, false);
    }

    /** The user's, or null for the default. */
    volatile @Nullable Supplier<Estimator> estimators;

    volatile @Nullable Forecast forecast;

    private final AtomicBoolean busy = new AtomicBoolean();
    private volatile @Nullable Estimate last;
    private volatile boolean followsForecast;
    private @Nullable Pace ofValue;
    private @Nullable Pace ofPortion;
    private double skipped;
    private double skippedAt = Double.NEGATIVE_INFINITY;

    RateTracker(@Nullable Supplier<Estimator> estimators) {
        this.estimators = estimators;
    }

    /** Passes the forecast's fraction to a counter, and tells whether there is a forecast. */
    boolean readForecast(Counter counter) {
        Forecast source = forecast;
        if (source != null) {
            double fraction = source.fraction();
            counter.forecastFraction = fraction;
            // The forecast may have been dropped meanwhile.
            if (forecast == null) {
                counter.forecastFraction = Double.NaN;
            }
            followsForecast = !Double.isNaN(fraction);
        }
        return source != null;
    }

    Estimate estimate(Position position, double now, TaskHost host) {
        Estimate own = measure(position, now, host);
        Forecast source = forecast;
        if (source == null || !followsForecast) {
            return own;
        }
        return new Estimate(Double.NaN, position.complete() ? 0 : source.secondsLeft(), false, source.isGuess());
    }

    private Estimate measure(Position position, double now, TaskHost host) {
        if (!busy.compareAndSet(false, true)) {
            return last();
        }
        try {
            last = update(position, now);
        } catch (RuntimeException | LinkageError | AssertionError e) {
            estimators = null;
            host.fault("an estimator", e);
        } finally {
            busy.set(false);
        }
        return last();
    }

    private Estimate last() {
        return Objects.requireNonNullElse(last, Estimate.NONE);
    }

    private Estimate update(Position position, double now) {
        Pace value = observe(ofValue, position.origin(), now, position.worked());
        ofValue = value;
        Position.Portion portion = position.portion();
        boolean isSkipping = isSkipping(position.skipped() + (portion == null ? 0 : portion.skipped()), now);
        if (portion == null) {
            double eta = value.secondsFor(position.total() - position.value());
            return new Estimate(value.rate(), eta, value.isStalled() && !isSkipping);
        }
        // The subtraction leaves rounding errors, which would be taken for tiny advances and retreats.
        double worked = Math.rint((portion.done() - portion.skipped()) * 1e9) / 1e9;
        Pace pace = observe(ofPortion, portion.origin(), now, portion.skipped() > 0 ? worked : portion.done());
        ofPortion = pace;
        boolean stalled = pace.isStalled() && !(value.rate() > 0) && !isSkipping;
        return new Estimate(value.rate(), pace.secondsFor(portion.whole() - portion.done()), stalled);
    }

    /** Tells whether anything was skipped of late. Such a task has no speed, but it is not stalled. */
    private boolean isSkipping(double skippedSoFar, double now) {
        if (skippedSoFar > skipped) {
            skippedAt = now;
        }
        skipped = skippedSoFar;
        return now - skippedAt < Pace.SHORTEST_STALL;
    }

    /** Feeds a pace, or a new one if the task has started over. */
    private Pace observe(@Nullable Pace old, Pace.Origin origin, double now, double amount) {
        Pace pace = old != null && old.isFor(origin, estimators) ? old : new Pace(origin, estimators);
        pace.observe(now, amount);
        return pace;
    }
}
