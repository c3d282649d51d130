package dev.gyre.cli.input.tool;

import dev.gyre.cli.input.report.Report;
import dev.gyre.cli.input.report.Visibility;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** pytest's results, which end in {@code [ 50%]} or {@code [ 3/20]}. With xdist, the percent follows the worker's name. */
final class PytestFormat implements ToolFormat {
    private static final Pattern PERCENT =
            Pattern.compile("(?<=\\S) ++\\[([ \\d]{2}\\d)%]$|^\\[gw\\d++] \\[([ \\d]{2}\\d)%] ");
    private static final Pattern COUNT = Pattern.compile(" \\[ *+(\\d{1,9})/(\\d{1,9})]$");

    private boolean inSession;

    @Override
    public @Nullable Report read(String line) {
        if (line.startsWith("=") && line.contains(" test session starts ")) {
            inSession = true;
            return Report.nothing().with(Visibility.SHOWN);
        }
        Matcher percent = line.contains("%]") ? PERCENT.matcher(line) : null;
        if (percent != null && percent.find()) {
            String number = percent.group(percent.group(1) != null ? 1 : 2).replace(" ", "");
            return Report.of(Report.Kind.PERCENT, Double.parseDouble(number)).with(Visibility.SHOWN);
        }
        Matcher count = inSession && line.endsWith("]") ? COUNT.matcher(line) : null;
        if (count == null || !count.find()) {
            return null;
        }
        return Report.of(Report.Kind.COUNT, Double.parseDouble(count.group(1)), Double.parseDouble(count.group(2)))
                .with(Visibility.SHOWN);
    }
}
