package dev.gyre.build.forecast;

import dev.gyre.build.history.BuildTimes;
import dev.gyre.build.history.TimesFile;
import dev.gyre.build.history.Timing;
import dev.gyre.build.history.Work;
import dev.gyre.task.Snapshot;
import dev.gyre.task.Task;
import dev.gyre.task.state.FollowedOutput;
import dev.gyre.task.state.Forecast;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The progress and the time left of a job that has run before. The record has the whole time, and when each step began and how
 * long it took. A step is expected to wait for those that came before it then, and to follow them after the same gap. So
 * steps that run side by side, and work between the steps, need no declaring.
 */
public final class RunForecast implements Forecast {
    /** See {@link Overrun#secondsLeft}. It leaves a steady job's ring three points short at the end. */
    private static final double DOUBT = 0.03;

    /** A run is late when it will take longer than this many times its usual time, and these seconds more. */
    private static final double LATE_FACTOR = 1.1;

    private static final double LATE_SECONDS = 0.5;

    /** A step that usually takes less than this gets no bar. */
    private static final double SHORTEST_BAR_SECONDS = 1;

    private static final double LEAST_SECONDS = 0.05;

    private final Task job;
    private final double usual;

    /** In the order in which they usually begin. */
    private final List<TimedStep> steps = new ArrayList<>();

    private final SteadyFraction fraction = new SteadyFraction();
    private double secondsLeft = Double.NaN;
    private boolean isLate;

    /** A step, which is also the forecast for its own row. Times are seconds since the job began. */
    private final class TimedStep implements Forecast {
        final Task task;
        final String key;
        final double usualStart;
        final double usualSeconds;
        final SteadyFraction own = new SteadyFraction();
        volatile double began = Double.NaN;
        double expectedEnd;

        TimedStep(Task task, BuildTimes record) {
            this.task = task;
            key = TimesFile.checksum(task.snapshot().label());
            usualStart = seconds(record, "start", key);
            usualSeconds = seconds(record, "step", key);
        }

        double usualEnd() {
            return usualStart + usualSeconds;
        }

        /** Recorded times are means, so a step may seem to overlap the next one a little. */
        boolean comesBefore(TimedStep later) {
            return usualStart + usualSeconds / 2 <= later.usualStart;
        }

        @Override
        public synchronized double fraction() {
            double spent = now() - began;
            return own.advance(spent, Math.max(LEAST_SECONDS, Overrun.secondsLeft(usualSeconds, spent, DOUBT)));
        }

        @Override
        public double secondsLeft() {
            double left = began + usualSeconds - now();
            return left > 0 ? left : Double.NaN;
        }

        @Override
        public boolean isGuess() {
            return true;
        }
    }

    /** Takes a job that has just begun, its pending steps, and its record, which may be empty. */
    public RunForecast(Task job, List<Task> pending, BuildTimes record) {
        this.job = job;
        usual = seconds(record, "whole", "-");
        for (Task step : pending) {
            steps.add(new TimedStep(step, record));
        }
        steps.sort(Comparator.comparingDouble(step -> step.usualStart));
    }

    /** Notes that the job or one of its steps starts, and gives it a forecast if there is one. Returns whether there was. */
    public boolean start(Task task) {
        Forecast forecast = task.equals(job) && usual > 0 ? this : null;
        for (TimedStep step : steps) {
            if (step.task.equals(task)) {
                step.began = now();
                forecast = step.usualSeconds >= SHORTEST_BAR_SECONDS ? step : null;
            }
        }
        if (forecast != null) {
            FollowedOutput.useForecast(task, forecast);
        }
        return forecast != null;
    }

    /** Returns what a run that has succeeded adds to the record. A step that did not run took no time. */
    public List<Timing> timings() {
        List<Timing> timings = new ArrayList<>(List.of(timing(now(), "whole", "-")));
        for (TimedStep step : steps) {
            boolean ran = !Double.isNaN(step.began);
            timings.add(timing(ran ? step.began : 0, "start", step.key));
            timings.add(timing(ran ? step.task.snapshot().elapsed() : 0, "step", step.key));
        }
        return timings;
    }

    @Override
    public synchronized double fraction() {
        double now = now();
        double left = Math.max(LEAST_SECONDS, expectedEnd(now, DOUBT) - now);
        double recordedLeft = expectedEnd(now, 0) - now;
        // Past its usual end, nothing is known of a job but that it is late.
        secondsLeft = recordedLeft > LEAST_SECONDS ? recordedLeft : Double.NaN;
        isLate = now + recordedLeft > LATE_FACTOR * usual + LATE_SECONDS;
        return fraction.advance(now, left);
    }

    @Override
    public synchronized double secondsLeft() {
        return secondsLeft;
    }

    @Override
    public boolean isGuess() {
        return true;
    }

    @Override
    public synchronized boolean isLate() {
        return isLate;
    }

    private double expectedEnd(double now, double doubt) {
        double lastEnd = 0;
        double lastUsualEnd = 0;
        for (int i = 0; i < steps.size(); i++) {
            TimedStep step = steps.get(i);
            step.expectedEnd = expectedEnd(i, now, doubt);
            lastEnd = Math.max(lastEnd, step.expectedEnd);
            lastUsualEnd = Math.max(lastUsualEnd, step.usualEnd());
        }
        double afterSteps = Math.max(0, usual - lastUsualEnd);
        return lastEnd > now ? lastEnd + afterSteps : now + Overrun.secondsLeft(afterSteps, now - lastEnd, doubt);
    }

    private double expectedEnd(int index, double now, double doubt) {
        TimedStep step = steps.get(index);
        Snapshot state = step.task.snapshot();
        if (Double.isNaN(step.began)) {
            double start = expectedStart(index);
            return state.status().hasEnded() || isPassedOver(index) ? start : Math.max(now, start) + step.usualSeconds;
        }
        if (state.status().hasEnded()) {
            return step.began + state.elapsed();
        }
        // A meter may cover only a part of its step, so it can lengthen the step but not shorten it.
        double recorded = Overrun.secondsLeft(step.usualSeconds, now - step.began, doubt);
        return now + (state.eta() > recorded ? state.eta() : recorded);
    }

    private double expectedStart(int index) {
        TimedStep step = steps.get(index);
        double lastEnd = 0;
        double lastUsualEnd = 0;
        for (TimedStep earlier : steps.subList(0, index)) {
            if (earlier.comesBefore(step)) {
                lastEnd = Math.max(lastEnd, earlier.expectedEnd);
                lastUsualEnd = Math.max(lastUsualEnd, earlier.usualEnd());
            }
        }
        return lastEnd + step.usualStart - lastUsualEnd;
    }

    /** Tells whether a step that has not begun will not, since one that usually follows it has. */
    private boolean isPassedOver(int index) {
        TimedStep step = steps.get(index);
        for (TimedStep later : steps.subList(index + 1, steps.size())) {
            if (!Double.isNaN(later.began) && step.comesBefore(later)) {
                return true;
            }
        }
        return step.usualSeconds == 0;
    }

    private double now() {
        return FollowedOutput.age(job);
    }

    private static Timing timing(double seconds, String kind, String key) {
        return new Timing(seconds, Work.FULL, Timing.ANY_OPTIONS, kind, key);
    }

    private static double seconds(BuildTimes record, String kind, String key) {
        Timing timing = record.find(kind, key, Work.FULL, Timing.ANY_OPTIONS);
        return timing == null ? 0 : timing.seconds();
    }
}
