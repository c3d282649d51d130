package dev.gyre.display.print;

import dev.gyre.display.screen.TextGate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.ConsoleHandler;
import java.util.logging.Filter;
import java.util.logging.Handler;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Leads a {@code java.util.logging} console handler above the live area. The handler keeps the {@code System.err} that it was
 * made with, and replacing its stream would close that. So this filter publishes each record itself, once it has made room,
 * and then tells the handler to drop it.
 */
final class ConsoleFilter implements Filter {
    private final Handler handler;
    private final @Nullable Filter original;
    private final TextGate gate;
    private final Set<Thread> publishing = ConcurrentHashMap.newKeySet();

    private ConsoleFilter(Handler handler, TextGate gate) {
        this.handler = handler;
        this.gate = gate;
        original = handler.getFilter();
        handler.setFilter(this);
    }

    /** Gives the console handlers of all loggers a filter. A subclass is left alone, since it would publish twice. */
    @SuppressWarnings("JdkObsolete") // The log manager hands out an Enumeration.
    static List<ConsoleFilter> install(TextGate gate) {
        List<ConsoleFilter> filters = new ArrayList<>();
        LogManager manager = LogManager.getLogManager();
        for (String name : Collections.list(manager.getLoggerNames())) {
            Logger logger = manager.getLogger(name);
            for (Handler handler : logger == null ? new Handler[0] : logger.getHandlers()) {
                if (handler.getClass() == ConsoleHandler.class && !(handler.getFilter() instanceof ConsoleFilter)) {
                    filters.add(new ConsoleFilter(handler, gate));
                }
            }
        }
        return filters;
    }

    void remove() {
        if (equals(handler.getFilter())) {
            handler.setFilter(original);
        }
    }

    @Override
    public boolean isLoggable(LogRecord entry) {
        if (publishing.contains(Thread.currentThread())) {
            return true;
        }
        boolean isLoggable = original == null || original.isLoggable(entry);
        if (!isLoggable || !isAskedByPublish()) {
            return isLoggable;
        }
        if (gate.enterLines(() -> handler.getFormatter().format(entry))) {
            publishing.add(Thread.currentThread());
            try {
                handler.publish(entry);
            } finally {
                publishing.remove(Thread.currentThread());
                gate.leave();
            }
        }
        return false;
    }

    /** A program may ask the handler too, and then expects only an answer. */
    private static boolean isAskedByPublish() {
        return StackWalker.getInstance()
                .walk(frames -> frames.skip(2)
                        .dropWhile(frame -> frame.getMethodName().equals("isLoggable"))
                        .limit(1)
                        .anyMatch(frame -> frame.getClassName().equals("java.util.logging.StreamHandler")));
    }
}
