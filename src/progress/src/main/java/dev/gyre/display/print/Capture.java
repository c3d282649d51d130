package dev.gyre.display.print;

import dev.gyre.display.screen.TextGate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Leads {@code System.out}, {@code System.err}, the consoles of loggers and a host's log through one display's gates. */
public final class Capture {
    final @Nullable TextGate stdout;
    final @Nullable TextGate stderr;
    final boolean isOnStandardError;

    private final HostLog log = HostLog.find();
    private final List<ConsoleFilter> filters;
    private final List<Log4jConsole> log4j;

    /** Starts to capture. A stream that has no gate is left alone. */
    public Capture(@Nullable TextGate stdout, @Nullable TextGate stderr, boolean isOnStandardError) {
        this.stdout = stdout;
        this.stderr = stderr;
        this.isOnStandardError = isOnStandardError;
        if (stdout != null) {
            log.redirect(stdout);
        }
        filters = stderr == null ? List.of() : ConsoleFilter.install(stderr);
        SystemStreams.add(this);
        log4j = Log4jConsole.install(stdout, stderr);
    }

    /** Puts back what nobody else has replaced since. */
    public void undo() {
        SystemStreams.remove(this);
        log.restore();
        for (ConsoleFilter filter : filters) {
            filter.remove();
        }
        for (Log4jConsole console : log4j) {
            console.restore();
        }
    }
}
