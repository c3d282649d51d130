package dev.gyre.cli.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** curl's meter of twelve columns, and its bar of hashes. */
final class CurlFormat implements ToolFormat {
    private static final Pattern BAR = Pattern.compile("(#*+) *+(\\d{1,3}[.,]\\d)%");
    private static final Pattern SPINNER = Pattern.compile("(?=.*(?:#=#=#|=O=|#O[#=]))[-#=O ]++");
    private static final Pattern METER = Pattern.compile(
            "(\\d{1,3}) +[\\d.]+[kMGT]? +\\d{1,3} +([\\d.]+[kMGT]?) +\\d{1,3} +([\\d.]+[kMGT]?) +\\S+ +\\S+(?= .*(?:--|\\d\\d):(?:--|\\d\\d)).*");

    private boolean recognised;

    @Override
    public @Nullable Report read(String line) {
        if (line.isEmpty() || "#-%D0123456789".indexOf(line.charAt(0)) < 0) {
            return null;
        }
        Matcher bar = BAR.matcher(line);
        Matcher meter = METER.matcher(line);
        Report report = null;
        // One hash and one space make a message, so the bar is known by its padding or its length.
        if (bar.matches() && (recognised || line.startsWith("##") || line.startsWith("#  "))) {
            report = Report.of(Report.Kind.PERCENT, Decimals.parse(bar.group(2), false));
        } else if (meter.matches()) {
            double bytes = Math.max(Decimals.size(meter.group(2), 1024), Decimals.size(meter.group(3), 1024));
            report = Report.ofBytes(bytes, Double.parseDouble(meter.group(1)));
        } else if (line.startsWith("% Total ")
                || line.startsWith("Dload  Upload")
                || SPINNER.matcher(line).matches()) {
            report = Report.nothing();
        }
        recognised |= report != null;
        return report;
    }
}
