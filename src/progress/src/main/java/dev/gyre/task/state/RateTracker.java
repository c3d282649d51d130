package dev.gyre.task.state;

import dev.gyre.task.Estimator;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps a task's paces. It runs users' estimators, so it takes no lock: a second caller gets the last answer. */
final class RateTracker {
    static final Supplier<Estimator> DEFAULT = new Supplier<>() {
        @Override
        public Estimator get() {
            return new SmoothedRate();
        }
    };

    record Estimate(double rate, double eta, boolean stalled) {
        static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, false);
    }

    volatile Supplier<Estimator> estimators;

    private final AtomicBoolean busy = new AtomicBoolean();
    private volatile Estimate last = Estimate.NONE;
    private @Nullable Pace ofValue;
    private @Nullable Pace ofShare;

    RateTracker(Supplier<Estimator> estimators) {
        this.estimators = estimators;
    }

    Estimate estimate(Position position, double now, TaskHost host) {
        if (!busy.compareAndSet(false, true)) {
            return last;
        }
        try {
            last = update(position, now);
        } catch (RuntimeException | LinkageError | AssertionError e) {
            estimators = DEFAULT;
            host.fault("an estimator", e);
        } finally {
            busy.set(false);
        }
        return last;
    }

    private Estimate update(Position position, double now) {
        Pace value = observe(ofValue, position.origin(), now, position.value());
        ofValue = value;
        Position.Share share = position.share();
        if (share == null) {
            return new Estimate(value.rate(), value.secondsFor(position.total() - position.value()), value.isStalled());
        }
        Pace pace = observe(ofShare, share.origin(), now, share.done());
        ofShare = pace;
        boolean stalled = pace.isStalled() && !(value.rate() > 0);
        return new Estimate(value.rate(), pace.secondsFor(share.whole() - share.done()), stalled);
    }

    /** A new origin, even an equal one, means that the task started over. */
    @SuppressWarnings("ReferenceEquality")
    private Pace observe(@Nullable Pace old, Pace.Origin origin, double now, double amount) {
        Pace pace = old != null && old.origin == origin && old.estimators == estimators
                ? old
                : new Pace(origin, estimators);
        pace.observe(now, amount);
        return pace;
    }
}
