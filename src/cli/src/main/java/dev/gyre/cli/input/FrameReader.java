package dev.gyre.cli.input;

import dev.gyre.cli.input.meter.Meter;
import dev.gyre.cli.input.meter.MeterShape;
import dev.gyre.cli.input.report.Proof;
import dev.gyre.cli.input.report.Reading;
import dev.gyre.cli.input.report.Report;
import dev.gyre.cli.input.screen.Cursor;
import dev.gyre.cli.input.text.Ending;
import dev.gyre.cli.input.text.Segment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides whether a segment is a frame of a meter, and where other text on its row begins. */
final class FrameReader {
    private final InputOptions options;
    private final LineParser parser;
    private final Cursor cursor;
    private final MeterTracker meters;

    FrameReader(InputOptions options, LineParser parser, Cursor cursor, MeterTracker meters) {
        this.options = options;
        this.parser = parser;
        this.cursor = cursor;
        this.meters = meters;
    }

    /** Reads a finished segment. Returns null if it is no frame. */
    @Nullable
    Reading read(Segment segment) {
        return segment.ending().redraws() ? readRedrawn(segment) : readLastFrame(segment);
    }

    /** Tells whether an unfinished text only repeats the start of the frame that it is drawn over. */
    boolean repeatsFrame(Segment segment) {
        MeterTracker.Frame earlier = meters.onRow();
        return earlier != null && cursor.hasReturned() && earlier.shape().startsWith(segment.visible());
    }

    /** Reads the frame that an unfinished text starts with. Returns null if it has none, or nothing else. */
    @Nullable
    Reading readFrameBefore(Segment segment) {
        MeterTracker.Frame earlier = meters.onRow();
        int length = earlier == null ? 0 : earlier.shape().lengthIn(segment.visible());
        return length > 0 && length < segment.visible().length() ? readHead(segment, length, earlier) : null;
    }

    /** Reads a segment whose end has not come. Returns null if it is no frame. */
    @Nullable
    Reading preview(Segment segment) {
        String text = segment.text();
        if (parser.mayStartStatus(text)) {
            return Reading.TEXT;
        }
        Reading tool = parser.readTool(text, true);
        if (tool != null && tool.proof() == Proof.STATUS) {
            meters.rememberStatus(segment);
            return tool;
        }
        Meter meter = readMeter(text);
        boolean isRedrawn = cursor.hasReturned() || cursor.isInBlock();
        MeterTracker.Frame earlier = meters.onRow();
        boolean hasOtherText = earlier != null
                && earlier.shape().lengthInRedrawn(segment.visible())
                        < segment.visible().length();
        if (meter == null || !(isRedrawn || segment.ending().redraws()) || hasOtherText) {
            return null;
        }
        boolean isOutcome = meter.report().kind() == Report.Kind.DONE;
        return isOutcome ? Reading.TEXT : Reading.of(meters.preview(segment, meter), Proof.METER);
    }

    /** Reads a segment that the program draws over. Returns null if it carries no progress. */
    private @Nullable Reading readRedrawn(Segment segment) {
        String visible = segment.visible();
        MeterTracker.Frame earlier = meters.onRow();
        int length = earlier == null ? visible.length() : earlier.shape().lengthInRedrawn(visible);
        if (length < visible.length()) {
            return readHead(segment, length, earlier);
        }
        Meter meter = readMeter(segment.text());
        if (meter != null && coversProgress(segment)) {
            return Reading.of(readFrame(segment, meter), Proof.METER);
        }
        Report plain = segment.ending() == Ending.RETURN ? parser.script.strict(segment.text()) : null;
        if (plain == null) {
            return null;
        }
        // GNU parallel repeats each padded frame as a message and a bare number, for zenity to read.
        if (earlier != null && earlier.shape().isPadded()) {
            return Reading.of(List.of(), Proof.METER);
        }
        if (options.plainFormsAreAddressed()) {
            parser.script.noteSent(plain);
        } else if (!cursor.hasReturned() && plain.kind() != Report.Kind.NUMBER) {
            return null;
        }
        return Reading.of(plain, Proof.METER);
    }

    /** Backspaces may cover only the end of a text, as in a manual page's overstruck letters. */
    private static boolean coversProgress(Segment segment) {
        int uncovered = segment.visible().length() - segment.distance();
        return segment.ending() != Ending.BACK
                || uncovered <= 0
                || Meter.parse(segment.visible().substring(uncovered).strip()) != null;
    }

