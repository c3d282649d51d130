package dev.gyre.cli.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** git's {@code Receiving objects:  41% (7/17), 1.2 MiB | 3 MiB/s}. Each phase is a subtask under its name. */
final class GitFormat implements ToolFormat {
    private static final Pattern PHASE = Pattern.compile(
            "(?:remote: )?((?:[a-z]+ ){1,5}(?:objects|deltas|files|content|connectivity|directories|bitmaps)): +(\\d{1,3})% \\((\\d+/\\d+)\\)(.*)",
            Pattern.CASE_INSENSITIVE);

    @Override
    public @Nullable Report read(String line) {
        Matcher phase = line.contains("% (") ? PHASE.matcher(line) : null;
        if (phase == null || !phase.matches()) {
            return null;
        }
        double percent = Double.parseDouble(phase.group(2));
        Report report = percent == 100 && line.endsWith("done.")
                ? Report.of(Report.Kind.DONE, 0)
                : Report.of(Report.Kind.PERCENT, percent).withMessage(phase.group(3) + phase.group(4));
        return report.about(phase.group(1));
    }
}
