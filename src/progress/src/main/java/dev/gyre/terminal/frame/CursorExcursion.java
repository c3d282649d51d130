package dev.gyre.terminal.frame;

/** Takes the cursor below the text and back, and leaves the terminal's modes and colours as they were. */
final class CursorExcursion {
    private final AnsiBuffer out;
    private final OpenLine line;

    CursorExcursion(AnsiBuffer out, OpenLine line) {
        this.out = out;
        this.line = line;
    }

    /** Scrolls until there are this many rows below the cursor, and saves its place. */
    void begin(int rows) {
        for (int i = 0; i < rows; i++) {
            out.ascii(Sequences.INDEX);
        }
        out.control(rows, 'A');
        // The window may have narrowed since its size was read, and a wrapped row could scroll the saved cursor away.
        out.ascii(Sequences.SAVE_CURSOR + Sequences.WRAP_OFF);
        if (line.mayHaveStyle) {
            out.ascii(Sequences.RESET_STYLE);
        }
    }

    void end() {
        out.resetStyle();
        out.ascii(Sequences.RESTORE_CURSOR + Sequences.WRAP_ON);
    }
}
