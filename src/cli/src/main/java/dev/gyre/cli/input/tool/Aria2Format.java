package dev.gyre.cli.input.tool;

import dev.gyre.cli.input.meter.Meter;
import dev.gyre.cli.input.report.Reading;
import dev.gyre.cli.input.report.Report;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** aria2c's {@code [#f10f26 1.0MiB/4.0MiB(27%) CN:1 DL:1.1MiB]}, and the summary that it frames that with. */
final class Aria2Format implements ToolFormat {
    private static final Pattern METER = Pattern.compile("\\[#\\p{XDigit}{6} [^\\[\\]]*+]");
    private static final Pattern SUMMARY_ROW = Pattern.compile("={20,}|-{20,}|FILE: .*");

    private boolean inSummary;

    @Override
    public @Nullable Reading read(String line) {
        if (line.startsWith("[#") && METER.matcher(line).matches() && line.contains("B/")) {
            Meter amounts = Meter.parse(line);
            return Reading.status(
                    amounts == null ? Report.nothing() : amounts.report().withMessage(null));
        }
        inSummary = (line.startsWith("*** Download Progress Summary as of ") && line.endsWith("***"))
                || (inSummary && SUMMARY_ROW.matcher(line).matches());
        if (inSummary) {
            return Reading.status(Report.nothing());
        }
        // This legend lists every outcome that occurred, and the meter stops short of 100%.
        return line.equals("(OK):download completed.")
                ? Reading.shown(Report.nothing()).finishing(true)
                : null;
    }
}
