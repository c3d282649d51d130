package dev.gyre.cli.input;

import dev.gyre.cli.input.meter.Meter;
import dev.gyre.cli.input.meter.MeterShape;
import dev.gyre.cli.input.report.Report;
import dev.gyre.cli.input.report.Trouble;
import dev.gyre.cli.input.screen.Cursor;
import dev.gyre.cli.input.text.Segment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the last frame on each row of one stream, and says which task each new frame speaks of. The top meter of a block is
 * the main task, and those below it are subtasks.
 */
final class MeterTracker {
    private static final int MOST_ROWS = 100;
    private static final long NO_PASS = -1;

    /**
     * The last frame on a row.
     *
     * @param meter null for a tool's status line
     * @param pass the cursor's pass in which the row last had a finished frame
     * @param isProven whether it was taken as progress
     * @param usesRival whether the percent has fallen while the ratio rose, so that the ratio is the progress
     */
    record Frame(MeterShape shape, @Nullable Meter meter, long pass, boolean isProven, boolean usesRival) {}

    /** The pattern is compiled on first use. */
    private static final class Summary {
        static final Pattern NAMES_TOTAL = Pattern.compile("\\d/(\\d++ \\p{L}++).*\\n.*\\p{L}(?<!\\bof) \\1");
    }

    private final Cursor cursor;
    private final NavigableMap<Long, Frame> frames = new TreeMap<>();

    /** The name of the subtask at each distance below the top meter. */
    private final Map<Long, String> subtasks = new HashMap<>();

    /** Whether the top meter ended before those below it, which shows that it is their sibling and not their sum. */
    private boolean topIsSibling;

    /** The last frame, if it came close to its end. */
    private @Nullable String nearlyDone;

    MeterTracker(Cursor cursor) {
        this.cursor = cursor;
    }

    /** Returns the last frame on the cursor's row. */
    @Nullable
    Frame onRow() {
        return frames.get(cursor.row());
    }

    /** Returns the last frame with a label. A block moves down when the program prints above it. */
    @Nullable
    Frame withLabel(String label) {
        Frame own = onRow();
        if (own != null && own.meter() != null && own.meter().label().equals(label)) {
            return own;
        }
        for (Frame frame : frames.descendingMap().values()) {
            if (frame.meter() != null && frame.meter().label().equals(label)) {
                return frame;
            }
        }
        return null;
    }

    /** Notes that other text has ended the cursor's row, and returns whether that says that the work is over. */
    boolean endRow(String text) {
        Frame replaced = frames.remove(cursor.row());
        // mke2fs and its like never draw 100%: they put "done" after the label, in the meter's place.
        boolean replacesMeter = replaced != null && cursor.isAfterLabel();
        // x264 and its like stop short, and then name the whole: "192/200 frames", "encoded 200 frames".
        boolean namesTotal = nearlyDone != null
                && Summary.NAMES_TOTAL.matcher(nearlyDone + "\n" + text).find();
        return (replacesMeter || namesTotal) && !Trouble.isIn(text);
    }

    /** Remembers a tool's status line. */
    void rememberStatus(Segment segment) {
        put(new Frame(shapeOf(segment), null, NO_PASS, false, false));
    }

    /** Remembers a line with progress, which is a frame only if the next one on its row is like it. */
    void rememberUnproven(Segment segment, Meter meter) {
        put(new Frame(shapeOf(segment), meter, NO_PASS, false, false));
    }

    /** Returns what a frame says, and remembers it. */
    List<Report> read(Segment segment, Meter meter) {
        Frame earlier = onRow();
        boolean usesRival = earlier != null && provesRival(meter, earlier);
        List<Report> reports = reports(segment, meter, usesRival);
        put(new Frame(shapeOf(segment), meter, cursor.passes(), true, usesRival));
        return reports;
    }

    /**
     * Reads a frame whose end has not come. It is remembered only if it is surely a frame, because it would otherwise
     * be the proof for hiding its own line.
     */
    List<Report> preview(Segment segment, Meter meter) {
        Frame earlier = onRow();
        boolean usesRival = earlier != null && provesRival(meter, earlier);
        List<Report> reports = reports(segment, meter, usesRival);
        boolean isSure = earlier == null
                ? meter.isUnmistakable() && cursor.hasReturned()
                : earlier.shape().lengthIn(segment.visible())
                                == segment.visible().length()
                        && earlier.meter() != null
                        && meter.continues(earlier.meter());
        if (isSure) {
            put(new Frame(shapeOf(segment), meter, earlier == null ? NO_PASS : earlier.pass(), true, usesRival));
        }
        return reports;
    }

