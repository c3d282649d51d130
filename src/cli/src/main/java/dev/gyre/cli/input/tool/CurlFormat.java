package dev.gyre.cli.input.tool;

import dev.gyre.cli.input.report.Decimals;
import dev.gyre.cli.input.report.Reading;
import dev.gyre.cli.input.report.Report;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** curl's tables, whose percents have no sign, and the spinner that it shows in place of its bar of hashes. */
final class CurlFormat implements ToolFormat {
    private static final String SIZE = " ++([\\d.]++[kMGTP]?)";
    private static final String TIMES = "(?: ++(?:[-\\d]++:[-\\d:]++|\\d++[dh])){0,6}+";
    private static final Pattern METER = Pattern.compile(
            "(\\d{1,3})" + SIZE + " ++\\d{1,3}" + SIZE + " ++\\d{1,3}" + SIZE + SIZE + SIZE + "(" + TIMES + ")" + SIZE);
    private static final Pattern PARALLEL_METER =
            Pattern.compile("(\\d{1,3}|--) ++(\\d{1,3}|--)" + SIZE + SIZE + "(?: ++\\d++){2,3}" + TIMES + SIZE);
    private static final Pattern HEADER = Pattern.compile(
            "% Total ++% Received % Xferd [A-Za-z ]++|Dload ++Upload [A-Za-z ]++|DL% UL% ++Dled [A-Za-z ]++");
    private static final Pattern SPINNER = Pattern.compile("(?=.*(?:#=#=#|=O=|#O[#=]))[-#=O ]++");

    /** A longer line has other text at its end. */
    private static final int WIDTH = 79;

    private boolean sawHeader;

    @Override
    public @Nullable Reading read(String line) {
        // A row of numbers has a space after its first, which has at most three digits.
        boolean mayBeRow = Character.isDigit(line.charAt(0)) && line.lastIndexOf(' ', 3) > 0;
        if (line.length() > WIDTH || !(mayBeRow || "#-=%D".indexOf(line.charAt(0)) >= 0)) {
            return null;
        }
        if (HEADER.matcher(line).matches()) {
            sawHeader = true;
            return Reading.status(Report.nothing());
        }
        // Without its header or its clocks, such a row may be anybody's table of numbers.
        Matcher meter = METER.matcher(line);
        if (meter.matches() && (line.contains(":") || (sawHeader && line.contains(" ".repeat(20))))) {
            return transfer(meter.group(1), meter.group(3), meter.group(4));
        }
        Matcher parallel = PARALLEL_METER.matcher(line);
        if (sawHeader && parallel.matches() && (line.contains(":") || line.contains("--"))) {
            return transfer(
                    parallel.group(parallel.group(1).equals("--") ? 2 : 1), parallel.group(3), parallel.group(4));
        }
        return SPINNER.matcher(line).matches() ? Reading.status(Report.nothing()) : null;
    }

    private static Reading transfer(String percent, String received, String sent) {
        double bytes = Math.max(Decimals.size(received, 1024), Decimals.size(sent, 1024));
        return Reading.status(Report.ofBytes(bytes, Double.NaN, Decimals.parse(percent, false)));
    }
}
