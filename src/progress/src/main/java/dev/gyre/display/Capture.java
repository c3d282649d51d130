package dev.gyre.display;

import dev.gyre.terminal.Charsets;
import java.io.PrintStream;

/** {@code System.out} and {@code System.err}, replaced for a while by streams that print above the live area. */
final class Capture {
    private final PrintStream originalOut = System.out;
    private final PrintStream originalErr = System.err;
    private final PrintStream out;
    private final PrintStream err;

    Capture(Stage stage, boolean includesOut) {
        out = includesOut ? new Replacement(stage, behind(originalOut, stage), "stdout") : originalOut;
        err = new Replacement(stage, behind(originalErr, stage), "stderr");
        System.setOut(out);
        System.setErr(err);
    }

    /** A stream that somebody else has put in since is theirs to undo. Ours go on working for whoever kept them. */
    void undo() {
        if (System.out == out) {
            System.setOut(originalOut);
        }
        if (System.err == err) {
            System.setErr(originalErr);
        }
    }

    /** Returns the stream behind one of a stage's own replacements, so that text does not queue twice. */
    static PrintStream behind(PrintStream stream, Stage stage) {
        return stream instanceof Replacement replacement && replacement.stage == stage ? replacement.original : stream;
    }

    private static final class Replacement extends PrintStream {
        final Stage stage;
        final PrintStream original;

        Replacement(Stage stage, PrintStream original, String name) {
            super(new AboveStream(stage, new Channel(original)), true, Charsets.ofSystemStream(name));
            this.stage = stage;
            this.original = original;
        }
    }
}
