package dev.gyre.cli.input.text;

/** A part of a stream: a segment, or a run of bytes that need not be decoded. */
public sealed interface Piece permits Segment, Piece.Run {
    /** This many last lines of a series are kept, so a run leaves them out. */
    int LAST_OF_SERIES = 5;

    /** What a run consists of. */
    enum Kind {
        /** Whole lines that are shown, and whose reading would change nothing that lasts. */
        ORDINARY_LINES,
        /** Lines that are bare numbers, with another behind them that has arrived already. */
        OVERTAKEN_NUMBERS,
        /** Lines that go on with a hidden series, with a few more behind them that have arrived already. */
        OVERTAKEN_SERIES,
        /** The middle of a line that is too long to be progress. */
        LONG_LINE,
        /** Bytes from a switch to the alternate screen up to the switch back. */
        FULL_SCREEN
    }

    /** Bytes in the splitter's buffer, which are valid until it is called again. */
    @SuppressWarnings("ArrayRecordComponent") // A copy would cost what the run saves.
    record Run(Kind kind, byte[] bytes, int offset, int length, int lines) implements Piece {}
}
