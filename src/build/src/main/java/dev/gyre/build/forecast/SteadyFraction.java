package dev.gyre.build.forecast;

/**
 * Turns a changing time left into a fraction that moves smoothly and only forwards. Its target is the time spent over the
 * whole time. When it is behind the target it catches up within about a second. When it is ahead, because the time left has
 * grown, it creeps on until the target overtakes it.
 */
final class SteadyFraction {
    /** Only the end of the work shows 100%. */
    private static final double LIMIT = 0.99;

    private static final double CATCH_UP_SECONDS = 0.4;

    /** The speed while ahead, as a fraction of the speed that would arrive just in time. */
    private static final double CREEP = 0.15;

    private double shown;
    private double lastSpent;

    double advance(double spent, double left) {
        double step = spent - lastSpent;
        if (step <= 0) {
            return shown;
        }
        lastSpent = spent;
        double target = spent / (spent + left);
        double crept = shown + (1 - shown) * CREEP * step / (left + step);
        double inStep = Math.min(target, shown + step / (spent + left));
        double caughtUp = target - (target - inStep) * Math.exp(-step / CATCH_UP_SECONDS);
        shown = Math.min(LIMIT, Math.max(crept, caughtUp));
        return shown;
    }
}
