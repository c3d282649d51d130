package dev.gyre.build.forecast;

import dev.gyre.build.history.BuildTimes;
import dev.gyre.build.history.Timing;
import dev.gyre.task.state.Forecast;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * The progress and the time left of one build. The build's threads report events to its {@link Job jobs}, and the display's
 * thread asks for the forecast, which is made in these steps:
 *
 * <ol>
 *   <li>{@link Expectations} gives each step a time, from the record or from {@link DefaultWeights}.
 *   <li>{@link Speeds} scales those times by how this build has compared with them so far.
 *   <li>{@link Step} takes off what is done of a running step, by the clock or by its {@link TestClasses}.
 *   <li>{@link Schedule} lays the jobs out on the build's threads, which gives the time left.
 *   <li>{@link SteadyFraction} turns the time left into the position of the ring.
 * </ol>
 */
public final class BuildForecast implements Forecast {
    /** Between events the forecast is made this often, and counted down in between, since a frame must be cheap. */
    private static final double REFRESH_SECONDS = 0.25;

    /** The share of the expected time after which this build's speed counts as much as the record. */
    private static final double RECORD_TRUST = 0.1;

    /** The share of the expected time for which a change of speed is remembered, since the load on a machine comes and goes. */
    private static final double MEMORY = 0.3;

    /** The seconds after which this build's speed counts as much as the guesses. */
    private static final double GUESS_TRUST_SECONDS = 2;

    /** A build that has not ended has some time left. */
    private static final double LEAST_SECONDS = 0.05;

    final WorkClock clock;
    final Expectations expectations;

    private final String options;
    private final int threads;
    private final List<Job> jobs = new ArrayList<>();
    private final SteadyFraction fraction = new SteadyFraction();
    private double recordedSeconds;
    private boolean changed = true;
    private double refreshed;
    private double secondsLeft;

    /** The work that failures have cancelled. It takes no time, but the ring must not show it as done. */
    private double cancelledSeconds;

    /**
     * Makes a forecast with no jobs.
     *
     * @param elapsed gives the seconds since the build began
     * @param options a checksum of whatever in the command line may change the times
     */
    public BuildForecast(DoubleSupplier elapsed, BuildTimes record, String options, int threads) {
        clock = new WorkClock(elapsed);
        expectations = new Expectations(record, options);
        this.options = options;
        this.threads = Math.max(1, threads);
    }

    /** Adds a job that starts when the jobs that it needs have ended. Jobs are added in the order of a serial build. */
    public synchronized Job add(String name, List<PlannedStep> plan, List<Job> needs) {
        Job job = new Job(this, name, jobs.size(), needs.size());
        for (PlannedStep planned : plan) {
            Step step = expectations.step(name, planned);
            job.steps.add(step);
            if (step.source == Step.Source.RECORD) {
                recordedSeconds += step.expected;
            }
        }
        for (Job needed : needs) {
            needed.dependents.add(job);
        }
        jobs.add(job);
        markChanged();
        return job;
    }

    /** Stops timing the steps until {@link #endWait}, because the build waits for a download or a user. Waits may overlap. */
    public synchronized void beginWait() {
        clock.beginWait();
    }

    /** Ends one wait. */
    public synchronized void endWait() {
        clock.endWait();
    }

    /** Returns the number of steps that are done or expected. */
    public synchronized long stepCount() {
        long count = 0;
        for (Job job : jobs) {
            count += job.stepCount();
        }
        return count;
    }

    /** Returns the number of steps that are done. */
    public synchronized long stepsDone() {
        long count = 0;
        for (Job job : jobs) {
            count += job.stepsDone();
        }
        return count;
    }

    @Override
    public synchronized double fraction() {
        double left = secondsLeft();
        return fraction.advance(clock.elapsed(), left + cancelledSeconds);
    }

    @Override
    public synchronized double secondsLeft() {
        double age = refresh();
        return Math.max(LEAST_SECONDS, secondsLeft - age);
    }

    /** Returns what a build that has succeeded adds to the record. The steps come first, so that they fit in the file. */
    public synchronized List<Timing> timings() {
        List<Timing> timings = new ArrayList<>();
        for (Job job : jobs) {
            job.addStepTimings(timings, options);
        }
        for (Job job : jobs) {
            job.addClassTimings(timings);
        }
        return timings;
    }

    void markChanged() {
        changed = true;
    }

    /** Returns the time left of a job that is running. */
    double countedDown(Job job) {
        double age = refresh();
        return Math.max(LEAST_SECONDS, job.secondsLeft - age);
    }

    /** Makes the forecast again if it is out of date, and returns its age. */
    private double refresh() {
        double now = clock.now();
        if (!changed && now - refreshed < REFRESH_SECONDS) {
            return now - refreshed;
        }
        changed = false;
        refreshed = now;
        Speeds ofRecords = new Speeds(3, 1 + RECORD_TRUST * recordedSeconds, 1 + MEMORY * recordedSeconds);
        Speeds ofGuesses = new Speeds(10, GUESS_TRUST_SECONDS, Double.POSITIVE_INFINITY);
        for (Job job : jobs) {
            for (Step step : job.steps) {
                step.reportTo(step.source == Step.Source.RECORD ? ofRecords : ofGuesses, now);
            }
        }
        cancelledSeconds = 0;
        for (Job job : jobs) {
            double left = 0;
            for (Step step : job.steps.subList(job.stepsDone(), job.steps.size())) {
                Speeds speeds = step.source == Step.Source.RECORD ? ofRecords : ofGuesses;
                left += step.secondsLeft(now, speeds.slowness(step.plan.kind()));
            }
            job.secondsLeft = job.failed ? 0 : left;
            cancelledSeconds += left - job.secondsLeft;
        }
        secondsLeft = Schedule.secondsLeft(jobs, threads);
        return 0;
    }
}
