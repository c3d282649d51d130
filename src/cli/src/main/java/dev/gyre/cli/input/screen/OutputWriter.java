package dev.gyre.cli.input.screen;

import dev.gyre.cli.input.report.Proof;
import dev.gyre.cli.input.text.Encoding;
import dev.gyre.cli.input.text.Ending;
import dev.gyre.cli.input.text.Piece;
import dev.gyre.cli.input.text.Prompts;
import dev.gyre.cli.input.text.Segment;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Gives each byte to the destination, as shown or as hidden. While nothing is hidden, the output equals the input. A hidden segment takes with
 * it the returns and spaces that position and erase it, and a block that has lost a row is turned into ordinary lines.
 */
public final class OutputWriter {
    private static final int LONGEST_LEAD = 8192;

    private final Destination destination;
    private final Cursor cursor = new Cursor();
    private final HeldRows held = new HeldRows();

    /** Returns and spaces on an empty row. They are written only if the text that they lead up to is. */
    private final ByteArrayOutputStream lead = new ByteArrayOutputStream();

    /** Text that stands before a meter on its row, and is not drawn over. It is written if other text joins it. */
    private @Nullable Segment prefix;

    /** The last text on the destination's last row, if that row has no line end yet. */
    private @Nullable Segment open;

    /** Whether the destination's cursor has gone back to the start of that row. */
    private boolean openRowReturned;

    /** Whether the last text on the cursor's row was hidden. */
    private boolean rowIsHidden;

    /** The lowest row that the destination does not have as the program wrote it. */
    private long lastChangedRow = Long.MIN_VALUE;

    /** Whether the block in hand goes through {@link #held}. The destination's cursor then stays on its last row. */
    private boolean holding;

    private boolean cursorIsHidden;
    private Encoding encoding = Encoding.BYTES;

    /** Takes the destination. */
    public OutputWriter(Destination destination) {
        this.destination = destination;
    }

    /** Passes a segment on, or leaves it out if there is a proof. */
    public void write(Segment segment, Proof proof) throws IOException {
        encoding = segment.encoding();
        if (segment.ending() == Ending.TASKBAR) {
            destination.hide(proof, segment.bytes(), 0, segment.bytes().length);
        } else if (proof == Proof.REDRAWN) {
            changeRow();
            hold(segment, proof);
        } else if (proof != Proof.NONE) {
            hide(segment, proof);
        } else if (segment.text().isEmpty()) {
            blank(segment);
        } else {
            show(segment);
        }
    }

    /** Takes a run. Whole lines may come only {@linkplain #isAtNewLine at a new line}. */
    public void write(Piece.Run run) throws IOException {
        writeLead();
        switch (run.kind()) {
            case OVERTAKEN_NUMBERS -> destination.hide(Proof.FOR_GYRE, run.bytes(), run.offset(), run.length());
            case OVERTAKEN_SERIES -> destination.hide(Proof.SERIES, run.bytes(), run.offset(), run.length());
            case FULL_SCREEN -> destination.writeFullScreen(run.bytes(), run.offset(), run.length());
            case LONG_LINE -> write(run.bytes(), run.offset(), run.length());
            case ORDINARY_LINES -> {
                write(run.bytes(), run.offset(), run.length());
                held.noteShown(run.bytes(), run.offset(), run.length());
                cursor.addRows(run.lines());
            }
        }
    }

    /** Tells whether the last text went straight to the destination, so that more of its line can follow as a run. */
    public boolean isInShownLine() {
        return !holding && !rowIsHidden && open != null;
    }

    /** Tells whether the program and the destination are both at the start of a new last row, with nothing held back. */
    public boolean isAtNewLine() {
        boolean holdsAnything = holding || rowIsHidden || prefix != null || lead.size() > 0 || !held.isEmpty();
        return !holdsAnything && open == null && cursor.isAtNewLine();
    }

    private void show(Segment segment) throws IOException {
        if (holding && segment.ending() == Ending.UNFINISHED && Prompts.isQuestion(segment.text())) {
            holding = false;
        }
        if (holding) {
            hold(segment, Proof.NONE);
            return;
        }
        if (!segment.ending().redraws()) {
            releaseHeld();
        }
        if (rowIsHidden) {
            resumeRow(segment);
        }
        writeText(segment);
        held.noteShown(segment);
        if (cursor.height() == 0) {
            open = segment;
            openRowReturned = false;
        }
        passEnding(segment);
    }

    /** Passes on a segment that has no text, unless it serves a hidden one. */
    private void blank(Segment segment) throws IOException {
        boolean staysOnRow = cursor.rowAfter(segment) == cursor.row();
        if (holding || rowIsHidden) {
            if (segment.ending().endsLine() && !holding) {
                writePrefix();
            }
            if (segment.erasesRow()) {
                held.overwrite(cursor.row());
            }
            drop(segment, Proof.CURSOR, 0);
        } else if (open == null && staysOnRow && segment.ending().redraws() && lead.size() < LONGEST_LEAD) {
            lead.write(segment.bytes());
            cursor.move(segment);
        } else {
            writeText(segment);
            passEnding(segment);
        }
    }

    /** Leaves a segment out. If backspaces end it, the text that they do not reach is kept. */
    private void hide(Segment segment, Proof proof) throws IOException {
        changeRow();
        held.overwrite(cursor.row());
        int kept = segment.visible().length() - segment.distance();
        if (segment.ending() != Ending.BACK) {
            prefix = null;
        } else if (kept > 0 && prefix == null) {
            prefix = segment.head(kept);
        }
        // Text that was shown before the meter on its row is drawn over too, so the return must reach it.
        if (segment.ending() == Ending.RETURN && open != null && !openRowReturned && !holding) {
            write("\r");
            openRowReturned = true;
        }
        rowIsHidden = true;
        drop(segment, proof, 0);
    }

