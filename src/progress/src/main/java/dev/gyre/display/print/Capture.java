package dev.gyre.display.print;

import java.io.PrintStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Leads {@code System.out}, {@code System.err}, the console of {@code java.util.logging} and a host's log through gates. */
public final class Capture {
    private final HostLog log = HostLog.find();
    private final PrintStream originalOut = System.out;
    private final PrintStream originalErr = System.err;
    private final PrintStream out;
    private final PrintStream err;
    private final List<ConsoleFilter> filters;

    /** Starts to capture. Without a gate of its own, stdout is left alone. */
    public Capture(LiveArea stderr, @Nullable TextGate stdout) {
        out = stdout == null || log.collects(originalOut) ? originalOut : AbovePrintStream.capture(originalOut, stdout);
        err = log.collects(originalErr) ? originalErr : AbovePrintStream.capture(originalErr, stderr);
        System.setOut(out);
        System.setErr(err);
        if (stdout != null) {
            log.redirect(stdout);
        }
        filters = ConsoleFilter.install(stderr);
    }

    /** Puts back what nobody else has replaced since. The capturing streams go on working for whoever kept them. */
    public void undo() {
        if (System.out == out) {
            System.setOut(originalOut);
        }
        if (System.err == err) {
            System.setErr(originalErr);
        }
        log.restore();
        for (ConsoleFilter filter : filters) {
            filter.remove();
        }
    }
}
