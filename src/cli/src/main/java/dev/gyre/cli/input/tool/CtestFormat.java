package dev.gyre.cli.input.tool;

import dev.gyre.cli.input.report.Report;
import dev.gyre.cli.input.report.Visibility;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** ctest's {@code 2/4 Test #2: beta ...***Failed 0.51 sec}, which starts as a plain form does but holds a result. */
final class CtestFormat implements ToolFormat {
    private static final Pattern RESULT =
            Pattern.compile("(\\d{1,9})/(\\d{1,9}) (?:Test|MemCheck) ++#\\d++: (\\S*+).*");

    @Override
    public @Nullable Report read(String line) {
        Matcher result = line.indexOf('#') > 0 ? RESULT.matcher(line) : null;
        if (result == null || !result.matches()) {
            return line.contains("% tests passed") ? Report.nothing().with(Visibility.SHOWN) : null;
        }
        return Report.of(Report.Kind.COUNT, Double.parseDouble(result.group(1)), Double.parseDouble(result.group(2)))
                .withMessage(result.group(3))
                .with(Visibility.SHOWN);
    }
}
