package dev.gyre.figure;

import dev.gyre.syntax.Numbers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Everything that a figure's picture depends on: how far the work is, how it stands, and the time. Immutable. */
public final class Moment {
    private double fraction;
    private double target;
    private double value = Double.NaN;
    private double total = Double.NaN;
    private double failedShare;
    private double skippedShare;
    private double time = Double.NaN;
    private double valueAge = Double.POSITIVE_INFINITY;
    private boolean endless;
    private Status status = Status.RUNNING;
    private double statusAge = Double.POSITIVE_INFINITY;
    private List<Moment> inner = List.of();
    private @Nullable Series samples;
    private @Nullable Series timings;

    private Moment() {}

    /**
     * Returns a still: a moment at which every animation has settled. It is {@link Status#DONE} from 1 on.
     *
     * @param fraction the share of the work that is done, or NaN for no data
     */
    public static Moment of(double fraction) {
        Moment moment = new Moment();
        moment.fraction = fraction;
        moment.target = fraction;
        moment.status = fraction >= 1 ? Status.DONE : Status.RUNNING;
        return moment;
    }

    /** Returns this moment, and those inside it, some seconds after the figure first showed with its value. */
    public Moment at(double seconds) {
        Moment moment = at(seconds, seconds);
        moment.statusAge = Math.min(statusAge, seconds);
        List<Moment> timed = new ArrayList<>();
        for (Moment each : inner) {
            timed.add(each.at(seconds));
        }
        moment.inner = List.copyOf(timed);
        return moment;
    }

    /** Returns this moment some seconds after the figure first showed, and some after it first had a value. */
    public Moment at(double seconds, double secondsWithValue) {
        Moment moment = copy();
        moment.time = seconds;
        moment.valueAge = secondsWithValue;
        return moment;
    }

    /** Returns this moment as part of work that may go on for ever, so that an animation with an end starts over. */
    public Moment endless() {
        Moment moment = copy();
        moment.endless = true;
        return moment;
    }

    /** Returns this moment with a status that has long held. */
    public Moment withStatus(Status newStatus) {
        return withStatus(newStatus, Double.POSITIVE_INFINITY);
    }

    /** Returns this moment with a status that has held for some seconds. */
    public Moment withStatus(Status newStatus, double age) {
        Moment moment = copy();
        moment.status = newStatus;
        moment.statusAge = age;
        return moment;
    }

    /** Returns this moment with a fraction to show, on its way to a target. */
    public Moment withFraction(double shown, double newTarget) {
        Moment moment = copy();
        moment.fraction = shown;
        moment.target = newTarget;
        return moment;
    }

    /** Returns this moment with the amounts behind its target. Either may be NaN. */
    public Moment withAmounts(double newValue, double newTotal) {
        Moment moment = copy();
        moment.value = newValue;
        moment.total = newTotal;
        return moment;
    }

    /** Returns this moment with the shares of the work done so far that failed and that were skipped. */
    public Moment withParts(double failed, double skipped) {
        Moment moment = copy();
        moment.failedShare = failed > 0 ? Math.min(failed, 1) : 0;
        moment.skippedShare = skipped > 0 ? Math.min(skipped, 1 - moment.failedShare) : 0;
        return moment;
    }

    /** Returns this moment with those of the figures inside, outermost first. */
    public Moment withInner(List<Moment> moments) {
        Moment moment = copy();
        moment.inner = List.copyOf(moments);
        return moment;
    }

    /** Returns this moment with the caller's samples, and the seconds that each item took. */
    public Moment withHistory(Series newSamples, Series newTimings) {
        Moment moment = copy();
        moment.samples = newSamples;
        moment.timings = newTimings;
        return moment;
    }

    /** Returns the share of the work to show as done, which may lie outside 0..1, or NaN if it is unknown. */
    public double fraction() {
        return fraction;
    }

    /** Returns the true share, toward which {@link #fraction} glides. */
    public double target() {
        return target;
    }

    /** Returns the amount that is done, or NaN if only the fraction is known. */
    public double value() {
        return value;
    }

    /** Returns the whole amount, or NaN if it is unknown. */
    public double total() {
        return total;
    }

    /** Returns the share of the work done so far that failed. */
    public double failedShare() {
        return failedShare;
    }

    /** Returns the share of the work done so far that was skipped. */
    public double skippedShare() {
        return skippedShare;
    }

    /** Returns the seconds since the figure first showed; 0 in a still. */
    public double time() {
        return isStill() ? 0 : time;
    }

    /** Returns the seconds since the figure first had a value; infinite in a still. */
    public double valueAge() {
        return valueAge;
    }

    /** Tells whether this moment has no time, so that animations show their settled state. */
    public boolean isStill() {
        return Double.isNaN(time);
    }

    /** Tells whether an animation with an end should start over. */
    public boolean isEndless() {
        return endless;
    }

    /** Returns where the work stands. */
    public Status status() {
        return status;
    }

    /** Returns the seconds for which the status has held. */
    public double statusAge() {
        return statusAge;
    }

    /** Returns the moments of the figures inside, outermost first. */
    public List<Moment> inner() {
        return inner;
    }

    /** Returns the samples that the caller has supplied. */
    public Series samples() {
        return samples == null ? Series.EMPTY : samples;
    }

    /** Returns the seconds that each item took. A display keeps these for a graph, and for a figure of the user's own. */
    public Series timings() {
        return timings == null ? Series.EMPTY : timings;
    }

    /** Tells whether work of unknown length is under way. */
    public boolean isBusy() {
        return Double.isNaN(fraction) && !isStill() && status == Status.RUNNING;
    }

    /**
     * Returns a fraction as a whole percent, rounded toward zero, so that 100 always means complete.
     *
     * @deprecated This is a detail of how Gyre writes numbers. Use {@code Field.PERCENT} or {@link Text#PERCENT}.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester") // What it calls is not exported.
    public static long wholePercent(double fraction) {
        return Numbers.wholePercent(fraction);
    }

    /** Copies field by field, because the JIT can remove such a copy from a chain of calls, but not a clone. */
    private Moment copy() {
        Moment copy = new Moment();
        copy.fraction = fraction;
        copy.target = target;
        copy.value = value;
        copy.total = total;
        copy.failedShare = failedShare;
        copy.skippedShare = skippedShare;
        copy.time = time;
        copy.valueAge = valueAge;
        copy.endless = endless;
        copy.status = status;
        copy.statusAge = statusAge;
        copy.inner = inner;
        copy.samples = samples;
        copy.timings = timings;
        return copy;
    }
}
