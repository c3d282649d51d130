package dev.gyre.display;

import java.io.PrintStream;

/** {@code System.out} and {@code System.err}, replaced for a while by streams that print above the live area. */
final class Capture {
    private final PrintStream originalOut = System.out;
    private final PrintStream originalErr = System.err;
    private final PrintStream out;
    private final PrintStream err;

    Capture(Stage stage, boolean includesOut) {
        out = includesOut ? AbovePrintStream.replacing(originalOut, stage, "stdout") : originalOut;
        err = AbovePrintStream.replacing(originalErr, stage, "stderr");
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
}
