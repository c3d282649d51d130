package dev.gyre.cli.input;

import dev.gyre.cli.input.report.Decimals;
import dev.gyre.cli.input.report.Report;
import dev.gyre.cli.input.report.Visibility;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the plain forms for one task, and decides which of them were written for Gyre and may be hidden. */
final class ScriptReader {
    /** A block of dialog's that is never closed ends after this many lines. */
    private static final int LONGEST_BLOCK = 20;

    /** A bare percent may overshoot 100, or the percent before it, by this much. A larger number is a result. */
    private static final double LARGEST_OVERSHOOT = 50;

    private final InputOptions options;

    /** Whether the lines start with {@code @name}, which shows that their progress is meant for Gyre. */
    private final boolean isNamed;

    /** The last amount of each kind that the script itself has sent. */
    private final Map<Report.Kind, Double> sent = new EnumMap<>(Report.Kind.class);

    private final RisingSeries loneNumbers = new RisingSeries();
    private final RisingSeries sinceTool = new RisingSeries();
    private @Nullable List<String> block;
    private boolean sawStrictForm;
    private boolean sentProgress;
    private boolean sawTool;
    private double lastTotal = Double.NaN;

    ScriptReader(InputOptions options, boolean isNamed) {
        this.options = options;
        this.isNamed = isNamed;
    }

    /** Tells whether a line belongs to a block of {@code dialog --gauge}, whatever else it looks like. */
    boolean isInBlock(String line) {
        return block != null || (line.equalsIgnoreCase("XXX") && (!sawTool || !sent.isEmpty()));
    }

    /** Reads a whole line. Returns null for the program's own output. */
    @Nullable
    Report read(String line) {
        if (isInBlock(line)) {
            return readBlock(line).with(usualVisibility());
        }
        Report strict = strict(line);
        if (strict == null) {
            Report loose = loose(line);
            return loose == null ? null : loose.with(usualVisibility());
        }
        boolean isLoneAndRising = isLoneNumber(line, strict) && loneNumbers.add(strict) >= 2;
        if (sawTool && !isNamed && !continuesScript(strict)) {
            return afterTool(line, strict, isLoneAndRising);
        }
        noteSent(strict);
        boolean isAddressed = isLoneAndRising || (isNamed && strict.kind() != Report.Kind.MESSAGE);
        return strict.with(isAddressed ? Visibility.ADDRESSED : usualVisibility());
    }

    /** Reads a line that starts with a plain form, and changes nothing. */
    @Nullable
    Report strict(String line) {
        Report report = PlainForms.strict(line, options.hasTotal());
        return report == null || isSomethingElse(line, report) ? null : report;
    }

    /** Reads a line that has no end yet, if it is sure to be hidden. This changes nothing. */
    @Nullable
    Report preview(String start) {
        Report strict = strict(start);
        return strict == null ? loose(start) : !sawTool || continuesScript(strict) ? strict : null;
    }

    /** Tells whether a text may be the start of a plain form. */
    boolean mayStart(String start) {
        boolean isNumeric = start.chars().allMatch(c -> "0123456789 .,%/[+".indexOf(c) >= 0);
        return block != null || (!sawTool && (isNumeric || "XXX".startsWith(start)));
    }

    /** From now on, a line that merely ends in a percent is the program's own. */
    void beStrict() {
        sawStrictForm = true;
    }

    /** Notes a plain form that was taken as the script's. */
    void noteSent(Report report) {
        sawStrictForm |= report.hasProgress();
        sentProgress |= report.hasProgress();
        sent.put(report.kind(), report.amount());
        if (report.kind() == Report.Kind.COUNT) {
            lastTotal = report.total();
        }
    }

    /** Tells whether no tool has reported, and no block is open. */
    boolean isFresh() {
        return !sawTool && block == null;
    }

    boolean hasSentProgress() {
        return sentProgress;
    }

    /** Notes that a tool has reported. What follows may be its results, so from now on hiding needs more proof. */
    void noteTool(Report report) {
        sawTool = true;
        loneNumbers.clear();
        sinceTool.clear();
        // A test runner prints its diagnostics as comments.
        if (report.visibility() == Visibility.SHOWN) {
            sent.remove(Report.Kind.MESSAGE);
        }
    }

    /** Tells whether any bare percent would be hidden, and would change nothing but the gauge. */
    boolean hidesEveryNumber() {
        return sawStrictForm && !sawTool && block == null && options.plainFormsAreAddressed();
    }

    /** A line that merely ends in a percent counts only until better progress has been seen. */
    private @Nullable Report loose(String line) {
        return sawStrictForm || sawTool ? null : PlainForms.loose(line);
    }

    private Visibility usualVisibility() {
        return options.plainFormsAreAddressed() ? Visibility.ADDRESSED : Visibility.SHOWN;
    }

    private boolean isSomethingElse(String line, Report report) {
        if (report.kind() == Report.Kind.NUMBER && !options.hasTotal() && report.amount() > 100) {
            return report.amount() > Math.max(100, sent.getOrDefault(Report.Kind.NUMBER, 0.0)) + LARGEST_OVERSHOOT;
        }
        if (report.kind() != Report.Kind.COUNT || report.total() == lastTotal) {
            return false;
        }
        // "24/7 support" is a sentence, unless the script has been counting to 7.
        return (report.amount() > report.total() && report.message() != null) || PlainForms.isDateAndTime(line, report);
    }

    /** Tells whether the script used this form before the tool ran, and now goes on from where it was. */
    private boolean continuesScript(Report report) {
        Double before = sent.get(report.kind());
        return report.kind() == Report.Kind.PULSATE
                || (before != null && (report.kind() == Report.Kind.INCREMENT || report.amount() >= before));
    }

    /** A plain form after a tool's meter is a result, unless it is in brackets as a build prints it, or keeps rising. */
    private @Nullable Report afterTool(String line, Report report, boolean isLoneAndRising) {
        if (isLoneAndRising) {
            return report.with(Visibility.ADDRESSED);
        }
        boolean keepsRising = report.hasProgress() && sinceTool.add(report) >= (report.message() == null ? 2 : 3);
        boolean isProgress = keepsRising || line.startsWith("[") || report.kind() == Report.Kind.INCREMENT;
        return isProgress ? report.with(Visibility.SHOWN) : null;
    }

    /** Tells whether a line is nothing but {@code N%} or {@code [a/b]}. */
    private static boolean isLoneNumber(String line, Report report) {
        boolean isPercent = report.kind() == Report.Kind.PERCENT && report.amount() <= 100;
        boolean isCount =
                report.kind() == Report.Kind.COUNT && line.startsWith("[") && report.amount() <= report.total();
        return report.message() == null && (isPercent || isCount);
    }

    /** As {@code dialog --gauge} reads it: XXX, a percent, lines of text, XXX. */
    private Report readBlock(String line) {
        List<String> lines = block;
        if (lines == null) {
            block = new ArrayList<>();
            return Report.nothing();
        }
        boolean closes = line.equalsIgnoreCase("XXX");
        double number = lines.isEmpty() ? Decimals.parse(line, options.hasTotal()) : Double.NaN;
        lines.add(closes || number >= 0 ? "" : line);
        if (closes || lines.size() > LONGEST_BLOCK) {
            block = null;
            return Report.nothing()
                    .withMessage(String.join(" ", lines).replace("\\n", " ").strip());
        }
        return number >= 0 ? Report.of(Report.Kind.NUMBER, number) : Report.nothing();
    }
}
