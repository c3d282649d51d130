package dev.gyre.cli.input.screen;

import dev.gyre.cli.input.report.PendingProof;
import dev.gyre.cli.input.report.Proof;
import dev.gyre.cli.input.report.Trouble;
import dev.gyre.cli.input.text.Ending;
import dev.gyre.cli.input.text.Piece;
import dev.gyre.cli.input.text.Prompts;
import dev.gyre.cli.input.text.Segment;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Makes the last decision on each segment, and gives it to the writer. A line whose proof may still come waits here, and
 * so does all that follows it, since the order must not change. Trouble is shown whatever its proof. Times are in
 * milliseconds.
 */
public final class LineQueue {
    /** Stands for a wait that only more input ends. */
    public static final long FOR_EVER = Long.MAX_VALUE / 2;

    /** The longest that a program's own output waits. */
    public static final long BRIEFLY = 2000;

    private static final int MOST_BYTES = 1 << 18;

    private record Entry(
            Segment segment, Proof proof, @Nullable PendingProof pending, long dueAt) {}

    private final OutputWriter writer;
    private final Queue<Entry> waiting = new ArrayDeque<>();
    private final Queue<Segment> lastHidden = new ArrayDeque<>();
    private int bytes;
    private long dueAt = FOR_EVER;

    /** A meter with a word such as "errors" in every frame is shown only once. */
    private boolean frameHadTrouble;

    /** Takes the writer. */
    public LineQueue(OutputWriter writer) {
        this.writer = writer;
    }

    /** Takes the next segment. Its proof counts unless another is pending. */
    public void add(Segment segment, Proof proof, @Nullable PendingProof pending, long now) throws IOException {
        boolean yields = pending != null || proof == Proof.SERIES || proof == Proof.DECLARED || proof == Proof.METER;
        boolean isTrouble = yields && Trouble.isIn(segment.text());
        boolean isShown = isTrouble
                && !(proof == Proof.METER && frameHadTrouble && segment.ending().redraws());
        frameHadTrouble = proof == Proof.METER ? isTrouble : frameHadTrouble;
        if (waiting.isEmpty() && (pending == null || isShown)) {
            write(segment, isShown ? Proof.NONE : proof);
            return;
        }
        Entry entry = isShown || pending == null
                ? new Entry(segment, isShown ? Proof.NONE : proof, null, now + patience(segment, isShown, proof))
                : new Entry(segment, proof, pending, now + pending.holdMillis);
        waiting.add(entry);
        bytes += segment.bytes().length;
        dueAt = Math.min(dueAt, entry.dueAt());
        release(now);
    }

    /** Writes what has been decided, and shows what has waited long enough. */
    public void release(long now) throws IOException {
        boolean isDueExact = true;
        for (Entry first = waiting.peek(); first != null; first = waiting.peek()) {
            PendingProof pending = first.pending();
            if (pending != null && pending.isOpen()) {
                dueAt = isDueExact ? dueAt : earliestDue();
                if (now < dueAt && bytes <= MOST_BYTES) {
                    return;
                }
                pending.settle(Proof.NONE);
            }
            waiting.remove();
            bytes -= first.segment().bytes().length;
            isDueExact = false;
            write(first.segment(), pending == null ? first.proof() : pending.proof());
        }
        dueAt = FOR_EVER;
    }

    /** Writes all that waits. */
    public void releaseAll() throws IOException {
        release(Long.MAX_VALUE);
    }

    /** Tells whether nothing waits. */
    public boolean isEmpty() {
        return waiting.isEmpty();
    }

    /** Tells whether time alone will release something. */
    public boolean hasDeadline() {
        return dueAt < FOR_EVER;
    }

    /** Shows the last hidden lines of a series, since they may tell why the work failed. Returns whether it had any. */
    public boolean showLastHidden() throws IOException {
        boolean hasAny = !lastHidden.isEmpty();
        for (Segment line = lastHidden.poll(); line != null; line = lastHidden.poll()) {
            writer.writeLine(line);
        }
        return hasAny;
    }

    private void write(Segment segment, Proof proof) throws IOException {
        if (proof == Proof.SERIES && lastHidden.add(segment) && lastHidden.size() > Piece.LAST_OF_SERIES) {
            lastHidden.remove();
        }
        writer.write(segment, proof);
    }

    /** Returns how long a decided segment may wait behind an undecided one. */
    private static long patience(Segment segment, boolean isTrouble, Proof proof) {
        if ((proof != Proof.NONE && !isTrouble) || segment.text().isEmpty()) {
            return FOR_EVER;
        }
        return segment.ending() == Ending.UNFINISHED && Prompts.isQuestion(segment.text()) ? 0 : BRIEFLY;
    }

    private long earliestDue() {
        long earliest = FOR_EVER;
        for (Entry entry : waiting) {
            earliest = Math.min(earliest, entry.dueAt());
        }
        return earliest;
    }
}
