package dev.gyre.cli.input.tool;

import dev.gyre.cli.input.meter.Meter;
import dev.gyre.cli.input.report.Report;
import dev.gyre.cli.input.report.Visibility;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** zstd's {@code Read: 512 KiB / 12.0 MiB ==> 75%} and lz4's like it. The percent is the compression ratio. */
final class ZstdFormat implements ToolFormat {
    private static final Pattern METER = Pattern.compile(
            "(?:Compress: .*|\\(L.*)?(?:Read ?|Consumed): *+([\\d.]++ *+\\w++)( ?/ *+[\\d.]++ *+\\w++)?(?: - Compressed:.*)? *=?=> *+[\\d.]++%");

    @Override
    public @Nullable Report read(String line) {
        if (!line.endsWith("%") || !line.contains("=> ")) {
            return null;
        }
        Matcher meter = METER.matcher(line.replaceAll(" ++", " "));
        if (!meter.matches()) {
            return line.contains(" bytes ==> ") ? Report.nothing().with(Visibility.SHOWN) : null;
        }
        // The general reader takes an amount with no total only beside a rate.
        Meter amounts = Meter.parse(meter.group(1) + (meter.group(2) != null ? meter.group(2) : ", ? B/s"));
        return amounts == null ? Report.nothing() : amounts.report();
    }
}
