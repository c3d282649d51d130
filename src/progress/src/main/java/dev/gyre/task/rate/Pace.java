package dev.gyre.task.rate;

import dev.gyre.task.Estimator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The rate of one rising amount. Steps do not record their time, so the amount is sampled whenever a snapshot is taken.
 *
 * <ol>
 *   <li>Each sample that is higher than the last is an advance, and goes to an {@link Estimator} with the time that it
 *       took. {@link SmoothedRate} explains the default one. A lower sample starts the estimate over.
 *   <li>The first advance may include a wait before the work began. It gives a first guess, which the second replaces.
 *   <li>The time left is what remains over the rate. It counts down between advances, until the next one is due.
 *   <li>The amount has stalled when it has not risen for ten seconds and for four times its longest recent gap.
 * </ol>
 */
public final class Pace {
    /** What is gained this soon after the origin was there already, as when a resumed job steps past its old work. */
    private static final double SETTLING_SECONDS = 0.25;

    /** Shorter intervals are joined, since their rates are mostly noise. */
    private static final double SHORTEST_INTERVAL = 0.02;

    /** In seconds. */
    public static final double SHORTEST_STALL = 10;

    private static final double GAPS_IN_A_STALL = 4;

    /** A time left beyond this is too uncertain to show. */
    private static final double LONGEST_ESTIMATE = 99 * 86_400.0;

    /** An estimate from the first advance alone shows only if no second one has come in this time. */
    private static final double FIRST_GUESS_AFTER = 0.5;

    /**
     * Where rates are measured from: a running time in seconds, and the amount then.
     *
     * @param reported whether the work gave this value; if not, the task may have waited long before it began
     */
    public record Origin(double time, double amount, boolean reported) {
        /** Returns a new origin at 0. Origins are told apart by identity. */
        public static Origin start() {
            return new Origin(0, 0, false);
        }

        /** Returns the mean rate from here to a later point, or NaN if nothing was gained or the time is too short. */
        public double meanRate(double now, double reached) {
            return reached > amount && now - time >= SETTLING_SECONDS ? (reached - amount) / (now - time) : Double.NaN;
        }
    }

    private final Origin origin;
    private final @Nullable Supplier<Estimator> estimators;

    private LongestGap gap = new LongestGap();
    private Estimator estimator;
    private double lastTime;
    private double lastAmount;
    private double waited;
    private double rate = Double.NaN;

    /** The estimator's rate for the present silence, or NaN if it has none. */
    private double ownRate = Double.NaN;

    private boolean begun;
    private boolean guessing;

    /** Without estimators of the user's, it uses {@link SmoothedRate}. */
    public Pace(Origin origin, @Nullable Supplier<Estimator> estimators) {
        this.origin = origin;
        this.estimators = estimators;
        estimator = newEstimator();
        lastTime = origin.time();
        lastAmount = origin.amount();
        begun = origin.reported();
    }

    /** Tells whether this was made for these two. A new origin means that the task has started over, even if it equals the old. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isFor(Origin start, @Nullable Supplier<Estimator> source) {
        return origin == start && estimators == source;
    }

    /** Takes a sample. */
    public void observe(double now, double amount) {
        if (amount < lastAmount) {
            estimator = newEstimator();
            rate = Double.NaN;
            moveTo(now, amount);
        } else if (amount > lastAmount && now - origin.time() < SETTLING_SECONDS) {
            moveTo(now, amount);
        } else if (amount > lastAmount && now - lastTime >= SHORTEST_INTERVAL) {
            if (guessing) {
                estimator = newEstimator();
                gap = new LongestGap();
            }
            guessing = !begun;
            gap.add(now - lastTime);
            double estimate = estimator.advance(now - lastTime, amount - lastAmount);
            rate = estimate >= 0 && Double.isFinite(estimate) ? estimate : Double.NaN;
            moveTo(now, amount);
        }
        waited = now - lastTime;
        ownRate = estimator.afterSilence(waited);
    }

    /** Tells whether the amount had stalled at the last sample. */
    public boolean isStalled() {
        return !(ownRate >= 0)
                && gap.seconds() > 0
                && waited > Math.max(SHORTEST_STALL, GAPS_IN_A_STALL * gap.seconds());
    }

    /** Returns the amount per second, or NaN if that is unknown. */
    public double rate() {
        return isStalled() ? 0 : guessing && waited < FIRST_GUESS_AFTER ? Double.NaN : ownRate >= 0 ? ownRate : rate;
    }

    /** Returns the time that a remaining amount will take, or NaN if that is unknown. */
    public double secondsFor(double remaining) {
        if (remaining <= 0) {
            return 0;
        }
        double seconds = remaining / rate();
        double spent = ownRate >= 0 ? 0 : Math.min(waited, gap.seconds());
        return seconds <= LONGEST_ESTIMATE ? Math.max(0, seconds - spent) : Double.NaN;
    }

    private Estimator newEstimator() {
        return estimators == null ? new SmoothedRate() : estimators.get();
    }

    private void moveTo(double time, double amount) {
        begun = true;
        lastTime = time;
        lastAmount = amount;
    }
}
