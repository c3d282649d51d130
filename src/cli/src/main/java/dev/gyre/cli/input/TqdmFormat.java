package dev.gyre.cli.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** tqdm's {@code Epoch 1/3:   5%|▌   | 2/37 [00:00<00:04,  8.31it/s]}, and its count when it has no total. */
final class TqdmFormat implements ToolFormat {
    private static final Pattern BAR = Pattern.compile("(?:(.*?):? ++)?(\\d{1,3})%\\|[^|]*+\\| (\\S+/\\S+) \\[.*]");
    private static final Pattern COUNT = Pattern.compile("(?:(.*): )?(\\d{1,18})[a-z]+ \\[\\d[\\d:]++, .*/.*]");

    @Override
    public @Nullable Report read(String line) {
        if (!line.endsWith("]")) {
            return null;
        }
        Matcher bar = BAR.matcher(line);
        if (line.contains("%|") && bar.matches()) {
            String label = bar.group(1) == null ? "" : bar.group(1) + ": ";
            return Report.of(Report.Kind.PERCENT, Double.parseDouble(bar.group(2)))
                    .withMessage(label + bar.group(3));
        }
        Matcher count = COUNT.matcher(line);
        return count.matches()
                ? Report.of(Report.Kind.COUNT, Double.parseDouble(count.group(2)), -1)
                        .withMessage(count.group(1))
                : null;
    }
}
