package dev.gyre.cli.input.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a segment means for the tasks, and whether it may be hidden.
 *
 * @param earlier what earlier lines said, which this one has proved to be progress
 * @param pending if not null, the proof is still to come
 * @param frameLength if above 0, all this holds for so many characters, and the rest of the segment is still to be read
 * @param origin what kind of text it is, which decides the task that it moves
 */
public record Reading(
        List<Report> earlier,
        List<? extends Update> updates,
        Proof proof,
        @Nullable PendingProof pending,
        int frameLength,
        Origin origin) {
    /** The program's own output. */
    public static final Reading TEXT = of(List.of(), Proof.NONE);

    /** The kinds of text that have progress. */
    public enum Origin {
        /** A meter, or a line in a tool's own format. */
        TOOL,
        /** A plain form, or a line that the user has said is progress. */
        PLAIN,
        /** A line that names its task, or that {@code --count} counts for the main one. */
        NAMED
    }

    /** Makes a reading of a tool's text. */
    public Reading(
            List<Report> earlier,
            List<? extends Update> updates,
            Proof proof,
            @Nullable PendingProof pending,
            int frameLength) {
        this(earlier, updates, proof, pending, frameLength, Origin.TOOL);
    }

    /** Returns a reading that makes some changes. */
    public static Reading of(List<? extends Update> updates, Proof proof) {
        return new Reading(List.of(), updates, proof, null, 0);
    }

    /** Returns a reading that makes one change. */
    public static Reading of(Update update, Proof proof) {
        return of(List.of(update), proof);
    }

    /** Returns the reading of a tool's status line, which is hidden. */
    public static Reading status(Report report) {
        return of(report, Proof.STATUS);
    }

    /** Returns the reading of a line that is passed on, because it may hold a result. */
    public static Reading shown(Report report) {
        return of(report, Proof.NONE);
    }

    /** Returns a copy with another origin. */
    public Reading from(Origin other) {
        return new Reading(earlier, updates, proof, pending, frameLength, other);
    }

    /** Returns a copy that also says, if {@code isOver}, that the tool's work is over. */
    public Reading finishing(boolean isOver) {
        if (!isOver) {
            return this;
        }
        List<Update> more = new ArrayList<>(updates);
        more.add(Report.of(Report.Kind.FINISHED));
        return of(more, proof).from(origin);
    }
}
