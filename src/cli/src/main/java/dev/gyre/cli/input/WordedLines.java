package dev.gyre.cli.input;

import dev.gyre.cli.input.meter.Meter;
import dev.gyre.cli.input.report.PendingProof;
import dev.gyre.cli.input.report.Proof;
import dev.gyre.cli.input.report.Reading;
import dev.gyre.cli.input.report.Report;
import dev.gyre.cli.input.report.Trouble;
import dev.gyre.cli.input.screen.LineQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads lines that have a number and words. One such line may be anything, so it takes a rising series to hide it, or to
 * let it decide how the task ends.
 */
final class WordedLines {
    /** A percent or a count beside one of these is a level, a score or a repetition, and no progress. */
    private static final List<String> NOT_WORK = List.of(
            "acc", "attempt", "battery", "cover", "cpu", "disk", "full", "heap", "loss", "mem", "ratio", "retr",
            "score", "try", "usage", "used", "util");

    /** A series in the middle of lines that has this many values is believed even when it falls. */
    private static final int TRUSTED_LENGTH = 5;

    private final InputOptions options;

    /** The proof that a series gives. Under {@code gyre run} there is none, since the command may know nothing of Gyre. */
    private final Proof proof;

    private final Series.Table scripts = new Series.Table();
    private final Series.Table sentences = new Series.Table();

    /** The last lines that ended in rising percents, but had different labels. */
    private final List<Series> stages = new ArrayList<>();

    /** The series in the middle of lines that moves the task. */
    private @Nullable Series leader;

    /** The total that began as {@code 0/N}, while each later count adds up to it. */
    private double doneAndLeft = Double.NaN;

    WordedLines(InputOptions options) {
        this.options = options;
        proof = options.plainFormsAreAddressed() ? Proof.SERIES : Proof.NONE;
    }

    /** Notes progress with no words. It proves a series as well as a line with words does. */
    void noteBare(String line, Report report) {
        boolean isCount = report.kind() == Report.Kind.NUMBER ? options.hasTotal() : report.kind() == Report.Kind.COUNT;
        double total = !isCount ? 100 : report.kind() == Report.Kind.COUNT ? report.total() : (double) options.total();
        Series series = scripts.add(shapeOf(line, isCount), report.amount(), total);
        if (series.length > 1) {
            series.settle(proof);
        }
    }

    /** Reads zip's {@code 3/ 8 ...}, which gives what is done and what is left. Null for any other form. */
    @Nullable
    Reading readDoneAndLeft(Report count) {
        if (count.kind() != Report.Kind.COUNT || count.message() == null) {
            return null;
        }
        boolean addsUp = count.amount() > 0 && count.amount() + count.total() == doneAndLeft;
        doneAndLeft = addsUp ? doneAndLeft : count.amount() == 0 ? count.total() : Double.NaN;
        return addsUp
                ? Reading.shown(Report.of(Report.Kind.COUNT, count.amount(), doneAndLeft)
                        .withMessage(count.message()))
                : null;
    }

    /** Reads a line that starts with its progress, such as {@code 3/10 photo.jpg}. */
    Reading readLeading(String line, Report report) {
        boolean isCount = report.kind() == Report.Kind.COUNT;
        String shape = shapeOf(line, isCount);
        Series before = isCount ? scripts.latest(shape) : null;
        Series series = scripts.add(shape, report.amount(), isCount ? report.total() : 100);
        Report exact = isCount && line.contains("B (") ? withUnit(line, report) : report;
        if (series.length > 1) {
            return proven(series, exact);
        }
        // Ninja and others correct their total as they go. The count is progress, but the line has no proof.
        boolean goesOn = before != null
                && before != series
                && (report.amount() == before.last + 1
                        || (report.amount() > before.last && series.total > before.total));
        boolean isTrouble = Trouble.isIn(line);
        if (options.read() == InputOptions.Read.SCRIPT && !isTrouble) {
            return Reading.of(exact, proof);
        }
        boolean opens = !isTrouble && report.amount() <= (isCount ? 1 : 50);
        return unproven(series, goesOn ? List.of(exact) : isTrouble ? List.of() : guess(exact), exact, opens);
    }

    /** Reads a line with progress at its end or in its middle. Returns null if it is not yet known to have any. */
    @Nullable
    Reading readSentence(String line) {
        Report trailing = PlainForms.trailing(line);
        boolean seeksInner = options.read() == InputOptions.Read.AUTO && (trailing == null || !sentences.isEmpty());
        PlainForms.Inner inner = seeksInner ? PlainForms.inner(line) : null;
        // In shred's "pass 2/3 (random)...1GiB/2GiB 50%", the percent is of one pass.
        Series known = inner == null ? null : sentences.latest(inner.shape());
        boolean leads = known != null && leader != null && leader.shape.equals(known.shape);
        if (trailing == null || leads || (known != null && known.shape.startsWith("/"))) {
            return inner == null ? null : readInner(line, inner);
        }
        return readTrailing(line, trailing);
    }

