package dev.gyre.syntax;

import java.time.Duration;
import java.util.Locale;

/** Spans of time as the figure notation and the command write them. */
public final class Times {
    private static final double LONGEST_SECONDS = 100 * 365.25 * 86_400;

    private Times() {}

    /**
     * Parses {@code 400ms}, {@code 1.5s}, {@code 25m}, {@code 2h}, a sum such as {@code 1h30m}, or bare seconds.
     *
     * @throws IllegalArgumentException if the text is none of these, is negative or is over a century
     */
    public static Duration parse(String text) {
        String time = text.strip().toLowerCase(Locale.ROOT);
        double seconds = Numbers.parseOrNaN(time);
        if (Double.isNaN(seconds) && !time.isEmpty()) {
            seconds = sum(time);
        }
        if (!(seconds >= 0 && seconds <= LONGEST_SECONDS)) {
            throw new IllegalArgumentException(Spelling.quote(text) + " is not a time such as 400ms, 1.5s or 25m");
        }
        return Duration.ofNanos(Math.round(seconds * 1e9));
    }

    /** Returns a duration in seconds, the unit of time in tweens and moments. */
    public static double seconds(Duration duration) {
        return duration.toSeconds() + duration.toNanosPart() / 1e9;
    }

    private static double sum(String time) {
        double seconds = 0;
        int at = 0;
        while (at < time.length() && !Double.isNaN(seconds)) {
            int unit = Numbers.end(time, at);
            int end = unit;
            while (end < time.length() && Character.isLetter(time.charAt(end))) {
                end++;
            }
            double amount = Numbers.parseOrNaN(time.substring(at, unit));
            seconds += amount >= 0 ? amount * unitSeconds(time.substring(unit, end)) : Double.NaN;
            at = end;
        }
        return seconds;
    }

    private static double unitSeconds(String unit) {
        return switch (unit) {
            case "ms" -> 0.001;
            case "s" -> 1;
            case "m", "min" -> 60;
            case "h" -> 3600;
            default -> Double.NaN;
        };
    }
}
