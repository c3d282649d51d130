package dev.gyre.build.forecast;

import dev.gyre.build.history.Work;
import org.jspecify.annotations.Nullable;

/** A planned step, with the time that it is expected to take and the time that it has taken. */
final class Step {
    /** Where an expected time comes from, and how far it is trusted. */
    enum Source {
        RECORD(0.08, 0.3),
        GUESS(0.4, 0.03);

        /** See {@link Overrun#secondsLeft}. */
        final double doubt;

        /** The fraction of the test classes that must be done before their pace counts as much as the expected time. */
        final double trust;

        Source(double doubt, double trust) {
            this.doubt = doubt;
            this.trust = trust;
        }
    }

    /** However late the first test class starts, this fraction of the expected time is kept for the classes. */
    private static final double LEAST_TEST_FRACTION = 0.5;

    private static final double FORK_EXIT_SECONDS = 0.2;

    final PlannedStep plan;
    Source source;
    double expected;

    /** False if the recorded build reported no test class, so that this one has to go by the clock. */
    boolean expectsReports;

    /** What the step is recorded as. Gradle tells that only at its end. */
    Work work;

    double began = Double.NaN;
    double ended = Double.NaN;

    @Nullable
    TestClasses tests;

    Step(PlannedStep plan, Source source, double expected) {
        this.plan = plan;
        this.source = source;
        this.expected = expected;
        work = plan.work();
    }

    /** Returns the time spent on the step, which is 0 until it begins. */
    double spent(double now) {
        if (Double.isNaN(began)) {
            return 0;
        }
        return (Double.isNaN(ended) ? now : ended) - began;
    }

    /** Reports how the work done so far compares with what was expected. If that work is unknown, only an overrun shows. */
    void reportTo(Speeds speeds, double now) {
        double spent = spent(now);
        boolean hasEnded = !Double.isNaN(ended);
        if (isIdle(work) != isIdle(plan.work())) {
            return;
        }
        if (tests != null && tests.hasBegun()) {
            double done = hasEnded ? 1 : tests.fraction(now);
            double beforeClasses = tests.began() - began;
            speeds.add(plan.kind(), beforeClasses + done * forClasses(tests, expected), spent, now - began - spent);
        } else if (hasEnded || spent > expected) {
            speeds.add(plan.kind(), expected, spent, now - began - spent);
        }
    }

    /**
     * Returns the time left. While tests run, their total time is taken as {@code (spent + k * expected) / (done + k)}. That
     * starts at the expected time, and approaches the pace of the classes as the fraction that is done outgrows {@code k}.
     *
     * @param slowness the factor by which steps like this one exceed their expected time
     */
    double secondsLeft(double now, double slowness) {
        if (tests == null || !tests.hasBegun()) {
            double spent = spent(now);
            if (tests != null && expectsReports && !tests.hasReported()) {
                // However long the JVM takes to start, all the classes are still to come.
                spent = Math.min(spent, DefaultWeights.FORK_SECONDS);
            }
            // The slowness includes this step's own overrun, which must not make its margin smaller.
            return Overrun.secondsLeft(expected * slowness, spent, source.doubt * Math.max(1, slowness));
        }
        double done = tests.fraction(now);
        double trust = source.trust + 1.0 / tests.count();
        double whole = (now - tests.began() + trust * forClasses(tests, expected * slowness)) / (done + trust);
        double afterLastClass = Overrun.secondsLeft(0, tests.secondsIdle(now), 1) + FORK_EXIT_SECONDS;
        return Math.max((1 - done) * whole, tests.longestSecondsLeft(now)) + afterLastClass;
    }

    private static boolean isIdle(Work work) {
        return work == Work.SKIPPED || work == Work.AVOIDED;
    }

    private double forClasses(TestClasses classes, double whole) {
        return Math.max(whole - (classes.began() - began), LEAST_TEST_FRACTION * whole);
    }
}
