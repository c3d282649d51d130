package dev.gyre.cli.input.meter;

import dev.gyre.cli.input.report.Decimals;
import dev.gyre.cli.input.report.Report;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the progress in one line by its shape, so that it works in any language. In order of preference, the progress is:
 *
 * <ol>
 *   <li>the percent that says "done", or else the first that is no level such as "full", with the amounts that agree with it;
 *   <li>a ratio such as {@code 3/10} or {@code 1.5 MiB / 4 MiB}, the one beside a bar if there are several;
 *   <li>an amount, if the line has a rate too.
 * </ol>
 */
final class MeterParser {
    private static final String NUMBER = Quantity.NUMBER;
    private static final String STARTS_NUMBER = "(?<![\\d/])(?<!\\d[.,:])";

    /** A bar in brackets, tqdm's between pipes, a run of block characters, or curl's hashes. */
    static final Pattern BAR = Pattern.compile("\\[[-#=<>.*+_o /\\\\|\u2500-\u25ff\u2800-\u28ff]{8,}+]"
            + "|(?<=%)\\|[#\\d \u2580-\u259f]*+\\|"
            + "|\\|(?=[ ]*+[=#\u2580-\u259f])[-#=>/\\\\ \u2580-\u259f]{8,}+\\|"
            + "|[\u2501\u2578\u257a\u2580-\u259f\u25a0\u25a1\u25b0\u25b1]{5,}+"
            + "|^#[# ]#*+(?= ++[\\d.,]++%$)");

    /** Also takes qemu's {@code 12.94/100%}. A change, such as {@code +5%}, is no progress. */
    private static final Pattern PERCENT =
            Pattern.compile(STARTS_NUMBER + "(?<![ (][-+])(" + NUMBER + ")(?:/100)?[ ]?%(?![\\d/])");

    private static final Pattern OF_WORK = Pattern.compile("(?i) ?(?:done|complete|finished)");
    private static final Pattern OF_LEVEL = Pattern.compile("(?i) ?(?:full|free|used|cpu|idle)(?![\\w.])");

    /** Not a date, a path, a version or xz's {@code a / b = ratio}. */
    private static final Pattern RATIO =
            Pattern.compile(STARTS_NUMBER + "(?<![A-Za-z_]|\\w-)(?!^\\d\\d?/\\d\\d? \\d\\d:)" + Quantity.GROUPS
                    + "(?: ?/ *+| of | out of )(" + NUMBER + ")(" + Quantity.UNIT + ")?+(?![/%]|:\\d| = )");

    private static final Pattern RATE =
            Pattern.compile("(?:[\\d?]|\\.-) ?(?:s/(\\p{L}{1,12})|(\\p{L}{0,12})/(?:s|sec|с))(?!\\p{L})");
    private static final Pattern AMOUNT = Pattern.compile(STARTS_NUMBER + "(?<![\\p{L}.-])" + Quantity.GROUPS);
    private static final Pattern AFTER_RATE = Pattern.compile(" ?\\p{L}*+/|:\\d| ?%");
    private static final Pattern CLOCK = Pattern.compile(" ++\\[?\\d++:\\d\\d");
    private static final Pattern WHOLE = Pattern.compile(" ++\\p{L}{1,4} ++~? *+" + Quantity.GROUPS + "(?!/)");
    private static final Pattern NAMED_NUMBER =
            Pattern.compile("(?i)\\p{L}(?<!eta)(?:=|: *+)-?[\\d.]++(?![:/]| ?[smh]\\b)");
    private static final Pattern WORD = Pattern.compile("\\p{L}");

    /** A percent and a ratio agree if they differ by no more than their rounding can explain. */
    private static final double AGREEMENT = 2.5;

    private final String line;
    private final @Nullable MatchResult bar;
    private final @Nullable MatchResult rate;
    private final String rateUnit;

    MeterParser(String line) {
        this.line = line;
        bar = find(BAR);
        rate = find(RATE);
        rateUnit = rate == null ? "" : rate.group(1) != null ? rate.group(1) : rate.group(2);
    }

    private record Ratio(double done, double total, boolean ofBytes, int start, int end) {
        double percent() {
            return total == 0 ? 100 : done * 100 / total;
        }

        Report report() {
            return ofBytes
                    ? Report.ofBytes(Math.rint(done), Math.rint(total), Double.NaN)
                    : Report.of(Report.Kind.COUNT, done, Math.rint(total));
        }
    }

