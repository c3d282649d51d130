package dev.gyre.cli.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** wget's rows of dots, and its bar. */
final class WgetFormat implements ToolFormat {
    private static final Pattern DOTS =
            Pattern.compile("(\\d+K)(?: [.,][., ]*+| {12,}+)(?:(\\d{1,3})% ++)?[\\d.,]+[KMG]?(?:[ =]\\S+)?");
    private static final Pattern SOME_DOTS = Pattern.compile("\\d+K(?: [., ]*+.{0,20})?");
    private static final Pattern BAR =
            Pattern.compile("(\\S.{0,80}?) ++(?:(\\d{1,3})%\\[[=+> ]++]|\\[ *+<=> *+]) ++([\\d.,]+[KMGT]?) .*B/s.*");

    @Override
    public @Nullable Report read(String line) {
        if (!line.contains("K ") && !line.contains("B/s")) {
            return null;
        }
        Matcher dots = DOTS.matcher(line);
        if (dots.matches()) {
            // A row names the bytes before it, so it has a true count only when it has no percent.
            return dots.group(2) != null
                    ? Report.of(Report.Kind.PERCENT, Double.parseDouble(dots.group(2)))
                    : Report.ofBytes(Decimals.size(dots.group(1), 1024), Double.NaN);
        }
        Matcher bar = BAR.matcher(line);
        if (!line.contains("B/s") || !bar.matches()) {
            return null;
        }
        double percent = bar.group(2) == null ? Double.NaN : Double.parseDouble(bar.group(2));
        return Report.ofBytes(Decimals.size(bar.group(3), 1024), percent).withMessage(bar.group(1));
    }

    @Override
    public boolean mayStart(String start) {
        return SOME_DOTS.matcher(start).matches();
    }
}