    private List<Report> reports(Segment segment, Meter meter, boolean usesRival) {
        nearlyDone = meter.percent() >= 80 && meter.percent() < 100 ? segment.text() : null;
        Frame earlier = onRow();
        Map.Entry<Long, Frame> outer = outerFrame(segment, meter, earlier);
        boolean isNew = outer == null && withLabel(meter.label()) == null;
        boolean isUndecided = isNew && earlier == null && isBelowUnfinishedMeter();
        Report report = usesRival && meter.rival() != null
                ? meter.rival().withMessage(meter.report().message())
                : meter.report();
        List<Report> reports = new ArrayList<>();
        if (isNew && !isUndecided) {
            for (String name : subtasks.values()) {
                reports.add(Report.of(Report.Kind.GONE).about(name));
            }
            subtasks.clear();
            topIsSibling = false;
        }
        if (meter.isPhase()) {
            reports.addAll(List.of(Report.of(Report.Kind.ROLL_UP), report));
        } else if (outer != null) {
            noteSiblings(reports, outer.getValue().meter(), meter);
            addForSubtask(reports, cursor.row() - outer.getKey(), meter, report);
        } else if (topIsSibling) {
            addForSubtask(reports, 0, meter, report);
        } else if (!isUndecided) {
            reports.addAll(meter.percent() == 100 ? List.of(report, Report.of(Report.Kind.FINISHED)) : List.of(report));
        }
        return reports;
    }

    private void noteSiblings(List<Report> reports, @Nullable Meter top, Meter lower) {
        if (!topIsSibling && top != null && top.percent() == 100 && lower.percent() < 100) {
            topIsSibling = true;
            reports.add(Report.of(Report.Kind.ROLL_UP));
            addForSubtask(reports, 0, top, top.report());
        }
    }

    private void addForSubtask(List<Report> reports, long distance, Meter meter, Report report) {
        String name = meter.label();
        String old = subtasks.remove(distance);
        if (name.isEmpty() || subtasks.containsValue(name)) {
            name = (name + " #" + (distance + 1)).strip();
        }
        subtasks.put(distance, name);
        if (old != null && !old.equals(name)) {
            reports.add(Report.of(Report.Kind.GONE).about(old));
        }
        String message = report.message();
        if (message != null && message.startsWith(meter.label())) {
            message = message.substring(meter.label().length()).replaceFirst("^: ", "");
        }
        reports.add(report.withMessage(message).about(name));
    }

    /** Returns the top meter of the block if this frame is drawn below it in the same pass, and else null. */
    private Map.@Nullable Entry<Long, Frame> outerFrame(Segment segment, Meter meter, @Nullable Frame earlier) {
        boolean goesUp = cursor.rowAfter(segment) < cursor.row();
        if (!goesUp && !(cursor.touchesBlock() && (earlier == null || earlier.pass() != cursor.passes()))) {
            return null;
        }
        long top = goesUp ? cursor.rowAfter(segment) : cursor.blockTop();
        for (Map.Entry<Long, Frame> above : frames.tailMap(top, true).entrySet()) {
            Meter outer = above.getValue().meter();
            if (above.getKey() < cursor.row()
                    && outer != null
                    && above.getValue().isProven()) {
                // A new meter below a finished one is the next piece of work.
                boolean isNested = goesUp || outer.percent() != 100 || subtasks.containsValue(meter.label());
                return isNested || topIsSibling ? above : null;
            }
        }
        return null;
    }

    /** The first frame on such a row may be nested or the next piece of work. Only its second frame tells. */
    private boolean isBelowUnfinishedMeter() {
        Frame above = frames.get(cursor.row() - 1);
        return above != null
                && above.isProven()
                && above.meter() != null
                && above.meter().percent() < 100;
    }

    private static boolean provesRival(Meter meter, Frame earlier) {
        Meter before = earlier.meter();
        if (meter.rival() == null || before == null || before.rival() == null) {
            return earlier.usesRival();
        }
        return earlier.usesRival()
                || (meter.percent() < before.percent()
                        && !meter.isUnmistakable()
                        && meter.rival().total() == before.rival().total()
                        && meter.rival().amount() > before.rival().amount());
    }

    private MeterShape shapeOf(Segment segment) {
        Frame earlier = onRow();
        return new MeterShape(segment.visible(), earlier == null ? null : earlier.shape());
    }

    private void put(Frame frame) {
        frames.put(cursor.row(), frame);
        if (frames.size() > MOST_ROWS) {
            frames.pollFirstEntry();
        }
    }
}
