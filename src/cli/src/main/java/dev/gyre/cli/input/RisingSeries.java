package dev.gyre.cli.input;

import dev.gyre.cli.input.report.Report;
import org.jspecify.annotations.Nullable;

/** Counts how many reports in a row have risen. Progress rises; the numbers in a program's results seldom do. */
final class RisingSeries {
    private @Nullable Report last;
    private int length;

    /** Adds a report, and returns the length of the series that it ends. A repeated value does not change that. */
    int add(Report report) {
        Report before = last;
        boolean follows =
                before != null && before.kind() == report.kind() && Double.compare(before.total(), report.total()) == 0;
        if (before == null || !follows || report.amount() < before.amount()) {
            length = 1;
        } else if (report.amount() > before.amount() && length < Integer.MAX_VALUE) {
            length++;
        }
        last = report;
        return length;
    }

    void clear() {
        last = null;
    }
}
