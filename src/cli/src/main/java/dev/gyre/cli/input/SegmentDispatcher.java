package dev.gyre.cli.input;

import dev.gyre.cli.input.report.Report;
import dev.gyre.cli.input.screen.Cursor;
import dev.gyre.cli.input.screen.Destination;
import dev.gyre.cli.input.screen.OutputWriter;
import dev.gyre.cli.input.text.Ending;
import dev.gyre.cli.input.text.Prompts;
import dev.gyre.cli.input.text.Segment;
import dev.gyre.cli.input.text.SegmentSplitter;
import java.io.Flushable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes the segments of one stream, has each classified, and hands it to the writer as its verdict says. */
final class SegmentDispatcher implements SegmentSplitter.Listener {
    /** How long a line without an end, such as a prompt, is held back. */
    private static final long HOLD_MILLIS = 100;

    /** Text with progress waits longer, since many meters are drawn over only once a second. */
    private static final long HOLD_PROGRESS_MILLIS = 1200;

    /** The rows of a block are final when the program has been silent this long. */
    private static final long HOLD_ROWS_MILLIS = 3000;

    /** Stands for text that is held until more arrives. */
    static final long FOR_EVER = Long.MAX_VALUE;

    private static final int MOST_UNDECIDED = 64;
    private static final int LONGEST_START = 1024;

    private final OutputWriter writer;
    private final TaskTree tree;
    private final Destination destination;
    private final @Nullable Flushable reporter;
    private final Cursor cursor = new Cursor();
    private final SegmentClassifier classifier;
    private final List<Segment> undecided = new ArrayList<>();

    /** The start of the line in hand, if that has been shown already. The rest is then shown too. */
    private @Nullable String shownStart;

    /** Whether a meter has been drawn since the last {@code OSC 9;4}. A tool that sends both is read by its meter. */
    private boolean sawMeter;

    private boolean taskbarPulsates;

    /** {@code reporter} is flushed after each report, if the display does not refresh itself. */
    SegmentDispatcher(TaskTree tree, Destination destination, @Nullable Flushable reporter) {
        this.tree = tree;
        this.destination = destination;
        this.reporter = reporter;
        classifier = new SegmentClassifier(tree, cursor);
        writer = new OutputWriter(destination, cursor);
    }

    @Override
    public void segment(Segment segment) throws IOException {
        String start = shownStart;
        shownStart = null;
        if (tree.options.countsLines()) {
            count(segment);
        } else if (segment.ending() == Ending.UNFINISHED) {
            showUnfinished(segment, start);
        } else if (segment.ending() == Ending.SAVE) {
            show(segment);
        } else if (start != null && segment.ending().endsLine()) {
            show(segment);
            readShown(joined(start, segment).strip());
        } else if (segment.text().isEmpty()) {
            show(segment);
        } else {
            dispatch(segment);
        }
    }

    @Override
    public void overlong(Segment part) throws IOException {
        shownStart = null;
        if (tree.options.countsLines()) {
            count(part);
        } else {
            show(part);
        }
    }

    @Override
    public void fullScreen(byte[] bytes, int offset, int length) throws IOException {
        showUndecided();
        writer.writeLead();
        destination.write(Destination.Kind.FULL_SCREEN, bytes, offset, length);
    }

    /** The parameters are a state and a percent. State 0 clears the progress, and 3 says that it is unknown. */
    @Override
    public boolean taskbarProgress(String parameters) throws IOException {
        if (tree.options.read() != InputOptions.Read.AUTO || tree.options.countsLines()) {
            return false;
        }
        String[] fields = parameters.split(";", -1);
        boolean hasPercent = fields.length == 2 && fields[0].matches("[124]") && fields[1].matches("\\d{1,3}");
        synchronized (tree) {
            if (!sawMeter && (hasPercent ? taskbarPulsates : fields[0].equals("3"))) {
                taskbarPulsates = !hasPercent;
                tree.apply(Report.of(Report.Kind.PULSATE, taskbarPulsates ? 1 : 0));
            }
            if (!sawMeter && hasPercent) {
                Report report = Report.of(Report.Kind.PERCENT, Math.min(100, Integer.parseInt(fields[1])));
                tree.mainParser().script.noteTool(report);
                tree.apply(report);
            }
        }
        sawMeter = false;
        report();
        return true;
    }

    @Override
    public boolean needsOnlyTheLastNumber() {
        synchronized (tree) {
            return reporter == null && shownStart == null && !tree.options.isCommand() && tree.needsOnlyTheLastNumber();
        }
    }

    @Override
    public boolean takesOrdinaryLines() {
        synchronized (tree) {
            return shownStart == null && undecided.isEmpty() && writer.isAtNewLine() && classifier.goesByTheLineAlone();
        }
    }

    @Override
    public void ordinaryLines(byte[] bytes, int offset, int length, int count) throws IOException {
        writer.showLines(bytes, offset, length, count);
    }