    private @Nullable Reading readTrailing(String line, Report trailing) {
        String label = String.valueOf(trailing.message()).toLowerCase(Locale.ROOT);
        String word = PlainForms.letters(label, (label + " ").indexOf(' '));
        if (Trouble.isIn(word)) {
            return null;
        }
        boolean namesWork = namesWork(line, label, word);
        boolean endsWork = word.startsWith("done") || word.startsWith("complete") || word.startsWith("finish");
        // The names of files differ, so only their extension counts.
        String shape = namesWork || endsWork ? "%" : "after " + word.substring(word.lastIndexOf('.') + 1);
        Series series = scripts.add(shape, trailing.amount(), 100);
        if (series.length > 1) {
            return proven(series, trailing);
        }
        boolean isLevel = isLevel(word) || isLevel(label.substring(label.lastIndexOf(' ') + 1));
        if (!isLevel && endsStages(series)) {
            List<Report> earlier = new ArrayList<>();
            stages.forEach(stage -> earlier.addAll(proven(stage, trailing).earlier()));
            return new Reading(earlier, List.of(trailing), proof, null, 0);
        }
        boolean isLikely = namesWork && !Trouble.isIn(line);
        return unproven(series, isLikely ? guess(trailing) : List.of(), trailing, isLikely && trailing.amount() <= 50);
    }

    /** Tells whether a series in the middle of lines moves the task. */
    boolean followsInnerSeries() {
        return leader != null;
    }

    /** Returns the reports of a lone line. */
    static List<Report> guess(Report report) {
        return List.of(Report.of(Report.Kind.UNPROVEN), report);
    }

    /** Such a line is always shown. A log has many numbers, so it moves the task only on more proof. */
    private @Nullable Reading readInner(String line, PlainForms.Inner inner) {
        Report report = inner.report();
        boolean isCount = report.kind() == Report.Kind.COUNT;
        Series series = sentences.add(inner.shape(), report.amount(), isCount ? report.total() : 100);
        Series led = leader;
        if (led != null && led.shape.equals(series.shape) && led.total == series.total) {
            boolean isBelieved = led == series || led.length >= TRUSTED_LENGTH || !series.fluctuates;
            leader = isBelieved ? led : null;
            return Reading.shown(isBelieved ? report : Report.of(Report.Kind.ROLL_UP));
        }
        boolean mayLead = (led == null || led.last >= led.total) && series.startsLow() && !series.fluctuates;
        return mayLead && !isLevel(inner.wordBefore()) && !isLevel(inner.wordAfter())
                ? lead(line, series, report)
                : null;
    }

    private @Nullable Reading lead(String line, Series series, Report report) {
        boolean isCount = report.kind() == Report.Kind.COUNT;
        boolean countsUp = isCount && series.first <= 1 && series.last == series.first + 1;
        if ((series.length < 3 && !countsUp) || Trouble.isIn(line)) {
            series.defer(report);
            return null;
        }
        leader = series;
        return new Reading(series.takeDeferred(), List.of(report), Proof.NONE, null, 0);
    }

    /** In {@code Fetch 20%}, {@code Unpack 50%}, {@code Install 80%} no label repeats, so it takes three from a low start. */
    private boolean endsStages(Series line) {
        if (!stages.isEmpty() && (line.last <= stages.get(stages.size() - 1).last || stages.size() > 100)) {
            stages.clear();
        }
        stages.add(line);
        return stages.size() >= 3 && stages.get(0).startsLow();
    }

    private static boolean namesWork(String line, String label, String firstWord) {
        return firstWord.endsWith("ing") || label.contains("progress") || line.contains("...") || line.contains("…");
    }

    private static boolean isLevel(String word) {
        for (String start : NOT_WORK) {
            if (word.startsWith(start)) {
                return true;
            }
        }
        return false;
    }

    private Reading proven(Series series, Report report) {
        series.settle(proof);
        return new Reading(series.takeDeferred(), List.of(report), proof, null, 0);
    }

    /** A line that {@code opens} a series, as {@code 1/10 a} does, waits for the next however slow the work is. */
    private Reading unproven(Series series, List<Report> now, Report report, boolean opens) {
        if (now.isEmpty()) {
            series.defer(report);
        }
        if (series.pending == null && proof != Proof.NONE) {
            series.pending = new PendingProof(opens ? LineQueue.FOR_EVER : LineQueue.BRIEFLY);
        }
        return new Reading(List.of(), now, Proof.NONE, series.pending, 0);
    }

    /** In {@code 72/9000 kB (0%)}, the count has a unit. */
    private static Report withUnit(String line, Report count) {
        Meter meter = Meter.parse(line);
        boolean isBytes = meter != null && meter.report().kind() == Report.Kind.BYTES;
        return meter != null && isBytes && meter.report().percent() >= 0 ? meter.report() : count;
    }

    private static String shapeOf(String line, boolean isCount) {
        int sign = 0;
        while (sign < line.length() - 1 && "0123456789 .,[".indexOf(line.charAt(sign)) >= 0) {
            sign++;
        }
        if (line.charAt(0) == '[') {
            return isCount ? "[/]" : "[%]";
        }
        return !isCount ? "%" : Character.isLetter(line.charAt(sign)) ? "of" : "/";
    }
}
