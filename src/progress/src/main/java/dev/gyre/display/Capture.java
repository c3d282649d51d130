package dev.gyre.display;

import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** {@code System.out}, {@code System.err} and Maven's log, led for a while through streams that print above the live area. */
final class Capture {
    private final PrintStream originalOut = System.out;
    private final PrintStream originalErr = System.err;
    private final PrintStream out;
    private final PrintStream err;
    private final @Nullable MavenLog log;

    @SuppressWarnings("ReferenceEquality")
    Capture(Stage stage, boolean includesOut) {
        log = includesOut ? MavenLog.find() : null;
        out = includesOut ? replacing(originalOut, stage, "stdout") : originalOut;
        err = replacing(originalErr, stage, "stderr");
        if (log != null) {
            // Through one channel, a log line joins an unfinished line of System.out just as it would without Gyre.
            log.redirect(stream -> AbovePrintStream.replacing(stream == originalOut ? out : stream, stage, "stdout"));
        }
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
        if (log != null) {
            log.restore();
        }
    }

    private static PrintStream replacing(PrintStream original, Stage stage, String name) {
        return MavenLog.leadsIntoTheLog(original) ? original : AbovePrintStream.replacing(original, stage, name);
    }
}
