package dev.gyre.cli.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** dd's {@code 458752 bytes (459 kB, 448 KiB) copied, 1 s, 457 kB/s}. It never says its total. */
final class DdFormat implements ToolFormat {
    private static final Pattern LINE = Pattern.compile(
            "(\\d{1,18}) bytes? (?:\\(.*\\) )?(?:copied,|transferred) .*/s(?:ec\\))?", Pattern.CASE_INSENSITIVE);

    @Override
    public @Nullable Report read(String line) {
        Matcher dd = line.indexOf('/') > 0 ? LINE.matcher(line) : null;
        return dd != null && dd.matches() ? Report.ofBytes(Double.parseDouble(dd.group(1)), Double.NaN) : null;
    }
}
