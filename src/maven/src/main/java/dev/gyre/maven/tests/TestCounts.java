package dev.gyre.maven.tests;

import dev.gyre.build.forecast.Job;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Counts the classes and tests of one goal, words them for its row, and tells the forecast. Each fork reports from a thread of
 * its own. A nested class is counted as a part of its outer class.
 */
final class TestCounts {
    private final Set<String> expected;
    private final @Nullable Job job;
    private final Consumer<String> row;

    /** For each running class, oldest first, the number of its reports that are open. Nested classes add to that. */
    private final Map<String, Integer> running = new LinkedHashMap<>();

    private final Set<String> done = new HashSet<>();
    private long passed;
    private long failed;
    private boolean closed;

    TestCounts(List<String> found, @Nullable Job job, Consumer<String> row) {
        expected = new HashSet<>(job == null ? found : job.expectClasses(found));
        this.job = job;
        this.row = row;
        if (!expected.isEmpty()) {
            show();
        }
    }

    synchronized void start(String reportedName) {
        String name = outerClass(reportedName);
        if (closed || isNestedUnderAnotherName(name)) {
            return;
        }
        if (running.merge(name, 1, Integer::sum) == 1 && job != null) {
            job.startClass(name);
        }
        show();
    }

    /** Ends a class, whether or not its start was reported. The number of tests includes those that failed or were skipped. */
    synchronized void finish(String reportedName, int tests, int failures, int skipped) {
        if (closed) {
            return;
        }
        passed += Math.max(0, tests - failures - skipped);
        failed += failures;
        String name = outerClass(reportedName);
        int open = running.getOrDefault(name, 0);
        if (open > 1) {
            running.put(name, open - 1);
        } else if (!isNestedUnderAnotherName(name)) {
            running.remove(name);
            done.add(name);
            if (job != null) {
                job.finishClass(name);
            }
        }
        show();
    }

    /** Ignores later reports, since the row and the job have gone on to the next goal. */
    synchronized void close() {
        closed = true;
    }

    /** Some versions of Surefire report a nested class by its display name, while its outer class is running. */
    private boolean isNestedUnderAnotherName(String name) {
        if (expected.contains(name) || running.containsKey(name) || isQualifiedName(name)) {
            return false;
        }
        return running.keySet().stream().anyMatch(expected::contains);
    }

    private void show() {
        int unfinished = 0;
        for (String name : running.keySet()) {
            if (!done.contains(name)) {
                unfinished++;
            }
        }
        int total = Math.max(expected.size(), done.size() + unfinished);
        StringBuilder text = new StringBuilder();
        text.append(done.size()).append('/').append(total).append(total == 1 ? " class" : " classes");
        // Failures come first, because a narrow window cuts off the end of the row.
        if (failed > 0) {
            text.append(", ").append(failed).append(" failed");
        }
        text.append(", ").append(passed).append(" passed");
        if (!running.isEmpty()) {
            // The oldest is the one that the user is most likely waiting for.
            String oldest = running.keySet().iterator().next();
            text.append(", ").append(isQualifiedName(oldest) ? oldest.substring(oldest.lastIndexOf('.') + 1) : oldest);
        }
        if (running.size() > 1) {
            text.append(" +").append(running.size() - 1);
        }
        row.accept(text.toString());
    }

    private String outerClass(String name) {
        int dollar = name.indexOf('$');
        return dollar <= 0 || expected.contains(name) ? name : name.substring(0, dollar);
    }

    private static boolean isQualifiedName(String name) {
        return name.contains(".") && !name.contains(" ");
    }
}
