package dev.gyre.cli.input.tool;

import dev.gyre.cli.input.report.Reading;
import dev.gyre.cli.input.report.Report;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The Test Anything Protocol: a plan such as {@code 1..6}, then {@code ok 1} or {@code not ok 2} for each test. */
final class TapFormat implements ToolFormat {
    private static final Pattern LINE =
            Pattern.compile("1\\.\\.(\\d{1,9})(?: #.*)?|(?:not )?ok (\\d{1,9})( .*)?|TAP version \\d++");

    private double planned = Double.NaN;
    private double done = Double.NaN;

    @Override
    public @Nullable Reading read(String line) {
        Matcher tap = "1noT".indexOf(line.charAt(0)) >= 0 ? LINE.matcher(line) : null;
        if (tap == null || !tap.matches()) {
            return null;
        }
        if (tap.group(1) != null) {
            // The plan may come last.
            boolean isLast = Double.isNaN(planned) && done > 0;
            planned = Double.parseDouble(tap.group(1));
            if (!isLast) {
                done = 0;
            }
        } else if (tap.group(2) == null) {
            planned = Double.NaN;
            done = 0;
        } else if (Double.isNaN(done) && tap.group(3) != null && !tap.group(3).startsWith(" - ")) {
            return null;
        } else {
            double number = Double.parseDouble(tap.group(2));
            if (number < done || number > planned) {
                planned = Double.NaN;
            }
            done = number;
        }
        return Reading.shown(Double.isNaN(planned) ? Report.nothing() : Report.of(Report.Kind.COUNT, done, planned));
    }

    /** Subtests are indented, and have plans and numbers of their own. */
    @Override
    public boolean readsIndentedLines() {
        return false;
    }
}
