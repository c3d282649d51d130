package dev.gyre.task.rate;

import dev.gyre.task.Estimator;

/** The mean rate of the whole run, which keeps falling while nothing is gained. */
public final class MeanRate implements Estimator {
    /** One advance is too little to go by. */
    private static final int FEWEST_ADVANCES = 2;

    private long advances;
    private double time;
    private double gained;

    @Override
    public double advance(double seconds, double amount) {
        advances++;
        time += seconds;
        gained += amount;
        return afterSilence(0);
    }

    @Override
    public double afterSilence(double seconds) {
        return advances >= FEWEST_ADVANCES ? gained / (time + seconds) : 0;
    }
}
