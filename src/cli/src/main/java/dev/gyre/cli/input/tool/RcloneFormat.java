package dev.gyre.cli.input.tool;

import dev.gyre.cli.input.meter.Meter;
import dev.gyre.cli.input.report.Report;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** rclone's statistics. Of their many percents, only that of the bytes measures the whole run. */
final class RcloneFormat implements ToolFormat {
    private static final String FILE = "\\* .*: *+(?:\\d++% /[^,]++, [^,]++, [-\\dwdhms.]+|transferring|checking)";
    private static final String LOG_PREFIX = "[-\\d/]++ [\\d:]++ (?:INFO|NOTICE) *+:";

    /** In a pipe, the last row of one block has no line end before the first row of the next. */
    private static final Pattern BYTES = Pattern.compile(
            "(?:(?:" + FILE + ")?Transferred:|" + LOG_PREFIX
                    + ")? *+([\\d.]++ \\w*B / [\\d.]++ \\w*B, (?:\\d++%|-)), [\\d.]++ \\w++/s, ETA [-\\dwdhms.y]++(?: \\((?:xfr|chk)#[^()]*+\\))?");

    private static final Pattern OTHER_ROW = Pattern.compile(
            FILE + "|" + LOG_PREFIX
                    + "|(?:Transferred|Checks): *+\\d++ / \\d++, (?:\\d++%|-)(?:, Listed \\d++)?|Elapsed time: *+[\\dwdhms.]++|Transferring:|Checking:");

    private boolean sawBytes;

    @Override
    public @Nullable Report read(String line) {
        Matcher bytes = line.contains("/s, ETA ") ? BYTES.matcher(line) : null;
        if (bytes == null || !bytes.matches()) {
            return sawBytes && OTHER_ROW.matcher(line).matches() ? Report.nothing() : null;
        }
        sawBytes = true;
        Meter amounts = Meter.parse(bytes.group(1));
        return amounts == null ? Report.nothing() : amounts.report();
    }
}
