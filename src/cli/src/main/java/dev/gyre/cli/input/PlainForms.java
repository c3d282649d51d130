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

    /**
     * Progress in the middle of a line. The words are in small letters.
     *
     * @param shape what the lines of its series have in common
     */
    record Inner(Report report, String shape, String wordBefore, String wordAfter) {}

    private final String line;
    private int at;

    private PlainForms(String line, int at) {
        this.line = line;
        this.at = at;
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
        if (!isDigit(line.charAt(0)) && line.regionMatches(true, 0, "pulsate:", 0, 8)) {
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
        return new PlainForms(line, 0).leadingProgress();
    }

    /** Reads a line that ends in a percent, such as {@code Downloading... 42%}. Null for any other. */
    static @Nullable Report trailing(String line) {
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

    /** Finds the first percent or count that follows other text, as in {@code shred: pass 2/3}. Null if there is none. */
    static @Nullable Inner inner(String line) {
        for (int start = 1; start < line.length(); start++) {
            if (isDigit(line.charAt(start)) && " ([".indexOf(line.charAt(start - 1)) >= 0) {
                PlainForms form = new PlainForms(line, start);
                Report report = form.amount();
                boolean isParted = form.at == line.length() || " ,:)]".indexOf(line.charAt(form.at)) >= 0;
                if (report != null && isParted && report.amount() <= (report.total() >= 0 ? report.total() : 100)) {
                    return inner(line, start, form.at, report);
                }
            }
        }
        return null;
    }

    private static @Nullable Inner inner(String line, int start, int end, Report report) {
        String label = letters(line, start);
        String rest = line.substring(end).strip();
        String after = letters(rest, (rest + " ").indexOf(' '));
        if (label.isEmpty() || isDateAndTime(line.substring(start), report.withMessage(rest))) {
            return null;
        }
        // The name of the item in hand may stand before a count, whose total tells its series well enough.
        String shape =
                report.kind() == Report.Kind.COUNT ? "/" + label.substring(0, (label + " ").indexOf(' ')) : label;
        String message = after.isEmpty() || !Character.isLetter(rest.charAt(0))
                ? line.substring(0, start).strip()
                : rest;
        return new Inner(report.withMessage(message), shape, label.substring(label.lastIndexOf(' ') + 1), after);
    }

    /** Returns the words before {@code end} in small letters, with only their inner full stops and single spaces. */
    static String letters(String text, int end) {
        StringBuilder words = new StringBuilder(end);
        for (int at = 0; at < end; at++) {
            char next = text.charAt(at);
            boolean joins = (next == ' ' || next == '.') && !words.isEmpty();
            if (Character.isLetter(next)) {
                words.append(Character.toLowerCase(next));
            } else if (joins && Character.isLetter(words.charAt(words.length() - 1))) {
                words.append(next);
            }
        }
        boolean endsOpen = !words.isEmpty() && !Character.isLetter(words.charAt(words.length() - 1));
        return words.substring(0, words.length() - (endsOpen ? 1 : 0));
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
        Report report = amount();
        if (report == null || (bracketed && !accept("]"))) {
            return null;
        }
        return at == line.length() ? report : withMessage(report, bracketed);
    }

    /** Takes a percent or a count. */
    private @Nullable Report amount() {
        String first = number();
        Report report = null;
        if (accept("%")) {
            report = Report.of(Report.Kind.PERCENT, Decimals.parse(first, false));
        } else if (accept("/") || accept("of ")) {
            double total = Decimals.parse(number(), true);
            double count = total == Math.rint(total) ? Decimals.parse(first, true) : Double.NaN;
            report = Report.of(Report.Kind.COUNT, count, total);
        }
        return report == null || Double.isNaN(report.amount()) ? null : report;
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
        boolean found = token.length() == 1
                ? start < line.length() && line.charAt(start) == token.charAt(0)
                : line.regionMatches(true, start, token, 0, token.length());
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
