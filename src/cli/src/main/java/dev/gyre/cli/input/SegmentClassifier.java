package dev.gyre.cli.input;

import dev.gyre.cli.input.json.TaskLine;
import dev.gyre.cli.input.meter.Meter;
import dev.gyre.cli.input.report.Report;
import dev.gyre.cli.input.report.Visibility;
import dev.gyre.cli.input.screen.Cursor;
import dev.gyre.cli.input.text.Ending;
import dev.gyre.cli.input.text.Segment;

/**
 * Reads the segments of one stream, moves the tasks, and says what may be hidden. The caller holds the tree's lock. A
 * segment is tried, in this order, as:
 *
 * <ol>
 *   <li>a line for Gyre: its own JSON, {@code @name}, or a match of {@code --pattern};
 *   <li>a line of a tool that has a format of its own;
 *   <li>a frame of a meter;
 *   <li>a plain form.
 * </ol>
 */
final class SegmentClassifier {
    final FrameReader frames;

    private final TaskTree tree;
    private final InputOptions options;
    private final LineParser parser;
    private final MeterTracker meters;

    SegmentClassifier(TaskTree tree, Cursor cursor) {
        this.tree = tree;
        options = tree.options;
        parser = tree.mainParser();
        meters = new MeterTracker(tree, cursor);
        frames = new FrameReader(tree, cursor, meters);
    }

    /** Reads a finished segment that has text. */
    Verdict classify(Segment segment) {
        String text = segment.text();
        TaskLine json = options.read() == InputOptions.Read.NONE ? null : TaskLine.parse(text);
        if (json != null) {
            parser.script.beStrict();
            tree.applyJson("", json);
            return Verdict.of(Visibility.ADDRESSED);
        }
        Visibility named = tree.readNamed(text);
        if (named != null) {
            return Verdict.of(named);
        }
        Report matched = parser.readPattern(text);
        if (matched != null) {
            return apply(matched);
        }
        Report tool =
                parser.readTool(text, Character.isWhitespace(segment.visible().charAt(0)));
        if (tool != null && tool.visibility() != Visibility.SHOWN) {
            if (tool.visibility() == Visibility.METER && segment.ending().redraws()) {
                meters.rememberStatus(segment);
            }
            return apply(tool);
        }
        Verdict frame = null;
        if (options.read() == InputOptions.Read.AUTO && !parser.script.isInBlock(text)) {
            frame = frames.read(segment);
        }
        if (frame != null) {
            return frame;
        }
        if (segment.ending() == Ending.LINE) {
            meters.endRow();
        }
        Report report = tool != null ? tool : parser.readPlain(text);
        return report == null ? Verdict.PASS : apply(report);
    }

    /** Tells whether the next line can be progress only by something in it, and not by what came before it. */
    boolean goesByTheLineAlone() {
        return options.pattern() == null && !options.countsLines() && meters.onRow() == null && parser.script.isFresh();
    }

    /** Reads a line whose start has been shown already, such as pytest's dots. */
    void readShown(String line) {
        Report report = parser.readPattern(line);
        if (report == null) {
            report = parser.readTool(line, false);
        }
        if (report == null && !options.plainFormsAreAddressed()) {
            report = parser.readPlain(line);
        }
        if (report != null) {
            tree.apply(report);
        }
    }

    /**
     * Reads a segment whose end has not come. Many tools start a frame with the return that ends the one before, so
     * without this the picture would always be one frame behind.
     *
     * @return whether it is a frame, or will be a line for Gyre
     */
    boolean preview(Segment segment) {
        String text = segment.text();
        Report matched = parser.readPattern(text);
        if (matched != null) {
            return previewReport(matched);
        }
        if (options.read() == InputOptions.Read.AUTO && frames.preview(segment)) {
            return true;
        }
        if (options.read() == InputOptions.Read.NONE || !options.plainFormsAreAddressed()) {
            return false;
        }
        Report plain = parser.script.preview(text);
        return plain != null ? previewReport(plain) : text.startsWith("@") || parser.script.mayStart(text);
    }

    /** Tells whether an unfinished text would be read if it ended here or were drawn over. */
    boolean mayBeProgress(String text) {
        return options.read() != InputOptions.Read.NONE
                && (text.startsWith("@") || parser.script.strict(text) != null || Meter.parse(text) != null);
    }

    private boolean previewReport(Report report) {
        if (report.kind() == Report.Kind.PERCENT) {
            tree.apply(report);
        }
        return true;
    }

    private Verdict apply(Report report) {
        tree.apply(report);
        return Verdict.of(report.visibility());
    }
}
