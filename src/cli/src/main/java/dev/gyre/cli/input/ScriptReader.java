package dev.gyre.cli.input;

import dev.gyre.cli.input.report.Decimals;
import dev.gyre.cli.input.report.Proof;
import dev.gyre.cli.input.report.Reading;
import dev.gyre.cli.input.report.Report;
import dev.gyre.cli.input.report.Trouble;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the plain forms for one task, and tells those that were written for Gyre from a program's results. */
final class ScriptReader {
    /** A block of dialog's that is never closed ends after this many lines. */
    private static final int LONGEST_BLOCK = 20;

    /** A bare percent may overshoot 100, or the percent before it, by this much. A larger number is a result. */
    private static final double LARGEST_OVERSHOOT = 50;

    final WordedLines worded;

    private final InputOptions options;

    /** Whether the lines start with {@code @name}, which shows that their progress is meant for Gyre. */
    private final boolean isNamed;

    /** The last amount of each kind that the script itself has sent. */
    private final Map<Report.Kind, Double> sent = new EnumMap<>(Report.Kind.class);

    private final Series.Table loneNumbers = new Series.Table();
    private final Series.Table sinceTool = new Series.Table();
    private @Nullable List<String> block;
    private boolean sawStrictForm;
    private boolean sentProgress;
    private boolean sawTool;
    private double lastTotal = Double.NaN;

    ScriptReader(InputOptions options, boolean isNamed) {
        this.options = options;
        this.isNamed = isNamed;
        worded = new WordedLines(options);
    }

    /** Tells whether a line belongs to a block of {@code dialog --gauge}, whatever else it looks like. */
    boolean isInBlock(String line) {
        return block != null || (line.equalsIgnoreCase("XXX") && (!sawTool || !sent.isEmpty()));
    }

    /** Reads a whole line. Returns null for the program's own output. */
    @Nullable
    Reading read(String line) {
        if (isInBlock(line)) {
            return Reading.of(readBlock(line), usualProof());
        }
        Report form = PlainForms.strict(line, options.hasTotal());
        Reading ofZip = form == null || isNamed ? null : worded.readDoneAndLeft(form);
        if (form == null || ofZip != null || isSomethingElse(line, form)) {
            return ofZip != null ? ofZip : readSentence(line);
        }
        boolean isWorded = form.hasProgress() && form.message() != null && !isNamed;
        boolean isLoneAndRising = isLoneNumber(line, form) && lengthIn(loneNumbers, form) >= 2;
        if (sawTool && !isNamed && !continuesScript(form)) {
            return afterTool(line, form, isLoneAndRising);
        }
        Reading reading = isWorded ? worded.readLeading(line, form) : readBare(line, form, isLoneAndRising);
        if (!reading.updates().isEmpty()) {
            noteSent(form);
        }
        return reading;
    }

    /** Reads a line that starts with a plain form, and changes nothing. */
    @Nullable
    Report strict(String line) {
        Report report = PlainForms.strict(line, options.hasTotal());
        return report == null || isSomethingElse(line, report) ? null : report;
    }

    /** Reads a line that has no end yet, and changes nothing. Returns null unless it may well be hidden. */
    @Nullable
    Reading preview(String start) {
        Report strict = strict(start);
        Report report = strict != null || sawStrictForm || sawTool ? strict : PlainForms.trailing(start);
        if (report == null || (sawTool && !continuesScript(report))) {
            boolean isNumeric = start.chars().allMatch(c -> "0123456789 .,%/[+".indexOf(c) >= 0);
            return block != null || (!sawTool && (isNumeric || "XXX".startsWith(start))) ? Reading.TEXT : null;
        }
        if (report.hasProgress() && Trouble.isIn(start)) {
            return null;
        }
        List<Report> reports = report.message() == null ? List.of(report) : WordedLines.guess(report);
        return report.kind() == Report.Kind.PERCENT
                ? Reading.of(reports, Proof.FOR_GYRE).from(Reading.Origin.PLAIN)
                : Reading.TEXT;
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
    void noteTool(boolean isShown) {
        sawTool = true;
        loneNumbers.clear();
        sinceTool.clear();
        // A test runner prints its diagnostics as comments.
        if (isShown) {
            sent.remove(Report.Kind.MESSAGE);
        }
    }

    private Reading readBare(String line, Report form, boolean isLoneAndRising) {
        if (!isNamed && form.hasProgress() && form.kind() != Report.Kind.INCREMENT) {
            worded.noteBare(line, form);
        }
        boolean isForGyre = isLoneAndRising || (isNamed && form.kind() != Report.Kind.MESSAGE);
        return Reading.of(form, isForGyre ? Proof.FOR_GYRE : usualProof());
    }

    /** Progress that does not start its line counts only until better progress has been seen. */
    private @Nullable Reading readSentence(String line) {
        if (sawStrictForm || sawTool) {
            return null;
        }
        if (!isNamed) {
            return worded.readSentence(line);
        }
        Report trailing = PlainForms.trailing(line);
        return trailing == null ? null : Reading.of(trailing, usualProof());
    }

    private Proof usualProof() {
        return options.plainFormsAreAddressed() ? Proof.FOR_GYRE : Proof.NONE;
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
    private @Nullable Reading afterTool(String line, Report report, boolean isLoneAndRising) {
        if (isLoneAndRising) {
            return Reading.of(report, Proof.FOR_GYRE);
        }
        boolean keepsRising = report.hasProgress() && lengthIn(sinceTool, report) >= (report.message() == null ? 2 : 3);
        boolean isProgress = keepsRising || line.startsWith("[") || report.kind() == Report.Kind.INCREMENT;
        return isProgress ? Reading.shown(report) : null;
    }

    private static int lengthIn(Series.Table table, Report report) {
        return table.add(report.kind().name(), report.amount(), report.total() >= 0 ? report.total() : 100).length;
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