    /** Reads a line that may be the last frame of a meter, with or without other text after it. Null if it is not. */
    private @Nullable Reading readLastFrame(Segment segment) {
        MeterTracker.Frame earlier = meters.onRow();
        if (earlier == null && !cursor.hasReturned() && !cursor.isInBlock() && !endsWithReturn(segment)) {
            return null;
        }
        Meter meter = readMeter(segment.text());
        MeterTracker.Frame sameLabel = meter != null && cursor.isInBlock() ? meters.withLabel(meter.label()) : null;
        if (sameLabel != null) {
            earlier = sameLabel;
        }
        Reading reading = earlier == null ? null : readAfter(earlier, segment);
        if (reading != null || meter == null) {
            return reading;
        }
        if (meter.isUnmistakable() && (earlier == null || cursor.isInBlock())) {
            int length = MeterShape.lengthOfFirstFrame(segment.visible());
            reading = length > 0 ? readHead(segment, length, null) : null;
        }
        return reading != null ? reading : readChangedFrame(segment, meter, earlier);
    }

    private @Nullable Reading readAfter(MeterTracker.Frame earlier, Segment segment) {
        String visible = segment.visible();
        int width = earlier.shape().width();
        // A tool's status line has a fixed width.
        if (earlier.meter() == null && visible.length() > width) {
            Reading reading = readHead(segment, width, earlier);
            if (reading != null) {
                return reading;
            }
        }
        int length = earlier.shape().lengthIn(visible);
        return length > 0 ? readHead(segment, length, earlier) : null;
    }

    /** Reads the first characters of a segment as a frame. Returns null if they do not go on from the earlier one. */
    private @Nullable Reading readHead(Segment segment, int length, MeterTracker.@Nullable Frame earlier) {
        boolean isWhole = length == segment.visible().length();
        Segment head = isWhole ? segment : segment.head(length);
        int frameLength = isWhole ? 0 : length;
        Meter before = earlier == null ? null : earlier.meter();
        if (earlier != null && before == null) {
            Reading tool = head.text().isEmpty() ? null : parser.readTool(head.text(), true);
            return tool == null || tool.proof() != Proof.STATUS
                    ? null
                    : new Reading(List.of(), tool.updates(), Proof.STATUS, null, frameLength);
        }
        Meter meter = readMeter(head.text());
        if (meter == null || (before != null && !meter.continues(before) && !cursor.isInBlock())) {
            return null;
        }
        List<Report> reports = readFrame(head, meter);
        if (meter.hasResult() && segment.ending().endsLine()) {
            return Reading.of(reports, cursor.isInBlock() ? Proof.REDRAWN : Proof.NONE);
        }
        return new Reading(List.of(), reports, Proof.METER, null, frameLength);
    }

    /** Reads a line that has progress where a meter is drawn, but has other words than the frames before it. */
    private @Nullable Reading readChangedFrame(Segment segment, Meter meter, MeterTracker.@Nullable Frame earlier) {
        Meter before = earlier == null ? null : earlier.meter();
        boolean continues = before != null && meter.continues(before);
        List<Report> reports = List.of(Report.nothing());
        if (continues || (meter.isUnmistakable() && (before != null || cursor.hasReturned()))) {
            reports = readFrame(segment, meter);
        } else if (cursor.isInBlock()) {
            meters.rememberUnproven(segment, meter);
        } else {
            return null;
        }
        // A script may redraw a plain form, with another message each time.
        boolean isAddressed = continues && options.plainFormsAreAddressed() && plainForm(segment.text(), meter) != null;
        return Reading.of(reports, cursor.isInBlock() ? Proof.REDRAWN : isAddressed ? Proof.METER : Proof.NONE);
    }

    private List<Report> readFrame(Segment segment, Meter meter) {
        Report plain = plainForm(segment.text(), meter);
        // A lone number is a script's. Anything more may be a tool's, which prints its results next.
        if (plain == null || plain.message() != null) {
            parser.script.noteTool(false);
        }
        if (plain != null) {
            parser.script.noteSent(plain);
        }
        return meters.read(segment, meter);
    }

    /** A frame that starts with a plain form is read as one, so that it has the same message as on a line of its own. */
    private @Nullable Meter readMeter(String text) {
        Meter meter = Meter.parse(text);
        // In a block, amounts and rates with no total are the statistics round the meter.
        if (meter == null || (cursor.isInBlock() && Double.isNaN(meter.percent()) && !meter.isUnmistakable())) {
            return null;
        }
        Report plain = plainForm(text, meter);
        return plain == null ? meter : meter.saying(plain);
    }

    private @Nullable Report plainForm(String text, Meter meter) {
        Report plain = meter.isGraphic() ? null : parser.script.strict(text);
        return plain != null && plain.hasProgress() ? plain : null;
    }

    /** pv ends its only frame with a return and then a line feed. */
    private static boolean endsWithReturn(Segment segment) {
        return segment.bytes().length > segment.textLength() + 1
                && segment.text().contains("/s] [");
    }
}
