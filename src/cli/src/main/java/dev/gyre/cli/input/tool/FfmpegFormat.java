package dev.gyre.cli.input.tool;

import dev.gyre.cli.input.report.Decimals;
import dev.gyre.cli.input.report.PendingProof;
import dev.gyre.cli.input.report.Proof;
import dev.gyre.cli.input.report.Reading;
import dev.gyre.cli.input.report.Report;
import java.util.List;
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

    private static final long HOLD_MILLIS = 100;

    private PendingProof firstKeys = new PendingProof(HOLD_MILLIS);
    private double duration = Double.NaN;
    private boolean ended;

    /** Whether the keys in hand are known to be ffmpeg's. The first few of a block could be anybody's. */
    private boolean inBlock;

    @Override
    public @Nullable Reading read(String line) {
        if (line.startsWith("Duration: ") && (Double.isNaN(duration) || ended)) {
            Matcher header = DURATION.matcher(line);
            duration = header.matches() ? seconds(header) : Double.NaN;
            ended = false;
        }
        if (line.contains("muxing overhead:")) {
            ended = true;
            return Reading.shown(Report.nothing()).finishing(true);
        }
        return line.indexOf('=') < 0 ? null : readKeys(line);
    }

    private @Nullable Reading readKeys(String line) {
        if (inBlock && (line.equals("progress=continue") || line.equals("progress=end"))) {
            inBlock = false;
            ended = line.endsWith("end");
            return Reading.status(Report.nothing()).finishing(ended);
        }
        if (KEY.matcher(line).matches()) {
            if (line.startsWith("out_time_us=")) {
                inBlock = true;
                firstKeys.settle(Proof.STATUS);
                return at(Decimals.parse(line.substring(line.indexOf('=') + 1), false) / 1e6);
            }
            firstKeys = firstKeys.isOpen() ? firstKeys : new PendingProof(HOLD_MILLIS);
            return inBlock
                    ? Reading.status(Report.nothing())
                    : new Reading(List.of(), List.of(Report.nothing()), Proof.NONE, firstKeys, 0);
        }
        Matcher status = STATUS.matcher(line);
        return status.matches() ? at(seconds(status)) : null;
    }

    private Reading at(double time) {
        double percent = Math.min(100, 100 * time / duration);
        return Reading.status(time >= 0 && duration > 0 ? Report.of(Report.Kind.PERCENT, percent) : Report.nothing());
    }

    private static double seconds(Matcher clock) {
        return clock.group(1) == null
                ? Double.NaN
                : Double.parseDouble(clock.group(1)) * 3600
                        + Double.parseDouble(clock.group(2)) * 60
                        + Double.parseDouble(clock.group(3));
    }
}
