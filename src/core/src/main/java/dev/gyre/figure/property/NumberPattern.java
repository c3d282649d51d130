package dev.gyre.figure.property;

import dev.gyre.syntax.Numbers;

/**
 * A pattern for numbers. A 0 is a digit that is always written, and a # one that is written if needed.
 *
 * @param group what stands between thousands, or ":" for minutes and seconds
 */
public record NumberPattern(int fewestWhole, String group, String point, int fewestDecimals, int mostDecimals) {
    private static final String SEPARATORS = ".,' _:";
    private static final int LONGEST = 24;

    static NumberPattern parse(String pattern) {
        String marks = pattern.replace("0", "").replace("#", "");
        if (pattern.length() > LONGEST
                || marks.length() == pattern.length()
                || !marks.chars().allMatch(c -> SEPARATORS.indexOf(c) >= 0)) {
            throw new IllegalArgumentException("not a pattern");
        }
        String last = marks.isEmpty() ? "" : marks.substring(marks.length() - 1);
        int at = marks.isEmpty() ? pattern.length() : pattern.lastIndexOf(last);
        String tail = pattern.substring(Math.min(at + 1, pattern.length()));
        // A lone comma before three digits stands between thousands, unless more than three zeros precede it.
        // Otherwise the last point or comma is decimal.
        boolean thousands = marks.equals(",") && tail.length() == 3 && zeros(pattern.substring(0, at)) <= 3;
        boolean groups = marks.indexOf(last) < marks.length() - 1 || thousands;
        if (groups || !(last.equals(".") || last.equals(","))) {
            return new NumberPattern(
                    zeros(last.equals(":") ? pattern.substring(0, pattern.indexOf(':')) : pattern), last, "", 0, 0);
        }
        String group = marks.substring(0, Math.min(1, marks.length() - 1));
        return new NumberPattern(zeros(pattern.substring(0, at)), group, last, zeros(tail), Math.min(9, tail.length()));
    }

    /** Writes a fraction as a percent, rounded down so that 100 means complete. */
    public String percent(double fraction) {
        long scale = (long) Math.pow(10, mostDecimals);
        return format(Numbers.floor(fraction, 100 * scale) / (double) scale);
    }

    /** Writes a number in this pattern. */
    public String format(double number) {
        String sign = Numbers.fixed(number, mostDecimals).startsWith("-") ? "-" : "";
        if (group.equals(":")) {
            return sign + clock(Math.round(Math.abs(number)));
        }
        String digits = Numbers.fixed(Math.abs(number), mostDecimals);
        int dot = digits.indexOf('.') < 0 ? digits.length() : digits.indexOf('.');
        StringBuilder whole = new StringBuilder(pad(digits.substring(0, dot), fewestWhole));
        for (int at = whole.length() - 3; at > 0; at -= 3) {
            whole.insert(at, group);
        }
        String decimals = digits.substring(Math.min(dot + 1, digits.length()));
        while (decimals.length() > fewestDecimals && decimals.endsWith("0")) {
            decimals = decimals.substring(0, decimals.length() - 1);
        }
        return sign + whole + (decimals.isEmpty() ? "" : point + decimals);
    }

    private String clock(long seconds) {
        String minutes = seconds < 3600
                ? pad(Long.toString(seconds / 60), fewestWhole)
                : seconds / 3600 + ":" + pad(Long.toString(seconds / 60 % 60), 2);
        return minutes + ":" + pad(Long.toString(seconds % 60), 2);
    }

    private static String pad(String digits, int fewest) {
        return "0".repeat(Math.max(0, fewest - digits.length())) + digits;
    }

    private static int zeros(String text) {
        return text.length() - text.replace("0", "").length();
    }
}
