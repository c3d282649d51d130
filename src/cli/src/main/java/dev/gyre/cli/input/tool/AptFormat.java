package dev.gyre.cli.input.tool;

import dev.gyre.cli.input.report.Decimals;
import dev.gyre.cli.input.report.Report;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of apt's {@code -o APT::Status-Fd}. Only {@code pmstatus} measures the whole installation. */
final class AptFormat implements ToolFormat {
    private static final Pattern STATUS = Pattern.compile("(pm|dl)status:.*?:(\\d{1,3}(?:[.,]\\d++)?):(\\D.*)");
    private static final Pattern READING_DATABASE = Pattern.compile("\\([^()]+ \\.\\.\\.(?: \\d++ ?%)?");

    private boolean sawStatus;

    @Override
    public @Nullable Report read(String line) {
        Matcher status = line.startsWith("status:", 2) ? STATUS.matcher(line) : null;
        if (status == null || !status.matches()) {
            return sawStatus && READING_DATABASE.matcher(line).matches() ? Report.nothing() : null;
        }
        sawStatus = true;
        Report percent = Report.of(Report.Kind.PERCENT, Decimals.parse(status.group(2), false));
        return (status.group(1).equals("pm") ? percent : Report.nothing()).withMessage(status.group(3));
    }
}