    @Nullable
    Meter parse() {
        MatchResult match = bestPercent();
        double percent = match == null ? Double.NaN : Decimals.parse(match.group(1), false);
        Ratio ratio = bestRatio(percent);
        if (match != null && percent <= 100 && !(ratio != null && outranks(ratio, match, percent))) {
            return withPercent(match, percent, ratio);
        }
        if (ratio != null) {
            String label = labelBefore(ratio.start());
            Report report = ratio.report().withMessage(message(label, noteAfter(ratio.end())));
            return meter(label, ratio.percent(), report, null, touchesBar(ratio.start(), ratio.end()), ratio.end());
        }
        return rate == null ? null : withoutTotal();
    }

    private @Nullable MatchResult bestPercent() {
        MatchResult best = null;
        for (Matcher match = PERCENT.matcher(line); match.find(); ) {
            if (startsAt(OF_WORK, match.end())) {
                return match.toMatchResult();
            }
            best = best != null || startsAt(OF_LEVEL, match.end()) ? best : match.toMatchResult();
        }
        return best;
    }

    /** In {@code 3/10 acc=93%} and {@code 3/10 [===   ] cpu 93%}, the percent measures something else. */
    private boolean outranks(Ratio ratio, MatchResult match, double percent) {
        boolean isNamed = match.start() > 0 && line.charAt(match.start() - 1) == '=';
        boolean ownsBar = touchesBar(ratio.start(), ratio.end()) && !touchesBar(match.start(), match.end());
        return !agrees(ratio, percent) && (isNamed || ownsBar);
    }

    private Meter withPercent(MatchResult match, double percent, @Nullable Ratio ratio) {
        boolean touchesBar = touchesBar(match.start(), match.end());
        // In "Epoch 1/3: 33%|###   | 12/37", a ratio that the colon puts in the label agrees only by chance.
        if (ratio != null
                && agrees(ratio, percent)
                && !(line.startsWith(":", ratio.end()) && ratio.end() < match.end())) {
            return withPercentAndRatio(match, percent, ratio, touchesBar || touchesBar(ratio.start(), ratio.end()));
        }
        Report report = Report.of(Report.Kind.PERCENT, percent);
        int start = match.start();
        Matcher whole = WHOLE.matcher(line).region(match.end(), line.length());
        MatchResult amount = rate != null && ratio == null ? firstAmount() : null;
        if (whole.lookingAt() && quantity(whole).isBytes()) {
            double total = quantity(whole).value(true);
            report = Report.ofBytes(Math.rint(total * percent / 100), Math.rint(total), percent);
        } else if (amount != null && Quantity.isUnitOfBytes(rateUnit) && !line.contains(" / ")) {
            report = Report.ofBytes(Math.rint(quantity(amount).value(true)), Double.NaN, percent);
            start = Math.min(start, amount.start());
        } else if (amount != null) {
            start = Math.min(start, amount.start());
        }
        String label = labelBefore(start);
        report = report.withMessage(message(label, noteAfter(match.end())));
        return meter(label, percent, report, ratio == null ? null : ratio.report(), touchesBar, match.end());
    }

    private Meter withPercentAndRatio(MatchResult match, double percent, Ratio ratio, boolean touchesBar) {
        String label = labelBefore(Math.min(match.start(), ratio.start()));
        String counts = line.substring(ratio.start(), ratio.end());
        boolean isPhase = !label.isEmpty()
                && line.substring(0, match.start()).stripTrailing().endsWith(":")
                && line.startsWith(" (" + counts + ")", match.end());
        Report report = Report.of(Report.Kind.PERCENT, percent);
        if (isPhase) {
            // Git puts "remote: " before the phases of the server.
            String name = label.substring(label.lastIndexOf(": ") + 1).strip();
            String rest = line.substring(ratio.end() + 1);
            report = percent == 100 && MeterShape.isClosingRemark(rest)
                    ? Report.of(Report.Kind.DONE).about(name)
                    : report.withMessage(counts + rest).about(name);
        } else if (ratio.ofBytes()) {
            report = Report.ofBytes(Math.rint(ratio.done()), Math.rint(ratio.total()), percent)
                    .withMessage(message(label, ""));
        } else {
            report = report.withMessage(message(label, counts));
        }
        return meter(label, percent, report, null, touchesBar || isPhase, Math.max(match.end(), ratio.end()));
    }

    private @Nullable Meter withoutTotal() {
        MatchResult amount = firstAmount();
        if (amount == null) {
            return null;
        }
        boolean ofBytes = Quantity.isUnitOfBytes(rateUnit);
        double value = Math.rint(quantity(amount).value(ofBytes));
        String label = labelBefore(amount.start());
        Report report = ofBytes ? Report.ofBytes(value, Double.NaN, Double.NaN) : Report.of(Report.Kind.COUNT, value);
        // dd gives its exact count first, and the seconds that it took just before its rate.
        boolean isSummary =
                ofBytes && amount.start() == 0 && line.matches("\\d++ \\D.*(?:, | in )[\\d.,e-]++ \\p{L}{1,4},? .*");
        boolean isTimed = !rateUnit.isEmpty() && line.startsWith(rateUnit + " [", amount.end());
        return meter(
                label,
                Double.NaN,
                report.withMessage(message(label, "")),
                null,
                bar != null || isSummary || isTimed,
                amount.end());
    }

