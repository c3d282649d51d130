package dev.gyre.cli.input;

import dev.gyre.cli.input.meter.Meter;
import dev.gyre.cli.input.report.Proof;
import dev.gyre.cli.input.report.Reading;
import dev.gyre.cli.input.report.Report;
import dev.gyre.cli.input.report.TaskLine;
import dev.gyre.cli.input.screen.Cursor;
import dev.gyre.cli.input.screen.LineQueue;
import dev.gyre.cli.input.text.Ending;
import dev.gyre.cli.input.text.Piece;
import dev.gyre.cli.input.text.Prompts;
import dev.gyre.cli.input.text.Segment;
import dev.gyre.cli.input.text.SegmentSplitter.Skip;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says what each segment of one stream means. It changes no task and writes nothing. The caller holds the tree's lock,
 * since a command's two streams share their parsers. A segment is tried, in this order, as:
 *
 * <ol>
 *   <li>a line for Gyre: its own JSON, {@code @name}, or a match of {@code --pattern};
 *   <li>a line of a tool that has a format of its own;
 *   <li>a frame of a meter;
 *   <li>a plain form.
 * </ol>
 */
final class SegmentReader {
    /** How long a line without an end, such as a prompt, is held back. */
    private static final long HOLD_MILLIS = 100;

    /** Text with progress waits longer, since many meters are drawn over only once a second. */
    private static final long HOLD_PROGRESS_MILLIS = 1200;

    private static final int LONGEST_START = 1024;

    /** What a segment means before its end has come, and how long it may be held back. */
    record Preview(Reading reading, long holdMillis, boolean hasText) {}

    private final TaskTree tree;
    private final InputOptions options;
    private final LineParser parser;
    private final Cursor cursor = new Cursor();
    private final MeterTracker meters = new MeterTracker(cursor);
    private final FrameReader frames;

    /** The start of the line in hand, if that has been shown already. The rest is then shown too. */
    private @Nullable String shownStart;

    /** Whether a meter has been drawn since the last {@code OSC 9;4}. A tool that sends both is read by its meter. */
    private boolean sawMeter;

    private boolean taskbarPulsates;

    /** Whether the last line was progress, and had the proof that the lines of a series have. */
    private boolean isInSeries;

    SegmentReader(TaskTree tree) {
        this.tree = tree;
        options = tree.options;
        parser = tree.parser;
        frames = new FrameReader(options, parser, cursor, meters);
    }

    boolean readsTaskbar() {
        return options.read() == InputOptions.Read.AUTO && !options.countsLines();
    }

    Reading read(Segment segment) {
        if (segment.ending() == Ending.TASKBAR) {
            return readTaskbar(segment.encoding().decode(segment.bytes()).split("[;\007\033]", 0));
        }
        String start = shownStart;
        shownStart = null;
        Reading reading;
        if (options.countsLines()) {
            reading = count(segment);
        } else if (segment.isOverlong() || segment.ending() == Ending.SAVE) {
            reading = Reading.TEXT;
        } else if (segment.ending() == Ending.UNFINISHED) {
            reading = readUnfinished(segment, start);
        } else if (start != null && segment.ending().endsLine()) {
            reading = readShown(joined(start, segment).strip());
        } else {
            reading = segment.text().isEmpty() ? Reading.TEXT : readFinished(segment);
        }
        sawMeter |= reading.proof() == Proof.METER || reading.proof() == Proof.STATUS;
        Proof ofSeries = options.plainFormsAreAddressed() ? Proof.SERIES : Proof.NONE;
        isInSeries = reading.proof() == ofSeries && !reading.updates().isEmpty() && parser.script.hasSentProgress();
        cursor.move(reading.frameLength() > 0 ? segment.head(reading.frameLength()) : segment);
        return reading;
    }

    /** Returns what need not be read from here on. A line is overtaken only if nobody asks for every change. */
    Skip skip(boolean mayOvertake) {
        if (shownStart != null || options.pattern() != null || meters.onRow() != null || !parser.script.isFresh()) {
            return Skip.LONG_LINES;
        }
        if (parser.script.worded.followsInnerSeries() && !parser.script.hasSentProgress()) {
            return Skip.LINES_WITHOUT_NUMBERS;
        }
        if (mayOvertake && isInSeries) {
            return options.plainFormsAreAddressed() ? Skip.HIDDEN_SERIES : Skip.SHOWN_SERIES;
        }
        if (!mayOvertake || options.isCommand() || !parser.script.hasSentProgress() || !tree.isSettledOnNumbers()) {
            return Skip.ORDINARY_LINES;
        }
        return options.hasTotal() ? Skip.COUNTS : Skip.PERCENTS;
    }

    /** Notes a run that is not read. */
    void pass(Piece.Run run) {
        if (run.kind() == Piece.Kind.ORDINARY_LINES) {
            cursor.addRows(run.lines());
        }
    }

    /**
     * Reads a segment whose end has not come. Many tools start a frame with the return that ends the one before, so
     * without this the picture would always be one frame behind.
     */
    Preview preview(@Nullable Segment segment) {
        if (segment == null || segment.text().isEmpty()) {
            boolean erasesMeter =
                    segment == null || cursor.hasReturned() || segment.ending().redraws();
            return new Preview(Reading.TEXT, erasesMeter ? LineQueue.FOR_EVER : HOLD_MILLIS, false);
        }
        // lzip writes the label of the next frame at once, and its numbers when it has them.
        if (options.countsLines() ? options.plainFormsAreAddressed() : frames.repeatsFrame(segment)) {
            return new Preview(Reading.TEXT, LineQueue.FOR_EVER, true);
        }
        if (options.countsLines() || Prompts.isQuestion(segment.text())) {
            return new Preview(Reading.TEXT, HOLD_MILLIS, true);
        }
        return previewProgress(segment);
    }

