package dev.gyre.maven.tests;

import dev.gyre.build.TestCounts;
import dev.gyre.build.TestTotals;
import dev.gyre.build.forecast.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the top-level class that each of Surefire's reports belongs to, and counts it. Depending on its version and settings,
 * Surefire names a class by its class name or its display name, and reports nested classes too. Each fork reports from a thread
 * of its own.
 */
final class ClassReports {
    /** The classes that each name may stand for. Several may have one display name. */
    private final Map<String, List<String>> classesByName = new HashMap<>();

    /** The running classes, oldest first. */
    private final Map<String, Start> running = new LinkedHashMap<>();

    private final Set<String> begun = new HashSet<>();
    private final TestCounts counts;
    private final @Nullable Job job;
    private final Consumer<String> row;
    private @Nullable TestTotals summary;
    private boolean closed;

    private record Start(String reportedName, long thread) {}

    /** Takes the classes that Surefire has found, each with its display name or an empty string. */
    ClassReports(Map<String, String> found, @Nullable Job job, Consumer<String> row) {
        found.forEach((name, displayName) -> {
            String simpleName = name.substring(name.lastIndexOf('.') + 1);
            for (String alias : new HashSet<>(List.of(name, displayName, simpleName, simpleName.replace('_', ' ')))) {
                classesByName.computeIfAbsent(alias, key -> new ArrayList<>()).add(name);
            }
        });
        List<String> names = List.copyOf(found.keySet());
        counts = new TestCounts(job == null ? names : job.expectClasses(names), job);
        this.job = job;
        this.row = row;
        if (!found.isEmpty()) {
            row.accept(counts.text());
        }
    }

    synchronized void start(String reported) {
        if (closed) {
            return;
        }
        String name = knownClass(reported, each -> !begun.contains(each));
        if (name == null && outerOfUnknownName() != null) {
            return;
        }
        name = name == null ? outerClass(reported) : name;
        running.putIfAbsent(name, new Start(reported, Thread.currentThread().getId()));
        begun.add(name);
        counts.start(name);
        row.accept(counts.text());
    }

    /** Ends a class, whether or not its start was reported. The number of tests includes those that failed or were skipped. */
    synchronized void finish(String reported, int tests, int failures, int skipped) {
        if (closed) {
            return;
        }
        String known = knownClass(reported, running::containsKey);
        String name = known == null ? outerClass(reported) : known;
        Start start = running.get(name);
        String outer = known == null && start == null ? outerOfUnknownName() : null;
        counts.count(outer == null ? name : outer, Math.max(0, tests - failures - skipped), failures, skipped);
        boolean isNested =
                start != null && !outerClass(reported).equals(reported) && !start.reportedName.equals(reported);
        if (outer == null && !isNested) {
            if (running.remove(name) == null) {
                forgetStartUnderAnotherName();
            }
            counts.finish(name);
        }
        row.accept(counts.text());
    }

    /** Takes Surefire's own totals. Only they tell of a JUnit 4 test that has passed on its rerun. */
    synchronized void summarise(int tests, int failures, int skipped) {
        String first = failures == 0 ? "" : counts.totals().firstFailed();
        summary = new TestTotals(Math.max(0, tests - failures - skipped), failures, skipped, first);
    }

    /** Returns the totals, and ignores later reports, since the row and the job have gone on to the next goal. */
    synchronized TestTotals close() {
        closed = true;
        return summary != null ? summary : counts.totals();
    }

    private @Nullable String knownClass(String reported, Predicate<String> preferred) {
        List<String> classes = classesByName.getOrDefault(reported, classesByName.get(outerClass(reported)));
        return classes == null
                ? null
                : classes.stream().filter(preferred).findFirst().orElse(classes.get(0));
    }

    /** An unknown name is taken for that of a nested class, if its fork is running a known one. Returns that class. */
    private @Nullable String outerOfUnknownName() {
        String outer = newestOfThisFork(classesByName::containsKey);
        if (outer != null && job != null) {
            job.noteUnknownClass();
        }
        return outer;
    }

    /** With {@code usePhrasedClassNameInRunning}, a generated display name starts a class and its class name ends it. */
    private void forgetStartUnderAnotherName() {
        String unknown = newestOfThisFork(name -> !classesByName.containsKey(name));
        if (unknown != null) {
            running.remove(unknown);
            counts.forget(unknown);
        }
    }

    private @Nullable String newestOfThisFork(Predicate<String> wanted) {
        String newest = null;
        for (Map.Entry<String, Start> each : running.entrySet()) {
            if (each.getValue().thread == Thread.currentThread().getId() && wanted.test(each.getKey())) {
                newest = each.getKey();
            }
        }
        return newest;
    }

    private String outerClass(String name) {
        int dollar = name.indexOf('$');
        return dollar <= 0 || name.contains(" ") || classesByName.containsKey(name) ? name : name.substring(0, dollar);
    }
}
