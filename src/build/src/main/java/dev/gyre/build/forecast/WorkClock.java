package dev.gyre.build.forecast;

import java.util.function.DoubleSupplier;

/** The clock that steps are timed by. It stands still during a wait that the next build will not have, such as a download. */
final class WorkClock {
    private final DoubleSupplier elapsed;
    private int waits;
    private double waitBegan;
    private double waited;

    WorkClock(DoubleSupplier elapsed) {
        this.elapsed = elapsed;
    }

    /** Returns the seconds since the build began, waits included. */
    double elapsed() {
        return elapsed.getAsDouble();
    }

    double now() {
        return (waits > 0 ? waitBegan : elapsed()) - waited;
    }

    void beginWait() {
        if (waits++ == 0) {
            waitBegan = elapsed();
        }
    }

    void endWait() {
        if (waits > 0 && --waits == 0) {
            waited += elapsed() - waitBegan;
        }
    }
}
