package dev.gyre.cli.input.tool;

import dev.gyre.cli.input.report.Decimals;
import dev.gyre.cli.input.report.Report;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** wget's rows of dots, which it prints in place of a bar when its stderr is no terminal. */
final class WgetFormat implements ToolFormat {
    private static final Pattern DOTS = Pattern.compile(
            "(\\d++K)(?: [.,][., ]*+| {12,}+)(?:(\\d{1,3})% ++)?[\\d.,]++[KMG]?(?:[ =](?:[\\d.,]++[smhd] ?){1,3})?");
    private static final Pattern SOME_DOTS = Pattern.compile("\\d++K(?: [., ]*+[\\d%.,KMG= smh]{0,20})?");

    @Override
    public @Nullable Report read(String line) {
        Matcher dots = line.contains("K ") ? DOTS.matcher(line) : null;
        if (dots == null || !dots.matches() || (dots.group(2) == null && !line.contains(".."))) {
            return null;
        }
        // A row names the bytes before it, so it has a true count only when it has no percent.
        return dots.group(2) != null
                ? Report.of(Report.Kind.PERCENT, Double.parseDouble(dots.group(2)))
                : Report.ofBytes(Decimals.size(dots.group(1), 1024), Double.NaN, Double.NaN);
    }

    @Override
    public boolean mayStart(String start) {
        return start.contains("K .") && SOME_DOTS.matcher(start).matches();
    }
}