    /** Tells whether there are rows that wait to see whether the program draws over them. */
    public boolean hasHeldRows() {
        return !held.isEmpty();
    }

    /** Shows those rows. */
    public void releaseHeld() throws IOException {
        if (!held.isEmpty()) {
            held.releaseAbove(Long.MAX_VALUE);
            writeReleased();
        }
    }

    /** Tells whether the destination's cursor is above the last row. */
    public boolean cursorIsAway() {
        return !holding && cursor.height() > 0;
    }

    /** Writes the returns and spaces that wait for text. */
    public void writeLead() throws IOException {
        if (lead.size() > 0) {
            write(lead.toByteArray(), 0, lead.size());
            lead.reset();
        }
    }

    /** Writes all that is left at the end of the input. */
    public void close() throws IOException {
        writePrefix();
        writeLead();
        releaseHeld();
    }

    /** Notes that the destination will lack the cursor's row, so that no later move up may cross it. */
    private void changeRow() throws IOException {
        if (lead.size() > 0) {
            destination.hide(Proof.CURSOR, lead.toByteArray(), 0, lead.size());
            lead.reset();
        }
        lastChangedRow = Math.max(lastChangedRow, cursor.row());
        if (cursor.isInBlock()) {
            startHolding();
        }
    }

    private void startHolding() throws IOException {
        if (!holding) {
            write("\n".repeat((int) Math.min(cursor.height(), LONGEST_LEAD)));
            openRowReturned = true;
            holding = true;
        }
    }

    private void hold(Segment segment, Proof proof) throws IOException {
        // The program has started a pass lower down, so the rows above are final.
        held.releaseAbove(cursor.blockTop());
        held.put(cursor.row(), segment, proof);
        rowIsHidden = false;
        drop(segment, Proof.CURSOR, segment.textLength());
    }

    /** Moves the cursor, and hides the segment's bytes from {@code from} on. */
    private void drop(Segment segment, Proof proof, int from) throws IOException {
        destination.hide(proof, segment.bytes(), from, segment.bytes().length - from);
        if (cursorIsHidden && segment.hasSequence("?25h")) {
            write("\033[?25h");
            cursorIsHidden = false;
        }
        long target = cursor.rowAfter(segment);
        if (target < cursor.row()) {
            startHolding();
        } else if (segment.ending() == Ending.LINE && !holding && open != null) {
            endOpenRow();
        }
        if (target > cursor.row() && holding) {
            held.releaseAbove(cursor.blockTop());
        }
        writeReleased();
        move(segment);
    }

    private void passEnding(Segment segment) throws IOException {
        long target = cursor.rowAfter(segment);
        int length = segment.bytes().length - segment.textLength();
        if (target < cursor.row() && target <= lastChangedRow) {
            destination.hide(Proof.CURSOR, segment.bytes(), segment.textLength(), length);
            startHolding();
        } else {
            write(segment.bytes(), segment.textLength(), length);
            if (segment.ending() == Ending.LINE && cursor.height() == 0) {
                open = null;
            }
            openRowReturned |= segment.ending() == Ending.RETURN;
        }
        move(segment);
    }

    private void move(Segment segment) {
        if (cursor.rowAfter(segment) != cursor.row()) {
            rowIsHidden = false;
            prefix = null;
        }
        cursor.move(segment);
        if (holding) {
            lastChangedRow = Math.max(lastChangedRow, cursor.row() - (cursor.isInBlock() ? 0 : 1));
            holding = cursor.isInBlock();
        }
    }

    /** The hidden meter drew over what was shown on its row. That text gets a line of its own, lest the two mix. */
    private void resumeRow(Segment next) throws IOException {
        Segment earlier = open;
        if (earlier != null
                && openRowReturned
                && !next.ending().redraws()
                && !next.text().startsWith(earlier.text())) {
            endOpenRow();
        }
        writePrefix();
        rowIsHidden = false;
    }

    private void writePrefix() throws IOException {
        Segment kept = prefix;
        if (kept != null) {
            prefix = null;
            writeText(kept);
            open = kept;
        }
    }

    private void writeReleased() throws IOException {
        for (HeldRows.Row row = held.poll(); row != null; row = held.poll()) {
            if (row.proof() == Proof.NONE) {
                writeLine(row.segment());
            } else {
                destination.hide(
                        row.proof(), row.segment().bytes(), 0, row.segment().textLength());
            }
        }
    }

    /** Writes a segment's text on a line of its own. */
    void writeLine(Segment segment) throws IOException {
        if (open != null) {
            endOpenRow();
        }
        write(segment.bytes(), 0, segment.textLength());
        write("\n");
    }

    private void endOpenRow() throws IOException {
        write("\n");
        open = null;
    }

    private void writeText(Segment segment) throws IOException {
        writeLead();
        write(segment.bytes(), 0, segment.textLength());
        cursorIsHidden = segment.hasSequence("?25l") || (cursorIsHidden && !segment.hasSequence("?25h"));
    }

    private void write(String ascii) throws IOException {
        byte[] bytes = encoding.encode(ascii);
        write(bytes, 0, bytes.length);
    }

    private void write(byte[] bytes, int offset, int length) throws IOException {
        if (length > 0) {
            destination.write(bytes, offset, length);
        }
    }
}
