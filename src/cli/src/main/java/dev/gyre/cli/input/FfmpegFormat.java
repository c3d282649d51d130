package dev.gyre.cli.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** ffmpeg's status line and its {@code -progress} keys, measured against the first duration in its header. */
final class FfmpegFormat implements ToolFormat {
    private static final String CLOCK = "(\\d+):(\\d\\d):(\\d\\d(?:\\.\\d+)?)";
    private static final Pattern DURATION = Pattern.compile("Duration: " + CLOCK + ",.*");
    private static final Pattern STATUS =
            Pattern.compile("(?:frame|L?size)=.* time=(?:" + CLOCK + "|N/A|-\\S+) bitrate=.*");
    private static final Pattern KEY = Pattern.compile(
            "(?:frame|fps|stream_\\w+_q|bitrate|total_size|out_time(?:_ms)?|dup_frames|drop_frames|speed|progress)= *\\S+");

    private double duration = Double.NaN;
    private boolean running;
    private boolean finished;

    @Override
    public @Nullable Report read(String line) {
        note(line);
        return line.indexOf('=') < 0 ? null : readKeys(line);
    }

    private void note(String line) {
        if (Double.isNaN(duration) && line.startsWith("Duration: ")) {
            Matcher header = DURATION.matcher(line);
            duration = header.matches() ? seconds(header) : Double.NaN;
        }
        finished |= line.equals("progress=end") || line.contains("muxing overhead:");
    }

    private @Nullable Report readKeys(String line) {
        Matcher status = STATUS.matcher(line);
        if (line.startsWith("out_time_us=") || status.matches()) {
            running = true;
            double time = line.startsWith("out")
                    ? Decimals.parse(line.substring(line.indexOf('=') + 1), false) / 1e6
                    : seconds(status);
            return time >= 0 && duration > 0
                    ? Report.of(Report.Kind.PERCENT, Math.min(100, 100 * time / duration))
                    : Report.nothing();
        }
        return (running || duration > 0) && KEY.matcher(line).matches() ? Report.nothing() : null;
    }

    @Override
    public boolean hasFinished() {
        return finished;
    }

    private static double seconds(Matcher clock) {
        return clock.group(1) == null
                ? Double.NaN
                : Double.parseDouble(clock.group(1)) * 3600
                        + Double.parseDouble(clock.group(2)) * 60
                        + Double.parseDouble(clock.group(3));
    }
}