    /** Reads the text that has no end yet, and returns how many milliseconds it may be held back. */
    long preview(@Nullable Segment unfinished) throws IOException {
        if (unfinished == null || unfinished.text().isEmpty()) {
            boolean erasesMeter = unfinished != null
                    && (cursor.hasReturned() || unfinished.ending().redraws());
            if (!undecided.isEmpty() || (unfinished != null && !erasesMeter)) {
                return HOLD_MILLIS;
            }
            return writer.hasHeldRows() ? HOLD_ROWS_MILLIS : FOR_EVER;
        }
        if (tree.options.countsLines()) {
            return tree.options.plainFormsAreAddressed() ? FOR_EVER : HOLD_MILLIS;
        }
        // lzip writes the label of the next frame at once, and its numbers when it has them.
        if (classifier.frames.repeatsFrame(unfinished)) {
            return FOR_EVER;
        }
        if (Prompts.isQuestion(unfinished.text())) {
            return HOLD_MILLIS;
        }
        long millis;
        synchronized (tree) {
            if (classifier.preview(unfinished)) {
                millis = FOR_EVER;
            } else {
                millis = classifier.mayBeProgress(unfinished.text()) ? HOLD_PROGRESS_MILLIS : HOLD_MILLIS;
            }
        }
        report();
        return millis;
    }

    /** Shows what may not be held for longer than some milliseconds. */
    void release(long waitedMillis) throws IOException {
        showUndecided();
        writer.writeLead();
        if (waitedMillis >= HOLD_ROWS_MILLIS) {
            writer.releaseHeld();
        }
    }

    boolean cursorIsAway() {
        return writer.cursorIsAway();
    }

    void close() throws IOException {
        showUndecided();
        writer.close();
    }

    /** Shows a text that has waited too long for its end. If it follows a meter's frame, the frame stays hidden. */
    private void showUnfinished(Segment segment, @Nullable String start) throws IOException {
        int frame = 0;
        if (start == null && !segment.text().isEmpty()) {
            synchronized (tree) {
                frame = classifier.frames.lengthOfFrameBefore(segment);
            }
        }
        Segment shown = segment;
        if (frame > 0) {
            hideMeter(segment.head(frame, Ending.UNFINISHED));
            shown = segment.tail(frame);
        }
        if (start != null || !shown.text().isEmpty()) {
            shownStart = joined(start == null ? "" : start, shown);
        }
        show(shown);
    }

    private void dispatch(Segment segment) throws IOException {
        Verdict verdict;
        synchronized (tree) {
            verdict = classifier.classify(segment);
        }
        Segment subject = verdict.meterLength() > 0 ? segment.head(verdict.meterLength(), Ending.UNFINISHED) : segment;
        switch (verdict.action()) {
            case PASS, SHOW -> show(subject);
            case SHOW_UNLESS_REDRAWN -> {
                showUndecided();
                writer.showUnlessRedrawn(subject);
            }
            case SHOW_UNLESS_STATUS_FOLLOWS -> defer(subject);
            case HIDE_METER -> hideMeter(subject);
            case HIDE_ADDRESSED -> {
                showUndecided();
                writer.hideAddressed(subject);
            }
        }
        if (verdict.wasRead()) {
            report();
        }
        if (verdict.meterLength() > 0) {
            segment(segment.tail(verdict.meterLength()));
        }
    }

    private void hideMeter(Segment segment) throws IOException {
        if (segment.ending() != Ending.LINE) {
            showUndecided();
        }
        for (Segment key : undecided) {
            writer.hide(key);
        }
        undecided.clear();
        sawMeter = true;
        writer.hide(segment);
    }

    private void defer(Segment segment) throws IOException {
        if (undecided.size() == MOST_UNDECIDED) {
            showUndecided();
        }
        if (segment.ending() == Ending.LINE) {
            undecided.add(segment);
        } else {
            show(segment);
        }
    }

    private void show(Segment segment) throws IOException {
        showUndecided();
        if (segment.text().isEmpty()) {
            writer.blank(segment);
        } else {
            writer.show(segment);
        }
    }

    private void showUndecided() throws IOException {
        for (Segment line : undecided) {
            writer.show(line);
        }
        undecided.clear();
    }

    private void readShown(String line) throws IOException {
        if (!line.isEmpty() && line.length() < LONGEST_START) {
            synchronized (tree) {
                classifier.readShown(line);
            }
            report();
        }
    }

    private void count(Segment segment) throws IOException {
        boolean endsText =
                segment.ending() != Ending.UNFINISHED && !segment.text().isEmpty();
        if (tree.options.plainFormsAreAddressed()) {
            writer.hideAddressed(segment);
        } else {
            show(segment);
        }
        if (segment.ending() == Ending.LINE || endsText) {
            synchronized (tree) {
                tree.apply(Report.of(Report.Kind.INCREMENT, 1));
            }
            report();
        }
    }

    private void report() throws IOException {
        if (reporter != null) {
            reporter.flush();
        }
    }

    private static String joined(String start, Segment rest) {
        return start.length() < LONGEST_START ? start + rest.visible() : start;
    }
}
