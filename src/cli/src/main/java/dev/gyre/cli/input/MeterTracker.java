package dev.gyre.cli.input;

import dev.gyre.cli.input.meter.Meter;
import dev.gyre.cli.input.meter.MeterShape;
import dev.gyre.cli.input.report.Report;
import dev.gyre.cli.input.screen.Cursor;
import dev.gyre.cli.input.text.Segment;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the last frame on each row of one stream, and applies each new frame to its task. The top meter of a block is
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
     * @param isProven whether it was applied to a task
     * @param usesRival whether the percent has fallen while the ratio rose, so that the ratio is the progress
     */
    record Frame(MeterShape shape, @Nullable Meter meter, long pass, boolean isProven, boolean usesRival) {}

    private final TaskTree tree;
    private final Cursor cursor;
    private final NavigableMap<Long, Frame> frames = new TreeMap<>();

    /** The name of the subtask at each distance below the top meter. */
    private final Map<Long, String> subtasks = new HashMap<>();

    /** Whether the top meter ended before those below it, which shows that it is their sibling and not their sum. */
    private boolean topIsSibling;

    MeterTracker(TaskTree tree, Cursor cursor) {
        this.tree = tree;
        this.cursor = cursor;
    }

    /** Returns the last frame on the cursor's row. */
    @Nullable
    Frame onRow() {
        return frames.isEmpty() ? null : frames.get(cursor.row());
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

    /** Notes that other text has ended the cursor's row. */
    void endRow() {
        Frame replaced = frames.isEmpty() ? null : frames.remove(cursor.row());
        // mke2fs and its like never draw 100%: they put "done" after the label, in the meter's place.
        if (replaced != null && cursor.isAfterLabel()) {
            tree.noteToolFinished();
        }
    }

    /** Remembers a tool's status line. */
    void rememberStatus(Segment segment) {
        put(new Frame(shapeOf(segment), null, NO_PASS, false, false));
    }

    /** Remembers a line with progress, which is a frame only if the next one on its row is like it. */
    void rememberUnproven(Segment segment, Meter meter) {
        put(new Frame(shapeOf(segment), meter, NO_PASS, false, false));
    }

    /** Applies a frame to its task, and remembers it. */
    void apply(Segment segment, Meter meter) {
        Frame earlier = onRow();
        boolean usesRival = earlier != null && provesRival(meter, earlier);
        report(segment, meter, usesRival);
        put(new Frame(shapeOf(segment), meter, cursor.passes(), true, usesRival));
    }

    /**
     * Applies a frame whose end has not come. It is remembered only if it is surely a frame, because it would otherwise
     * be the proof for hiding its own line.
     */
    void preview(Segment segment, Meter meter) {
        Frame earlier = onRow();
        boolean usesRival = earlier != null && provesRival(meter, earlier);
        report(segment, meter, usesRival);
        boolean isSure = earlier == null
                ? meter.isUnmistakable() && cursor.hasReturned()
                : earlier.shape().lengthIn(segment.visible())
                                == segment.visible().length()
                        && earlier.meter() != null
                        && meter.continues(earlier.meter());
        if (isSure) {
            put(new Frame(shapeOf(segment), meter, earlier == null ? NO_PASS : earlier.pass(), true, usesRival));
        }
    }

    private void report(Segment segment, Meter meter, boolean usesRival) {
        Frame earlier = onRow();
        Map.Entry<Long, Frame> outer = outerFrame(segment, meter, earlier);
        boolean isNew = outer == null && withLabel(meter.label()) == null;
        boolean isUndecided = isNew && earlier == null && isBelowUnfinishedMeter();
        Report report = usesRival && meter.rival() != null
                ? meter.rival().withMessage(meter.report().message())
                : meter.report();
        if (isNew && !isUndecided) {
            endSubtasks();
        }
        if (meter.isPhase()) {
            tree.rollUp();
            tree.apply(report);
        } else if (outer != null) {
            applyNested(meter, report, outer);
        } else if (topIsSibling) {
            applyToSubtask(0, meter, report);
        } else if (!isUndecided) {
            tree.apply(report);
            if (meter.percent() == 100) {
                tree.noteToolFinished();
            }
        }
    }

    private void applyNested(Meter meter, Report report, Map.Entry<Long, Frame> outer) {
        Meter top = outer.getValue().meter();
        if (!topIsSibling && top != null && top.percent() == 100 && meter.percent() < 100) {
            topIsSibling = true;
            tree.rollUp();
            applyToSubtask(0, top, top.report());
        }
        applyToSubtask(cursor.row() - outer.getKey(), meter, report);
    }

    private void applyToSubtask(long distance, Meter meter, Report report) {
        String name = meter.label();
        String old = subtasks.remove(distance);
        if (name.isEmpty() || subtasks.containsValue(name)) {
            name = (name + " #" + (distance + 1)).strip();
        }
        subtasks.put(distance, name);
        if (old != null && !old.equals(name)) {
            tree.endSubtask(old);
        }
        String message = report.message();
        if (message != null && message.startsWith(meter.label())) {
            message = message.substring(meter.label().length()).replaceFirst("^: ", "");
        }
        tree.apply(report.withMessage(message).about(name));
    }

    private void endSubtasks() {
        for (String name : subtasks.values()) {
            tree.endSubtask(name);
        }
        subtasks.clear();
        topIsSibling = false;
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
