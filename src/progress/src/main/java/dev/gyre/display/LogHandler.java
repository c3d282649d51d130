package dev.gyre.display;

import java.util.logging.ErrorManager;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.SimpleFormatter;

/**
 * A {@code java.util.logging} handler that prints above a display, for use in place of the console handler.
 *
 * <pre>{@code
 * Logger.getLogger("").addHandler(new LogHandler(Gyre.display()));
 * }</pre>
 */
public final class LogHandler extends Handler {
    private final Display display;

    /** Makes a handler at level INFO with a {@link SimpleFormatter}, as the console handler has. */
    public LogHandler(Display display) {
        this.display = display;
        setLevel(Level.INFO);
        setFormatter(new SimpleFormatter());
    }

    @Override
    public void publish(LogRecord entry) {
        if (isLoggable(entry)) {
            try {
                display.err().print(getFormatter().format(entry));
            } catch (RuntimeException e) {
                reportError(null, e, ErrorManager.FORMAT_FAILURE);
            }
        }
    }

    @Override
    public void flush() {
        display.err().flush();
    }

    @Override
    public void close() {
        flush();
    }
}