    private Preview previewProgress(Segment segment) {
        String text = segment.text();
        Reading row = shownStart == null
                ? null
                : parser.readTool(joined(shownStart, segment).strip(), true);
        if (row != null && row.proof() == Proof.STATUS) {
            return new Preview(row, HOLD_MILLIS, true);
        }
        Reading hidden = previewHidden(segment);
        if (hidden != null) {
            return new Preview(hidden, LineQueue.FOR_EVER, true);
        }
        boolean mayBeProgress = options.read() != InputOptions.Read.NONE
                && (text.startsWith("@") || parser.script.strict(text) != null || Meter.parse(text) != null);
        return new Preview(Reading.TEXT, mayBeProgress ? HOLD_PROGRESS_MILLIS : HOLD_MILLIS, true);
    }

    /** Returns null unless the text is a frame, or will be a line for Gyre. */
    private @Nullable Reading previewHidden(Segment segment) {
        Report matched = parser.readPattern(segment.text());
        if (matched != null) {
            return matched.kind() == Report.Kind.PERCENT ? LineParser.declared(matched) : Reading.TEXT;
        }
        Reading frame = options.read() == InputOptions.Read.AUTO ? frames.preview(segment) : null;
        if (frame != null || options.read() == InputOptions.Read.NONE || !options.plainFormsAreAddressed()) {
            return frame;
        }
        return segment.text().startsWith("@") ? Reading.TEXT : parser.script.preview(segment.text());
    }

    private Reading readFinished(Segment segment) {
        String text = segment.text();
        TaskLine json = options.read() == InputOptions.Read.NONE ? null : TaskLine.parse(text);
        Reading addressed = json != null ? Reading.of(json, Proof.FOR_GYRE) : tree.namedLines.read(text);
        if (addressed != null) {
            parser.script.beStrict();
            return addressed;
        }
        Report matched = parser.readPattern(text);
        return matched != null ? LineParser.declared(matched) : readUnaddressed(segment);
    }

    private Reading readUnaddressed(Segment segment) {
        String text = segment.text();
        Reading tool =
                parser.readTool(text, Character.isWhitespace(segment.visible().charAt(0)));
        if (tool != null && (tool.proof() == Proof.STATUS || tool.pending() != null)) {
            if (tool.pending() == null && segment.ending().redraws()) {
                meters.rememberStatus(segment);
            }
            return tool;
        }
        boolean mayBeFrame = options.read() == InputOptions.Read.AUTO && !parser.script.isInBlock(text);
        Reading frame = mayBeFrame ? frames.read(segment) : null;
        if (frame != null) {
            return frame;
        }
        boolean endsMeter = segment.ending() == Ending.LINE && meters.endRow(text);
        Reading plain = tool != null ? tool : parser.readPlain(text);
        return plain != null ? plain.finishing(endsMeter && tool != null) : Reading.TEXT.finishing(endsMeter);
    }

    /** Reads a text that has waited too long for its end. It is shown, apart from a frame that it starts with. */
    private Reading readUnfinished(Segment segment, @Nullable String start) {
        boolean hasText = !segment.text().isEmpty();
        Reading frame = start == null && hasText ? frames.readFrameBefore(segment) : null;
        if (frame == null && (start != null || hasText)) {
            shownStart = joined(start == null ? "" : start, segment);
        }
        return frame == null ? Reading.TEXT : frame;
    }

    /** Reads a line whose start has been shown already, such as pytest's dots. */
    private Reading readShown(String line) {
        boolean isRead = !line.isEmpty() && line.length() < LONGEST_START;
        Reading reading = isRead ? parser.read(line, !options.plainFormsAreAddressed()) : null;
        return reading == null
                ? Reading.shown(Report.nothing())
                : Reading.of(reading.updates(), Proof.NONE).from(reading.origin());
    }

    private Reading count(Segment segment) {
        boolean endsItem = segment.ending() == Ending.LINE
                || (segment.ending() != Ending.UNFINISHED && !segment.text().isEmpty());
        return Reading.of(
                        endsItem ? List.of(Report.of(Report.Kind.INCREMENT, 1)) : List.of(),
                        options.plainFormsAreAddressed() ? Proof.DECLARED : Proof.NONE)
                .from(Reading.Origin.NAMED);
    }

    /** After the 9 and the 4 come a state and a percent. State 0 clears the progress, and 3 says that it is unknown. */
    private Reading readTaskbar(String[] fields) {
        String state = fields.length > 3 ? fields[3] : "";
        boolean hasPercent = fields.length > 4 && state.matches("[124]") && fields[4].matches("\\d{1,3}");
        List<Report> reports = new ArrayList<>();
        if (!sawMeter && (hasPercent ? taskbarPulsates : state.equals("3"))) {
            taskbarPulsates = !hasPercent;
            reports.add(Report.of(Report.Kind.PULSATE, taskbarPulsates ? 1 : 0));
        }
        if (!sawMeter && hasPercent) {
            parser.script.noteTool(false);
            reports.add(Report.of(Report.Kind.PERCENT, Math.min(100, Integer.parseInt(fields[4]))));
        }
        sawMeter = false;
        return Reading.of(reports, Proof.STATUS);
    }

    private static String joined(String start, Segment rest) {
        return start.length() < LONGEST_START ? start + rest.visible() : start;
    }
}
