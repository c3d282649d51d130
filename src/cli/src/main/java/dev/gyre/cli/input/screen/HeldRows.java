package dev.gyre.cli.input.screen;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.cli.input.meter.MeterShape;
import dev.gyre.cli.input.report.Proof;
import dev.gyre.cli.input.text.Ending;
import dev.gyre.cli.input.text.Segment;
import dev.gyre.syntax.SafeText;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The other rows of a block that has a meter in it. They cannot be drawn in place, because the meter's row is missing, so
 * they become ordinary lines. Each is held until the program leaves it behind. A row that is drawn over is dropped, unless
 * its words have not been shown yet.
 */
final class HeldRows {
    private static final int MOST_ROWS = 200;
    private static final int MOST_RECENT = 50;
    private static final int RECENT_BYTES = 2048;
    private static final int MOST_WORDINGS = 1000;
    private static final int LONGEST_ROW = 8192;

    /** While the row is held, a proof says that it is a meter if it is drawn over. */
    record Row(Segment segment, Proof proof) {}

    private final NavigableMap<Long, Row> rows = new TreeMap<>();
    private final Set<List<String>> shownWordings = new HashSet<>();
    private final Queue<String> recentlyShown = new ArrayDeque<>();
    private final Queue<Row> released = new ArrayDeque<>();

    boolean isEmpty() {
        return rows.isEmpty();
    }

    /** Notes a row that was shown as it came. It may prove to be the first drawing of a block. */
    void noteShown(Segment segment) {
        remember(segment.isOverlong() ? "" : segment.text());
    }

    /** Notes the last few of some whole lines in the same way. */
    void noteShown(byte[] lines, int offset, int length) {
        int kept = Math.min(length, RECENT_BYTES);
        remember(new String(lines, offset + length - kept, kept, UTF_8));
    }

    /** Holds the new text of a row. */
    void put(long row, Segment segment, Proof proof) {
        Row old = rows.get(row);
        Ending oldEnding = old == null ? Ending.LINE : old.segment().ending();
        boolean continues = oldEnding == Ending.UNFINISHED || oldEnding == Ending.SAVE;
        if (old != null && continues && old.segment().textLength() < LONGEST_ROW) {
            rows.put(row, new Row(old.segment().followedBy(segment), Proof.NONE));
            return;
        }
        if (old != null && continues) {
            releaseAbove(row + 1);
        }
        overwrite(row);
        rows.put(row, new Row(segment, proof));
        if (rows.size() > MOST_ROWS) {
            releaseAbove(rows.firstKey() + 1);
        }
    }

    /** Notes that a row has been erased or drawn over. */
    void overwrite(long row) {
        Row old = rows.remove(row);
        if (old != null && old.proof() == Proof.NONE && !wordsWereShown(old.segment())) {
            release(old.segment());
        } else if (old != null) {
            released.add(new Row(old.segment(), Proof.REDRAWN));
        }
    }

    /** Releases the rows above one, in order. */
    void releaseAbove(long row) {
        NavigableMap<Long, Row> above = rows.headMap(row, false);
        for (Row held : above.values()) {
            release(held.segment());
        }
        above.clear();
    }

    /** Returns the next row that has been decided, and forgets it. Null if there is none. */
    @Nullable
    Row poll() {
        return released.poll();
    }

    private boolean wordsWereShown(Segment segment) {
        if (shownWordings.size() > MOST_WORDINGS) {
            shownWordings.clear();
        }
        while (!recentlyShown.isEmpty()) {
            recentlyShown.remove().lines().forEach(line -> shownWordings.add(MeterShape.words(SafeText.of(line))));
        }
        return shownWordings.contains(MeterShape.words(segment.text()));
    }

    private void remember(String lines) {
        if (recentlyShown.size() == MOST_RECENT) {
            recentlyShown.remove();
        }
        recentlyShown.add(lines);
    }

    private void release(Segment segment) {
        noteShown(segment);
        released.add(new Row(segment, Proof.NONE));
    }
}
