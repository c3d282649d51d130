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

    /** The fraction of the expected time after which this build's speed counts as much as the record. */
    private static final double RECORD_TRUST = 0.1;

    /** The fraction of the expected time for which a change of speed is remembered, since the load on a machine comes and goes. */
    private static final double MEMORY = 0.3;

    /** The seconds after which this build's speed counts as much as the guesses. */
    private static final double GUESS_TRUST_SECONDS = 2;

    /** A build that has not ended has some time left. */
    private static final double LEAST_SECONDS = 0.05;

    final WorkClock clock;
    final Expectations expectations;
    final String options;

    private final int threads;
    private final List<Job> jobs = new ArrayList<>();
    private final SteadyFraction fraction = new SteadyFraction();
    private double recordedSeconds;
    private boolean changed = true;
    private double refreshed;
    private double secondsLeft;

    private boolean isGuess;

    /** The work that failures have cancelled, or that is undecided. It takes no time, but the ring must not show it as done. */
    private double reservedSeconds;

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

    /**
     * Adds a Gradle task as a job of one step.
     *
     * @param lock a name that it shares with the tasks that cannot run beside it, or an empty string
     */
    public synchronized Job addTask(String path, PlannedStep plan, List<Job> needs, String lock) {
        Job job = add(path, List.of(plan), needs);
        job.startsInPlanOrder = true;
        job.lock = lock;
        job.secondsIfAvoided = expectations.secondsIfAvoided(path, plan);
        return job;
    }

    /** Notes that the build has succeeded, so that planned steps that have not run never will. */
    public synchronized void finish() {
        for (Job job : jobs) {
            job.finish(true);
        }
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
        return fraction.advance(clock.elapsed(), left + reservedSeconds);
    }

    @Override
    public synchronized double secondsLeft() {
        double age = refresh();
        return Math.max(LEAST_SECONDS, secondsLeft - age);
    }

    /** Tells whether most of the time left comes from guesses, or much work may yet be added to it. */
    @Override
    public synchronized boolean isGuess() {
        refresh();
        return isGuess;
    }

    /** Returns what the build adds to the record. The steps come first, so that they fit in the file. */
    public synchronized List<Timing> timings() {
        List<Timing> timings = new ArrayList<>();
        for (Job job : jobs) {
            job.addStepTimings(timings);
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
            // Until a task is known to work, its time says nothing about the machine.
            for (Step step : job.chance == 1 ? job.steps : List.<Step>of()) {
                step.reportTo(step.source == Step.Source.RECORD ? ofRecords : ofGuesses, now);
            }
        }
        estimate(now, ofRecords, ofGuesses);
        return 0;
    }

    private void estimate(double now, Speeds ofRecords, Speeds ofGuesses) {
        double cancelled = 0;
        double guessedBeyondRecorded = 0;
        boolean undecided = false;
        for (Job job : jobs) {
            double left = 0;
            double guessed = 0;
            for (Step step : job.steps.subList(job.stepsDone(), job.steps.size())) {
                boolean recorded = step.source == Step.Source.RECORD;
                double seconds = step.secondsLeft(now, (recorded ? ofRecords : ofGuesses).slowness(step.plan.kind()));
                left += seconds;
                guessed += recorded ? 0 : seconds;
            }
            double likely = job.chance * left + (1 - job.chance) * Math.min(left, job.secondsIfAvoided);
            job.secondsLeft = job.failed ? 0 : likely;
            job.secondsAtMost = job.undecided && !job.failed ? left : job.secondsLeft;
            job.leftIsGuess = guessed > left / 2;
            cancelled += likely - job.secondsLeft;
            guessedBeyondRecorded += job.failed ? 0 : job.chance * (2 * guessed - left);
            undecided |= job.secondsAtMost > job.secondsLeft;
        }
        secondsLeft = Schedule.secondsLeft(jobs, threads, job -> job.secondsLeft);
        double atMost = undecided ? Schedule.secondsLeft(jobs, threads, job -> job.secondsAtMost) : secondsLeft;
        reservedSeconds = cancelled + Math.max(0, atMost - secondsLeft);
        isGuess = guessedBeyondRecorded > 0 || atMost > 2 * secondsLeft;
    }
}