    /** Returns the first number that is in the rate's unit, starts the line, or stands before the elapsed time. */
    private @Nullable MatchResult firstAmount() {
        boolean ofBytes = Quantity.isUnitOfBytes(rateUnit);
        for (Matcher amount = AMOUNT.matcher(line); amount.find(); ) {
            boolean hasUnit = ofBytes
                    ? amount.group(2) != null
                    : !rateUnit.isEmpty()
                            && line.substring(amount.end()).strip().startsWith(rateUnit);
            boolean fits = hasUnit || amount.start() == 0 || startsAt(CLOCK, amount.end());
            if (fits && !startsAt(AFTER_RATE, amount.end())) {
                return amount.toMatchResult();
            }
        }
        return null;
    }

    /** Prefers a ratio beside the bar, then one that agrees with the percent, then the first. */
    private @Nullable Ratio bestRatio(double percent) {
        Ratio best = null;
        int bestRank = -1;
        for (Matcher match = RATIO.matcher(line); match.find(); ) {
            Quantity total = Quantity.of(match.group(3), match.group(4));
            // In "1.2/3.4 MB" the unit is written once.
            Quantity done = Quantity.of(
                    match.group(1), match.group(2) == null && total.isBytes() ? total.unit() : match.group(2));
            boolean ofBytes = total.isBytes();
            Ratio ratio = new Ratio(done.value(ofBytes), total.value(ofBytes), ofBytes, match.start(), match.end());
            int rank = (touchesBar(match.start(), match.end()) ? 2 : 0) + (agrees(ratio, percent) ? 1 : 0);
            if (ratio.total() > 0 && ratio.done() <= ratio.total() && rank > bestRank) {
                best = ratio;
                bestRank = rank;
            }
        }
        return best;
    }

    private Meter meter(
            String label, double percent, Report report, @Nullable Report rival, boolean isUnmistakable, int end) {
        boolean hasResult = NAMED_NUMBER.matcher(line).find(end);
        boolean isGraphic = bar != null || rate != null;
        return new Meter(
                label, percent, report, rival, isGraphic && report.path().isEmpty(), isUnmistakable, hasResult);
    }

    private boolean touchesBar(int start, int end) {
        if (bar == null) {
            return false;
        }
        String between = line.substring(
                Math.min(end, bar.end()), Math.max(Math.min(end, bar.end()), Math.max(start, bar.start())));
        return between.replace('[', ' ').replace(']', ' ').isBlank();
    }

    /** Returns the words before the progress and its bar, without a spinner or the punctuation that leads up to them. */
    private String labelBefore(int progress) {
        int end = bar == null ? progress : Math.min(progress, bar.start());
        // A rate changes from frame to frame, so it is no part of the label. Nor is its name in "in @ 5 MB/s".
        if (rate != null && rate.start() < end) {
            end = line.contains(" @ ") ? 0 : line.lastIndexOf(' ', rate.start()) + 1;
        }
        while (end > 0 && " .,:…([|=>-#*".indexOf(line.charAt(end - 1)) >= 0) {
            end--;
        }
        int start = 0;
        while (start < end && !Character.isLetterOrDigit(line.charAt(start)) && line.charAt(start) != '[') {
            start++;
        }
        return line.substring(start, end).replaceAll(" {2,}", " ");
    }

    /** Returns the words after the progress and its bar, unless they are the meter's own rate and times. */
    private String noteAfter(int progress) {
        int start = bar == null ? progress : Math.max(progress, bar.end());
        while (start < line.length() && " :,)]|-".indexOf(line.charAt(start)) >= 0) {
            start++;
        }
        String note = line.substring(start).replaceAll(" {2,}", " ");
        return rate == null && WORD.matcher(note).find() && !note.matches(".*\\d:\\d\\d.*") ? note : "";
    }

    private static String message(String label, String note) {
        return label.isEmpty() || note.isEmpty() ? label + note : label + ": " + note;
    }

    private static boolean agrees(Ratio ratio, double percent) {
        return Math.abs(ratio.percent() - percent) <= AGREEMENT;
    }

    private static Quantity quantity(MatchResult match) {
        return Quantity.of(match.group(1), match.group(2));
    }

    private boolean startsAt(Pattern pattern, int at) {
        return pattern.matcher(line).region(at, line.length()).lookingAt();
    }

    private @Nullable MatchResult find(Pattern pattern) {
        Matcher match = pattern.matcher(line);
        return match.find() ? match.toMatchResult() : null;
    }
}
