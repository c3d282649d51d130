package dev.gyre.figure;

/** Everything that a figure's picture depends on: how far the work is, how it stands, and the time. Immutable. */
public final class Moment {
    private double fraction;
    private double value = Double.NaN;
    private double total = Double.NaN;
    private double time = Double.NaN;
    private Status status = Status.RUNNING;
    private double statusAge = Double.POSITIVE_INFINITY;

    private Moment() {}

    /**
     * Returns a still: a moment at which every animation has settled. It is {@link Status#DONE} from 1 on.
     *
     * @param fraction the share of the work that is done, or NaN for no data
     */
    public static Moment of(double fraction) {
        Moment moment = new Moment();
        moment.fraction = fraction;
        moment.status = fraction >= 1 ? Status.DONE : Status.RUNNING;
        return moment;
    }

    /** Returns this moment at a number of seconds after the figure first showed. */
    public Moment at(double seconds) {
        Moment moment = copy();
        moment.time = seconds;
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

    /** Returns this moment with the amounts behind its fraction. Either may be NaN. */
    public Moment withAmounts(double newValue, double newTotal) {
        Moment moment = copy();
        moment.value = newValue;
        moment.total = newTotal;
        return moment;
    }

    /** Returns the share of the work that is done, which may lie outside 0..1, or NaN if it is unknown. */
    public double fraction() {
        return fraction;
    }

    /** Returns the amount that is done, or NaN if only the fraction is known. */
    public double value() {
        return value;
    }

    /** Returns the whole amount, or NaN if it is unknown. */
    public double total() {
        return total;
    }

    /** Returns the seconds since the figure first showed; 0 in a still. */
    public double time() {
        return isStill() ? 0 : time;
    }

    /** Tells whether this moment has no time, so that animations show their settled state. */
    public boolean isStill() {
        return Double.isNaN(time);
    }

    /** Returns where the work stands. */
    public Status status() {
        return status;
    }

    /** Returns the seconds for which the status has held. */
    public double statusAge() {
        return statusAge;
    }

    /** Tells whether work of unknown length is under way. */
    public boolean isBusy() {
        return Double.isNaN(fraction) && !isStill() && status == Status.RUNNING;
    }

    /** Returns a fraction as a whole percent, rounded toward zero, so that 100 always means complete. */
    public static long wholePercent(double fraction) {
        // 0.29 * 100 is a hair under 29.
        long percent = (long) (fraction * 100 + Math.copySign(1e-9, fraction));
        return fraction < 1 ? Math.min(percent, 99) : percent;
    }

    private Moment copy() {
        Moment copy = new Moment();
        copy.fraction = fraction;
        copy.value = value;
        copy.total = total;
        copy.time = time;
        copy.status = status;
        copy.statusAge = statusAge;
        return copy;
    }
}
