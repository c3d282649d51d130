package dev.gyre.cli.input.tool;

import dev.gyre.cli.input.report.Decimals;
import dev.gyre.cli.input.report.Report;
import dev.gyre.cli.input.report.Visibility;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** ffmpeg's status line and its {@code -progress} keys, measured against the first duration in its header. */
final class FfmpegFormat implements ToolFormat {
    private static final String CLOCK = "(\\d++):(\\d\\d):(\\d\\d(?:\\.\\d++)?)";
    private static final String VALUE = "= *+(?:N/A|[-\\d.:e+]++(?:[kK]i?B|kbits/s|x)?)";
    private static final Pattern DURATION = Pattern.compile("Duration: " + CLOCK + ",.*");
    private static final Pattern STATUS = Pattern.compile("(?:(?:frame|fps|L?q|L?size)" + VALUE + " ++){1,20}time=(?:"
            + CLOCK + "|N/A|-\\S++) bitrate" + VALUE + "(?: ++[a-z]++" + VALUE + "){0,5}");
    private static final Pattern KEY = Pattern.compile(
            "(?:frame|fps|stream_\\w+_q|bitrate|total_size|out_time(?:_[mu]s)?|dup_frames|drop_frames|speed)" + VALUE);

    private double duration = Double.NaN;
    private boolean ended;

    /** Whether the keys in hand are known to be ffmpeg's. The first few of a block could be anybody's. */
    private boolean inBlock;

    @Override
    public @Nullable Report read(String line) {
        if (line.startsWith("Duration: ") && (Double.isNaN(duration) || ended)) {
            Matcher header = DURATION.matcher(line);
            duration = header.matches() ? seconds(header) : Double.NaN;
            ended = false;
        }
        if (line.contains("muxing overhead:")) {
            ended = true;
            return Report.nothing().with(Visibility.SHOWN).finishing(true);
        }
        return line.indexOf('=') < 0 ? null : readKeys(line);
    }

    private @Nullable Report readKeys(String line) {
        if (inBlock && (line.equals("progress=continue") || line.equals("progress=end"))) {
            inBlock = false;
            ended = line.endsWith("end");
            return Report.nothing().finishing(ended);
        }
        if (KEY.matcher(line).matches()) {
            if (line.startsWith("out_time_us=")) {
                inBlock = true;
                return at(Decimals.parse(line.substring(line.indexOf('=') + 1), false) / 1e6);
            }
            return Report.nothing().with(inBlock ? Visibility.METER : Visibility.UNDECIDED);
        }
        Matcher status = STATUS.matcher(line);
        return status.matches() ? at(seconds(status)) : null;
    }

    private Report at(double time) {
        return time >= 0 && duration > 0
                ? Report.of(Report.Kind.PERCENT, Math.min(100, 100 * time / duration))
                : Report.nothing();
    }

    private static double seconds(Matcher clock) {
        return clock.group(1) == null
                ? Double.NaN
                : Double.parseDouble(clock.group(1)) * 3600
                        + Double.parseDouble(clock.group(2)) * 60
                        + Double.parseDouble(clock.group(3));
    }
}
