package dev.gyre.build;

/**
 * The outcomes of some tests.
 *
 * @param firstFailed the short name of the first class that has a failed test, or an empty string
 */
public record TestTotals(long passed, long failed, long skipped, String firstFailed) {
    /** No tests have run. */
    public static final TestTotals NONE = new TestTotals(0, 0, 0, "");

    /** Adds tests that ran later. */
    public TestTotals plus(TestTotals later) {
        return new TestTotals(
                passed + later.passed,
                failed + later.failed,
                skipped + later.skipped,
                firstFailed.isEmpty() ? later.firstFailed : firstFailed);
    }

    /** Returns, for example, "2 failed, 41 passed". Failures come first, because a narrow window cuts off the end. */
    public String soFar() {
        return (failed > 0 ? failed + " failed, " : "") + passed + " passed";
    }

    /** Returns the names of what failed, if any, and then the {@link #summary}. */
    public String after(String failedSteps) {
        String tests = summary();
        return failedSteps.isEmpty() || tests.isEmpty() ? failedSteps + tests : failedSteps + "; " + tests;
    }

    /** Returns, for example, "tests: 41 passed, 1 skipped, 2 failed, first in CartTest". It is empty if none have run. */
    public String summary() {
        if (passed + failed + skipped == 0) {
            return "";
        }
        String where = firstFailed.isEmpty() ? "" : (failed == 1 ? " in " : ", first in ") + firstFailed;
        return "tests: " + passed + " passed" + (skipped > 0 ? ", " + skipped + " skipped" : "")
                + (failed > 0 ? ", " + failed + " failed" + where : "");
    }
}
