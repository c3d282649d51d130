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
    private volatile List<ConsoleFilter> filters = List.of();
    private volatile List<Log4jConsole> log4j = List.of();
    private volatile boolean isUndone;

    /** Starts to capture. A stream that has no gate is left alone. */
    public Capture(@Nullable TextGate stdout, @Nullable TextGate stderr, boolean isOnStandardError) {
        this.stdout = stdout;
        this.stderr = stderr;
        this.isOnStandardError = isOnStandardError;
        if (stdout != null) {
            log.redirect(stdout);
        }
        SystemStreams.add(this);
    }

    /** Captures the consoles of {@code java.util.logging} and Log4j too. */
    public void addLoggers() {
        filters = stderr == null ? List.of() : ConsoleFilter.install(stderr);
        log4j = Log4jConsole.install(stdout, stderr);
        // Another thread may have ended the capture meanwhile.
        if (isUndone) {
            undo();
        }
    }

    /** Puts back what nobody else has replaced since. */
    public void undo() {
        isUndone = true;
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
