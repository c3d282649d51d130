package dev.gyre.cli.input;

import dev.gyre.cli.input.report.Decimals;
import dev.gyre.cli.input.report.Report;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The forms that a script prints by itself: {@code 42}, {@code 42% text}, {@code [3/10]}, {@code +1}, {@code # text}. */
final class PlainForms {
    /** How a line for Gyre starts, if not with a number. */
    static final List<String> STARTS = List.of("#", "+", "@", "pulsate:", "XXX", "{\"task\"");

    private final String line;
    private int at;

    private PlainForms(String line) {
        this.line = line;
    }

    /** Reads a line that is nothing but progress, or starts with it. Null for any other. */
    static @Nullable Report strict(String line, boolean numbersAreCounts) {
        if (line.isEmpty()) {
            return null;
        }
        if (line.charAt(0) == '#') {
            // As zenity reads it, but not "#!/bin/sh", "#include" or a row of hashes.
            boolean isMessage = line.length() == 1 || line.charAt(1) == ' ' || Character.isUpperCase(line.charAt(1));
            return isMessage ? Report.nothing().withMessage(line.substring(1).strip()) : null;
        }
        if (line.regionMatches(true, 0, "pulsate:", 0, 8)) {
            String state = line.substring(8).strip().toLowerCase(Locale.ROOT);
            return state.equals("true") || state.equals("false")
                    ? Report.of(Report.Kind.PULSATE, state.equals("true") ? 1 : 0)
                    : null;
        }
        boolean increment = line.charAt(0) == '+';
        double number = Decimals.parse(increment ? line.substring(1) : line, increment || numbersAreCounts);
        if (!Double.isNaN(number)) {
            return Report.of(increment ? Report.Kind.INCREMENT : Report.Kind.NUMBER, number);
        }
        return new PlainForms(line).leadingProgress();
    }

    /** Reads a line that ends in a percent, such as {@code Downloading... 42%}. Null for any other. */
    static @Nullable Report loose(String line) {
        if (!line.endsWith("%")) {
            return null;
        }
        String text = line.substring(0, line.length() - 1).stripTrailing();
        int start = text.length();
        while (start > 0 && isPartOfNumber(text.charAt(start - 1))) {
            start--;
        }
        while (start < text.length() && !isDigit(text.charAt(start))) {
            start++;
        }
        double percent = Decimals.parse(text.substring(start), false);
        if (!(percent <= 100) || start == 0 || " .:…".indexOf(text.charAt(start - 1)) < 0) {
            return null;
        }
        int end = start;
        while (end > 0 && " .:…#".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return Report.of(Report.Kind.PERCENT, percent).withMessage(text.substring(0, end));
    }

    /** Tells whether a count such as {@code 12/21} is really a date: a day, a month, and then a time of day. */
    static boolean isDateAndTime(String line, Report count) {
        String rest = count.message();
        boolean isDate = Math.min(count.amount(), count.total()) >= 1
                && Math.min(count.amount(), count.total()) <= 12
                && Math.max(count.amount(), count.total()) <= 31;
        return isDate
                && rest != null
                && rest.indexOf(':') > 0
                && line.matches(
                        "(?i)\\d\\d?/\\d\\d?[-, ]++(?:at )?(?:[012]\\d:\\d\\d|\\d:[\\d:]++ ?[ap]m|[1-9]:\\d\\d:\\d\\d).*");
    }

    private @Nullable Report leadingProgress() {
        boolean bracketed = accept("[");
        String first = number();
        Report report = null;
        if (accept("%")) {
            report = Report.of(Report.Kind.PERCENT, Decimals.parse(first, false));
        } else if (accept("/") || accept("of ")) {
            double total = Decimals.parse(number(), true);
            double count = total == Math.rint(total) ? Decimals.parse(first, true) : Double.NaN;
            report = Report.of(Report.Kind.COUNT, count, total);
        }
        if (report == null || Double.isNaN(report.amount()) || (bracketed && !accept("]"))) {
            return null;
        }
        return at == line.length() ? report : withMessage(report, bracketed);
    }

    private @Nullable Report withMessage(Report report, boolean bracketed) {
        // A date such as 2026/12/21 goes on where progress would end.
        boolean punctuated = line.startsWith(":", at) || line.startsWith(",", at) || line.startsWith(" - ", at);
        int next = at + (punctuated ? line.startsWith(" - ", at) ? 2 : 1 : 0);
        boolean parted = bracketed || next == line.length() || line.charAt(next) == ' ';
        return parted ? report.withMessage(line.substring(next).strip()) : null;
    }

    /** Takes a token, and the spaces before it, if it comes next. */
    private boolean accept(String token) {
        int start = afterSpaces();
        boolean found = line.regionMatches(true, start, token, 0, token.length());
        if (found) {
            at = start + token.length();
        }
        return found;
    }

    private String number() {
        int start = afterSpaces();
        at = start;
        while (at < line.length() && isPartOfNumber(line.charAt(at))) {
            at++;
        }
        // A comma or full stop at the end belongs to the sentence.
        while (at > start && !isDigit(line.charAt(at - 1))) {
            at--;
        }
        return line.substring(start, at);
    }

    private int afterSpaces() {
        int next = at;
        while (next < line.length() && line.charAt(next) == ' ') {
            next++;
        }
        return next;
    }

    private static boolean isPartOfNumber(char c) {
        return isDigit(c) || c == '.' || c == ',';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
