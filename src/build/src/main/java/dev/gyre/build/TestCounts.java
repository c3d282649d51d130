package dev.gyre.build;

import dev.gyre.build.forecast.Job;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Counts the classes and tests of one step, words them for its row, and tells the forecast. Callers name only top-level
 * classes, and see to it that one thread calls at a time.
 */
public final class TestCounts {
    private final int expected;
    private final @Nullable Job job;

    /** Oldest first. */
    private final Set<String> running = new LinkedHashSet<>();

    private final Set<String> done = new HashSet<>();

    /** The number of failed tests of each class that has any, in the order of their first failure. */
    private final Map<String, Long> failures = new LinkedHashMap<>();

    /** For each class whose failed tests are running again, the number that have failed again. */
    private final Map<String, Long> reruns = new HashMap<>();

    private long passed;
    private long skipped;

    /**
     * Starts with no class done.
     *
     * @param expected the classes that are expected to run, or none if they are not known
     * @param job the job whose running step has these tests, if the forecast is to follow them
     */
    public TestCounts(List<String> expected, @Nullable Job job) {
        this.expected = expected.size();
        this.job = job;
    }

    /** Notes that a class has started. If it has ended with failures before, those are being tried again. */
    public void start(String name) {
        if (!running.add(name)) {
            return;
        }
        if (done.contains(name) && failures.containsKey(name)) {
            reruns.put(name, 0L);
        }
        if (job != null) {
            job.startClass(name);
        }
    }

    /** Adds the outcomes of some tests of a class. */
    public void count(String name, long passedTests, long failedTests, long skippedTests) {
        if (reruns.containsKey(name)) {
            reruns.merge(name, failedTests, Long::sum);
            return;
        }
        passed += passedTests;
        skipped += skippedTests;
        if (failedTests > 0) {
            failures.merge(name, failedTests, Long::sum);
        }
    }

    /** Ends a class, whether or not its start was reported. A test that passes on its rerun counts as passed. */
    public void finish(String name) {
        Long failedAgain = reruns.remove(name);
        if (failedAgain != null) {
            passed += Math.max(0, failures.getOrDefault(name, 0L) - failedAgain);
            failures.compute(name, (key, before) -> failedAgain == 0 ? null : failedAgain);
        }
        running.remove(name);
        done.add(name);
        if (job != null) {
            job.finishClass(name);
        }
    }

    /** Takes back the start of a class that has ended under another name. */
    public void forget(String name) {
        running.remove(name);
    }

    /** Returns the outcomes so far. */
    public TestTotals totals() {
        long failed = 0;
        for (long ofClass : failures.values()) {
            failed += ofClass;
        }
        String first = failed == 0 ? "" : shortName(failures.keySet().iterator().next());
        return new TestTotals(passed, failed, skipped, first);
    }

    /** Returns, for example, "5/8 classes, 41 passed, ShelfTest +1". With no classes expected, it gives no total. */
    public String text() {
        int begun = done.size();
        for (String name : running) {
            begun += done.contains(name) ? 0 : 1;
        }
        int total = Math.max(expected, begun);
        StringBuilder text = new StringBuilder().append(done.size());
        if (expected > 0) {
            text.append('/').append(total);
        }
        text.append((expected > 0 ? total : done.size()) == 1 ? " class, " : " classes, ");
        text.append(totals().soFar());
        if (!running.isEmpty()) {
            // The oldest is the one that the user is most likely waiting for.
            text.append(", ").append(shortName(running.iterator().next()));
        }
        if (running.size() > 1) {
            text.append(" +").append(running.size() - 1);
        }
        return text.toString();
    }

    /** Leaves out a class's package. A name with spaces is no class name, and stays whole. */
    private static String shortName(String name) {
        return name.contains(" ") ? name : name.substring(name.lastIndexOf('.') + 1);
    }
}
