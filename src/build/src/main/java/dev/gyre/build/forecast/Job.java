package dev.gyre.build.forecast;

import dev.gyre.build.history.Timing;
import dev.gyre.build.history.Work;
import dev.gyre.task.state.Forecast;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Steps that run one after another: the goals of a Maven module, or the targets of an Ant build. A step is timed from the end
 * of the one before it, so that it includes loading its plugin. All jobs are locked by their {@link BuildForecast}.
 */
public final class Job implements Forecast {
    final int index;
    final int needs;
    final List<Job> dependents = new ArrayList<>();

    /** The steps that are done come first, then the one that is running. */
    final List<Step> steps = new ArrayList<>();

    /** The time left when the build last worked it out. It is 0 for a job that has failed. */
    double secondsLeft;

    boolean failed;

    private final BuildForecast build;
    private final String name;
    private final List<Step> neverRun = new ArrayList<>();
    private final SteadyFraction fraction = new SteadyFraction();
    private int done;
    private boolean running;
    private double lastStepEnded;

    Job(BuildForecast build, String name, int index, int needs) {
        this.build = build;
        this.name = name;
        this.index = index;
        this.needs = needs;
    }

    /** Returns the number of steps that are done or expected. */
    public int stepCount() {
        synchronized (build) {
            return steps.size();
        }
    }

    /** Returns the number of steps that are done. */
    public int stepsDone() {
        synchronized (build) {
            return done;
        }
    }

    /** Notes that the job has a thread. */
    public void begin() {
        synchronized (build) {
            running = true;
            beginNextStep();
        }
    }

    /** Notes which step is running. It is looked up in the plan by its name, and added if the plan did not foresee it. */
    public void startStep(PlannedStep started) {
        synchronized (build) {
            int place = done;
            while (place < steps.size() && !steps.get(place).plan.name().equals(started.name())) {
                place++;
            }
            if (done < steps.size()) {
                steps.get(done).began = Double.NaN;
            }
            Step step = place < steps.size() ? steps.remove(place) : build.expectations.step(name, started);
            steps.add(done, step);
            step.began = lastStepEnded;
            build.markChanged();
        }
    }

    /** Notes that the step that was started has succeeded. */
    public void finishStep() {
        synchronized (build) {
            if (done < steps.size()) {
                steps.get(done++).ended = build.clock.now();
                beginNextStep();
            }
        }
    }

    /**
     * Notes that the job gives its thread back.
     *
     * @param lastPass whether the job is over, so that planned steps that have not run never will
     */
    public void finish(boolean lastPass) {
        synchronized (build) {
            running = false;
            if (done < steps.size()) {
                steps.get(done).began = Double.NaN;
            }
            while (lastPass && done < steps.size()) {
                neverRun.add(steps.remove(done));
            }
            build.markChanged();
        }
    }

    /** Notes that the job has failed. The jobs that need it will not run either. */
    public void fail() {
        synchronized (build) {
            if (!failed) {
                failed = true;
                finish(false);
                for (Job dependent : dependents) {
                    dependent.fail();
                }
            }
        }
    }

    /** Names the test classes that the running step has found, and returns those that are expected to run. */
    public List<String> expectClasses(List<String> found) {
        synchronized (build) {
            if (done == steps.size()) {
                return found;
            }
            Step step = steps.get(done);
            Map<String, Double> weights = build.expectations.classes(name, step, found);
            step.tests = weights.isEmpty() ? null : new TestClasses(weights, build.clock.now());
            build.markChanged();
            return List.copyOf(weights.keySet());
        }
    }

    /** Notes that a test class of the running step has started. Several may run at once. */
    public void startClass(String className) {
        synchronized (build) {
            TestClasses tests = runningTests();
            if (tests != null) {
                tests.start(className, build.clock.now());
            }
        }
    }

    /** Notes that a test class of the running step has ended. */
    public void finishClass(String className) {
        synchronized (build) {
            TestClasses tests = runningTests();
            if (tests != null) {
                tests.finish(className, build.clock.now());
            }
        }
    }

    @Override
    public double fraction() {
        synchronized (build) {
            double now = build.clock.now();
            double spent = 0;
            for (Step step : steps) {
                spent += step.spent(now);
            }
            return fraction.advance(spent, build.countedDown(this));
        }
    }

    @Override
    public double secondsLeft() {
        synchronized (build) {
            return build.countedDown(this);
        }
    }

    boolean isRunning() {
        return running;
    }

    /** Adds the time of each step. One that was planned and never ran takes no time under these options. */
    void addStepTimings(List<Timing> timings, String options) {
        Map<String, List<Step>> byName = new LinkedHashMap<>();
        for (List<Step> list : List.of(steps, neverRun)) {
            for (Step step : list) {
                byName.computeIfAbsent(step.plan.name(), key -> new ArrayList<>())
                        .add(step);
            }
        }
        for (List<Step> runs : byName.values()) {
            // A step may run twice, as in "mvn test package". The mean keeps the sum right.
            double sum = 0;
            for (Step run : runs) {
                sum += run.spent(build.clock.now());
            }
            PlannedStep plan = runs.get(0).plan;
            timings.add(new Timing(sum / runs.size(), plan.work(), options, name, plan.name()));
        }
    }

    /** Adds the time of each test class. A selection may run only a part of a class, so its times are not kept. */
    void addClassTimings(List<Timing> timings) {
        for (Step step : steps) {
            TestClasses tests = step.tests;
            if (tests == null || step.plan.work() == Work.SELECTED) {
                continue;
            }
            for (String className : tests.expected()) {
                Double seconds = tests.durations().get(className);
                if (seconds != null || tests.reportedEveryClass()) {
                    double kept = seconds == null ? 0 : Math.max(0.001, seconds);
                    timings.add(new Timing(kept, Work.CLASS, Timing.ANY_OPTIONS, name, className));
                }
            }
        }
    }

    private void beginNextStep() {
        lastStepEnded = build.clock.now();
        if (done < steps.size()) {
            steps.get(done).began = lastStepEnded;
        }
        build.markChanged();
    }

    private @Nullable TestClasses runningTests() {
        return done < steps.size() ? steps.get(done).tests : null;
    }
}
