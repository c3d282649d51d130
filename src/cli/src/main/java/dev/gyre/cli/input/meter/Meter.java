package dev.gyre.cli.input.meter;

import dev.gyre.cli.input.report.Report;
import org.jspecify.annotations.Nullable;

/**
 * One frame of a meter: a line with a percent, a ratio, or an amount and its rate.
 *
 * @param label the text before the progress
 * @param percent how far the work is, or NaN if the meter has no total
 * @param report what the frame says
 * @param rival a ratio that disagrees with the percent, which may prove to be the better measure
 * @param isGraphic whether it has a bar or a rate, which a script's plain forms do not
 * @param isUnmistakable whether its shape proves it a meter even if nothing redraws it
 * @param hasResult whether a named number, such as {@code loss=0.12}, follows the progress
 */
public record Meter(
        String label,
        double percent,
        Report report,
        @Nullable Report rival,
        boolean isGraphic,
        boolean isUnmistakable,
        boolean hasResult) {
    /** Reads a line, stripped of colours and surrounding spaces. Returns null if it carries no progress. */
    public static @Nullable Meter parse(String line) {
        boolean mayHaveProgress = line.indexOf('%') >= 0 || line.indexOf('/') >= 0 || line.contains(" of ");
        return mayHaveProgress ? new MeterParser(line).parse() : null;
    }

    /** Reads a line that nothing redraws. Most ordinary lines are refused before any regular expression is tried. */
    public static @Nullable Meter parseUnmistakable(String line) {
        boolean mayBeMeter = line.contains("% (") || line.contains("/s") || line.contains("/it") || mayHaveBar(line);
        Meter meter = mayBeMeter ? parse(line) : null;
        return meter != null && meter.isUnmistakable ? meter : null;
    }

    /** Returns this frame with another report. */
    public Meter saying(Report other) {
        return new Meter(label, percent, other, null, isGraphic, isUnmistakable, hasResult);
    }

    /** Tells whether this can be a later frame of the same work as another. */
    public boolean continues(Meter earlier) {
        return label.equals(earlier.label) && isGraphic == earlier.isGraphic && !(percent < earlier.percent);
    }

    /** Tells whether the frame is one phase of several, each of which runs to 100%, as git prints them. */
    public boolean isPhase() {
        return !report.path().isEmpty();
    }

    private static boolean mayHaveBar(String line) {
        for (int at = 1; at < line.length(); at++) {
            char c = line.charAt(at);
            char before = line.charAt(at - 1);
            boolean opensBar = (before == '[' || before == '|' || before == '#') && "=#>-. *".indexOf(c) >= 0;
            if (opensBar || (c == '|' && before == '%') || (c >= '\u2500' && c <= '\u25ff')) {
                return true;
            }
        }
        return false;
    }
}
