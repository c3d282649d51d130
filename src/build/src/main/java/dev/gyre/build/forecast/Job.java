package dev.gyre.build.forecast;

import dev.gyre.build.history.Timing;
import dev.gyre.build.history.Work;
import dev.gyre.task.state.Forecast;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Steps that run one after another: the goals of a Maven module, the targets of an Ant build, or a single Gradle task. A step
 * is timed from the end of the one before it, so that it includes loading its plugin. All jobs are locked by their {@link BuildForecast}.
 */
public final class Job implements Forecast {
    final int index;
    final int needs;
    final List<Job> dependents = new ArrayList<>();

    /** The steps that are done come first, then the one that is running. */
    final List<Step> steps = new ArrayList<>();

    /** The time left when the build last worked it out. It is 0 for a job that has failed. */
    double secondsLeft;

    /** The time left if the job does its work. It differs from {@link #secondsLeft} only while that is undecided. */
    double secondsAtMost;

    boolean failed;
    boolean leftIsGuess;
    boolean startsInPlanOrder;

    /** Jobs that name the same lock do not run at once. */
    String lock = "";

    /** See {@link #expectWork}. */
    double chance = 1;

    boolean undecided;
    double secondsIfAvoided;

    private final BuildForecast build;
    private final String name;
    private final List<Step> neverRun = new ArrayList<>();
    private final SteadyFraction fraction = new SteadyFraction();
    private @Nullable Timing failedTests;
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
        begin(0);
    }

    /** Notes that the job has had a thread for some seconds. */
    public void begin(double secondsAgo) {
        synchronized (build) {
            running = true;
            failed = false;
            beginNextStep(build.clock.now() - secondsAgo);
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

    /**
     * Says how likely a Gradle task is to have work to do.
     *
     * @param holdsRing whether the ring must leave room for the work however unlikely it is, since it cannot move back
     */
    public void expectWork(double likelihood, boolean holdsRing) {
        synchronized (build) {
            if (chance != likelihood || undecided != holdsRing) {
                chance = likelihood;
                undecided = holdsRing;
                build.markChanged();
            }
        }
    }

    /** Corrects the amount of work that the running step is recorded with. */
    public void recordAs(Work work) {
        synchronized (build) {
            if (done < steps.size()) {
                steps.get(done).work = work;
            }
        }
    }

    /** Notes that the step that was started has succeeded. */
    public void finishStep() {
        synchronized (build) {
            if (done < steps.size()) {
                steps.get(done++).ended = build.clock.now();
                beginNextStep(build.clock.now());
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
                keepTimeOfFailedTests();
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
            return found.isEmpty() ? found : followClasses(found, Set.copyOf(found)::contains);
        }
    }

    /** Returns the test classes that the running step had before, for a tool that does not name them in advance. */
    public List<String> expectRecordedClasses() {
        synchronized (build) {
            boolean selected = done < steps.size() && steps.get(done).plan.work() == Work.SELECTED;
            return followClasses(selected ? List.of() : build.expectations.recordedClasses(name), any -> true);
        }
    }

    /** Notes a report that names no known class. Then no class is recorded as one that does not run. */
    public void noteUnknownClass() {
        tellTests(TestClasses::noteUnknownName);
    }

    /** Notes that a test class of the running step has started. Several may run at once. */
    public void startClass(String className) {
        tellTests(tests -> tests.start(className, build.clock.now()));
    }

    /** Notes that a test class of the running step has ended. */
    public void finishClass(String className) {
        tellTests(tests -> tests.finish(className, build.clock.now()));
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

    @Override
    public boolean isGuess() {
        synchronized (build) {
            return leftIsGuess;
        }
    }

    boolean isRunning() {
        return running;
    }

    /**
     * Adds the time of each step that has finished. An assumed step that never ran takes no time under these options. But if
     * other steps were left out too, a build cache has done that, and the next build may well run them all.
     */
    void addStepTimings(List<Timing> timings) {
        Map<String, List<Step>> byName = new LinkedHashMap<>();
        boolean cached = neverRun.stream().anyMatch(step -> !step.plan.assumed());
        for (List<Step> list : List.of(steps.subList(0, done), cached ? List.<Step>of() : neverRun)) {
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
            Step first = runs.get(0);
            // Only a step that did not run is recorded with no time.
            double seconds = Double.isNaN(first.ended) ? 0 : Math.max(0.001, sum / runs.size());
            timings.add(new Timing(seconds, first.work, build.options, name, first.plan.name()));
        }
        if (failedTests != null) {
            timings.add(failedTests);
        }
    }

    /** Adds the time of each test class. A selection may run only a part of a class, so its times are not kept. */
    void addClassTimings(List<Timing> timings) {
        for (Step step : steps) {
            if (step.tests != null && step.plan.work() != Work.SELECTED) {
                step.tests
                        .durations(!Double.isNaN(step.ended))
                        .forEach((className, seconds) ->
                                timings.add(new Timing(seconds, Work.CLASS, Timing.ANY_OPTIONS, name, className)));
            }
        }
    }

    /**
     * A step that fails by its tests has usually run them all. It may have stopped at the first failure, though, so its time
     * never replaces a longer one.
     */
    private void keepTimeOfFailedTests() {
        TestClasses tests = runningTests();
        if (tests != null && tests.hasReported()) {
            Step step = steps.get(done);
            double spent = step.spent(build.clock.now());
            if (step.source == Step.Source.GUESS || spent > step.expected) {
                failedTests = new Timing(spent, step.work, build.options, name, step.plan.name());
            }
        }
    }

    private List<String> followClasses(List<String> names, Predicate<String> isClass) {
        if (done == steps.size()) {
            return names;
        }
        Step step = steps.get(done);
        Map<String, Double> weights = names.isEmpty() ? Map.of() : build.expectations.classes(name, step, names);
        step.tests = new TestClasses(weights, isClass, build.clock.now());
        build.markChanged();
        return List.copyOf(weights.keySet());
    }

    private void beginNextStep(double time) {
        lastStepEnded = time;
        if (done < steps.size()) {
            steps.get(done).began = lastStepEnded;
        }
        build.markChanged();
    }

    private void tellTests(Consumer<TestClasses> event) {
        synchronized (build) {
            TestClasses tests = runningTests();
            if (tests != null) {
                event.accept(tests);
            }
        }
    }

    private @Nullable TestClasses runningTests() {
        return done < steps.size() ? steps.get(done).tests : null;
    }
}
