package dev.gyre.cli.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** pv's {@code 320KiB 0:00:01 [ 686KiB/s] [====>   ] 21% ETA 0:00:04}. Its {@code -n} is a plain form. */
final class PvFormat implements ToolFormat {
    private static final Pattern LINE = Pattern.compile(
            "(?:(.{1,40}): +)?([\\d.,]+ *[kKMGT]?)(i?B)? +\\d+:\\d\\d:\\d\\d \\[[^]]*/s] \\[[-<=> ]++](?: +(\\d{1,3})%)?.*");

    @Override
    public @Nullable Report read(String line) {
        Matcher pv = line.contains("/s] [") ? LINE.matcher(line) : null;
        if (pv == null || !pv.matches()) {
            return null;
        }
        double percent = pv.group(4) == null ? Double.NaN : Double.parseDouble(pv.group(4));
        if (pv.group(3) != null) {
            return Report.ofBytes(Decimals.size(pv.group(2), 1024), percent).withMessage(pv.group(1));
        }
        return Double.isNaN(percent)
                ? Report.of(Report.Kind.COUNT, Decimals.size(pv.group(2), 1000), -1)
                : Report.of(Report.Kind.PERCENT, percent);
    }
}
